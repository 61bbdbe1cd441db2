#!/usr/bin/env bash
# The audit of a trace from a pipe, with gaps, or of great length. tests/oracle/trace has the reader's own tests.
# shellcheck source=tests/oracle/checks/motion/traces.sh
. "$(dirname "$0")/../checks/motion/traces.sh"

points=("1,2,3,20,10" "4,3,2,25,15" "6,6,1,22,18")
program "${points[@]}"
drive "${points[0]}" "${points[@]}"
audit /dev/stdin --coordinates joints < <(cat run.txt)
ok "a pipe, with the guess in a note" gives 0 '.notes[0] | test("guess.*t:tick,X:mm,Y:mm,Z:mm,A:deg,C:deg")'
awk '{ print $6, 9, $5, $4, $3, $2, $1 }' run.txt >other.txt
audit other.txt --coordinates joints --path-tolerance 0.001 --columns C,-,A,Z,Y,X,t:ms
ok "--columns" gives 0 '.notes[0] | test("as given")'

{ echo 'Uhr,a,b,c,d,e' && awk -v OFS=, '{ print $1 + $1 % 2 / 10, $2, $3, $4, $5, $6 }' run.txt; } >named.csv
audit named.csv --coordinates joints --columns t:ms=Uhr,X=a,Y=b,Z=c,A=d,C=e --times even
ok "--columns by name, and --times" gives 0 '.notes | any(test("whatever their times say"))'

limited '[X]' 'velocity = 20'
sed '20,39c overrun' run.txt >gap.txt
audit gap.txt --coordinates joints
ok "a gap at rest" gives 0 '[f("trace.gaps"), f("trace.missing"), f("trace.overruns")] == [1, 20, 1]'
sed '200,239d' run.txt >gap.txt
audit gap.txt --coordinates joints
ok "a gap in motion has no verdict" gives 3 '.figures["trace.gap_travel"].at.tick == 239 and
    (failed | index("trace.gap_travel"))'
audit gap.txt --coordinates joints --max-gap 1
ok "unless it is accepted" gives 0 '.figures["contour.tip"].basis == "sampled"'
awk 'NR % 7 { $1 /= 1000; print }' run.txt >gap.txt
audit gap.txt --coordinates joints
ok "every seventh row lost" gives 3 'f("trace.missing") > 100 and (f("trace.period") | near(0.001; 1e-9))'
cut -d' ' -f2- run.txt | sed '200,600c overrun' >gap.txt
audit gap.txt --coordinates joints
ok "an overrun of unknown length fails nothing" gives 3 'f("path.skipped") == 0 and f("joint.X.velocity") < 20'

sed '9s/ [^ ]*/ nan/' run.txt >bad.txt
ok "refuses: a damaged row" refuses "bad.txt:9: 'nan', for X in column 2" audit bad.txt --path part.ngc --out report

run audit run.txt --path part.ngc --coordinates joints --machine limits.ini --format tap --out report
ok "TAP" grep -q '^ok .*joint.X.velocity' out
if command -v gnuplot >/dev/null; then
    ok "seven plots" test "$(find report -name '*.svg' | wc -l)" -eq 7
else
    skip "gnuplot is not installed"
fi

peak_kilobytes() {
    awk -v n="$1" 'BEGIN { for (i = 0; i <= n; i++) printf "%.6f %.6f 0 0 0 0\n", i / 1000, 10 * i / n }' |
        /usr/bin/time -f %M -o peak "$program" audit /dev/stdin --path part.ngc >out 2>err && cat peak
}
if [ -n "${SINEBAR_SANITIZED:-}" ] || [ ! -x /usr/bin/time ]; then
    skip "memory needs GNU time, and no sanitizer"
else
    program 0,0,0 10,0,0
    few=$(peak_kilobytes 30000)
    many=$(peak_kilobytes 300000)
    echo "# $few kB for 30,000 rows, $many kB for 300,000"
    ok "ten times the rows add under two bytes each" test "$many" -lt $((few + 500))
fi

finish
