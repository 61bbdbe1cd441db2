#!/usr/bin/env bash
# Run the commands of docs/porting.md in one shell, and look for the output that it shows.
# shellcheck source=tests/examples/setting.sh
. "$(dirname "$0")/setting.sh"

# blocks KIND HEADINGS: the fenced blocks of one kind, under the headings that match.
blocks() {
    awk -v fence="\`\`\`$1" -v headings="^## ($2)\$" '
        /^## / { wanted = $0 ~ headings }
        /^```/ { inside = $0 == fence; next }
        inside && wanted' "$source_dir/docs/porting.md"
}

have() {
    for tool; do
        command -v "$tool" >/dev/null || return
    done
}

# The page starts in a source tree with its build/. The build may be anywhere.
commands_run() {
    mkdir tree home && ln -s "$build_dir" tree/build &&
        ln -s "$source_dir"/{examples,impl} tree &&
        blocks sh "$1" | sed 's/^cp -R /cp -RL --no-preserve=mode /' >commands &&
        (cd tree && HOME=$scratch/home bash -e ../commands) >out 2>err
}

output_is_shown() {
    local line found=0
    while read -r line; do
        grep -Fq -- "$line" out || { echo "# missing: $line" && return 1; }
        found=$((found + 1))
    done < <(blocks text '.*')
    [ "$found" -gt 0 ]
}

# Each verdict is printed twice. All but the first are passes.
verdicts_match() {
    local checks
    checks=$(grep -c '^sinebar check' commands)
    [ "$(grep -c '^FAIL' out)" -eq 2 ] && grep -qx 'status 1' out &&
        [ "$(grep -c '^PASS' out)" -eq $((2 * (checks - 1))) ]
}

if [ -n "${SINEBAR_SANITIZED:-}" ] || ! have python3; then
    skip "the guide is run with python3, and without sanitizers"
    finish
    exit
fi

headings='.*'
if ! have aarch64-linux-gnu-gcc arm-linux-gnueabihf-gcc qemu-aarch64 qemu-arm; then
    headings='Install|Write the port|Read the failure|Mend it|On a pipe'
    skip "ARM is not emulated: install the packages that docs/porting.md names"
fi
ok "the guide's commands run" commands_run "$headings"
ok "they print what it shows" output_is_shown
ok "the mistake fails, and every other check passes" verdicts_match

finish
