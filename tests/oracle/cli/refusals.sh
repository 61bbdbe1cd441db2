#!/usr/bin/env bash
# Bad input and bad usage: exit 2, a cause, and no report.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../support/tap.sh"

good=$datasets/five-points.csv

# bad_file DESCRIPTION CONTENT PATTERN
bad_file() {
    printf '%b' "$2" >bad.csv
    ok "$1" refuses "bad.csv:$3" check bad.csv --out report
}
bad_file "an empty file" '' '1: .*empty'
bad_file "one point" 'x,y,z\n1,2,3\n' '2: '
bad_file "text for a number" 'x,y,z\n1,2,3\n4,five,6\n' '3: .*five'
bad_file "NaN" 'x,y,z\n1,2,3\n4,nan,6\n' '3: .*nan'
bad_file "a zero axis" 'x,y,z,i,j,k\n1,2,3,0,0,1\n4,5,6,0,0,0\n' '3: .*axis'
bad_file "a zero feed" 'x,y,z,feed\n1,2,3,100\n4,5,6,0\n' '3: .*feed'
bad_file "opposite axes" 'x,y,z,i,j,k\n1,2,3,0,0,1\n4,5,6,0,0,-1\n' '3: .*lines 2 and 3 are opposite'
bad_file "one point twice" '1,2,3\n1,2,3\n' '2: .*is the same'
printf '0,0,0\n10,0,0\n0,0,0\n' >bad.csv
ok "a fit that does not converge" refuses 'bad.csv:1: the position fit does not converge between lines 1 and 2' \
    check bad.csv --corner-angle 180 --out report
printf '0,0,0,0,0,1\n10,0,0,1,0,-0.001\n' >bad.csv
ok "an axis out of reach" refuses 'bad.csv:2: .*cannot reach' check bad.csv --machine nutating
ok "a missing file" refuses 'absent.csv: ' check absent.csv --out report

for option in --feed={0,-5,nan,fast,1e400} --period={0ms,-1ms,1,1h,0.5ns,ms} --bits={8,5000,1.5} \
    --jobs=0 --offset={1,1\,2,1\,2\,3\,4,a\,b\,c} --tool-length=inf --format=xml  \
    --port=none --oracle=slow --tolerance=loose --tilt=5 --coordinates=polar --corner-angle={0,200} \
    --reversal-angle=x --path-tolerance=0 --axis-tolerance=-1 --speed-tolerance=1e-20; do
    ok "$option" refuses "${option%%=*}.*${option#*=}" check "$good" --out report "$option"
done
ok "an unknown machine" refuses 'lathe.*table-ac' check "$good" --machine lathe
ok "an endless job" refuses 'more than 2000000000 ticks' check "$good" --feed 1e-30 --out report
ok "an unknown option" refuses 'unknown option --fast' check "$good" --fast --out report
ok "another command's option" refuses 'unknown option --out for fit' fit "$good" --out report
ok "an option with no value" refuses 'needs a value' check "$good" --feed
ok "an unknown command" refuses "unknown command 'frob'" frob "$good"
ok "no command" refuses 'no command'
ok "no path" refuses 'needs a tool path' check
ok "two paths" refuses 'two tool paths' fit "$good" "$good"
ok "TAP for a table" refuses 'no TAP' fit "$good" --format tap
ok "ticks in the wrong order" refuses 'FIRST:LAST' sample "$good" --ticks 5:2
ok "ticks after the end" refuses 'the last tick is' sample "$good" --ticks 999999:
ok "a folder that is a file" refuses 'bad.csv' check "$good" --out bad.csv

"$program" sample "$good" >/dev/full 2>err
status=$?
ok "a full disk is an error" test "$status" -eq 2

finish
