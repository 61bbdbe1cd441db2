#!/usr/bin/env bash
# check on other people's files, unedited and in place.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../support/tap.sh"

passes() {
    run check "$@" --period 10ms --format json
    gives 0 '.verdict == "pass" and f("path.deviation") <= 0.01'
}

# present FILE OPTION...
present() {
    if [ -f "$1" ]; then
        ok "$(basename "$1")" passes "$@"
    else
        skip "$(basename "$1") is absent"
    fi
}

sanitized_finish "the readers' own tests take them through these files"

for name in catia-drill.aptsource indexed.apt nx-nurbs.clsf nx-arcs.cls nx-five-axis.cls; do
    present "$source_dir/../shared/real/$name"
done
present "$source_dir/../shared/linuxcnc/side-milling.ngc" --machine linuxcnc-xyzac

demos=$(dpkg -L linuxcnc-uspace 2>/dev/null | grep 'table-rotary-tilting/demos$')
present "$demos/boat-xyzbc.ngc" --machine linuxcnc-xyzbc
present "$demos/impeller-7bl-xyzac.ngc" --machine linuxcnc-xyzac
if [ "${SINEBAR_EFFORT:-1}" -gt 1 ]; then
    present "$demos/boat-xyzac.ngc" --machine linuxcnc-xyzac
else
    skip "the boat on a second machine needs SINEBAR_EFFORT=2"
fi

finish
