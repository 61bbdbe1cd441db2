#!/usr/bin/env bash
# The audit catches each fault of the test controller at its line, and passes its sound runs.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

survey() {
    SINEBAR_BUILD=$build_dir bash "$source_dir/tests/controller/survey.sh" "$@" >out 2>err
    status=$?
}

survey faults
cp out faults
ok "the faults' programs pass with no fault" grep -q '; 0 of [1-9][0-9]* programs do not pass' faults
while read -r name _ <&3; do
    grep -F -- "$name " faults >out
    ok "$name is caught at its line, unless it is only slow" grep -qE "^$name +(caught, right line|only slow)" out
done 3< <("$build_dir/tests/controller/controller" --list-faults)

programs=$(rounds 32)
survey sound 1 "$programs"
for mode in 1ms 8ms counts; do
    ok "none of $programs random programs fails: $mode" grep -q "^$mode  *[1-9][0-9]* pass, 0 fail, .* 0 error" out
done
ok "at 1 ms each has a verdict" grep -q "^1ms  *$programs pass," out
finish
