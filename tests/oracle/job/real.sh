#!/usr/bin/env bash
# check on other people's files, unedited and in place.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../support/tap.sh"

passes() {
    run check "$@" --period 10ms --format json
    gives 0 '.verdict == "pass" and f("path.deviation") <= 0.01'
}

# present ok|long FILE OPTION...
present() {
    if [ -f "$2" ]; then
        "$1" "$(basename "$2")" passes "${@:2}"
    else
        skip "$(basename "$2") is absent"
    fi
}

for name in catia-drill.aptsource indexed.apt nx-nurbs.clsf; do
    present ok "$source_dir/../shared/real/$name"
done
for name in nx-arcs.cls nx-five-axis.cls; do
    present long "$source_dir/../shared/real/$name"
done
present ok "$source_dir/../shared/linuxcnc/side-milling.ngc" --machine linuxcnc-xyzac

demos=$(dpkg -L linuxcnc-uspace 2>/dev/null | grep 'table-rotary-tilting/demos$')
present long "$demos/boat-xyzbc.ngc" --machine linuxcnc-xyzbc
present long "$demos/boat-xyzac.ngc" --machine linuxcnc-xyzac
present long "$demos/impeller-7bl-xyzac.ngc" --machine linuxcnc-xyzac

finish
