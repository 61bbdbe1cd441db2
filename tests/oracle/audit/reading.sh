#!/usr/bin/env bash
# Traces as recorders write them, and damaged ones.
# shellcheck source=tests/oracle/audit/traces.sh
. "$(dirname "$0")/traces.sh"

points=("1,2,3,20,10" "4,3,2,25,15" "6,6,1,22,18")
program "${points[@]}"
drive "${points[0]}" "${points[@]}"
audit run.txt --coordinates joints
want=$(jq -c '[.figures["trace.ticks", "joint.X.velocity", "joint.C.velocity"].value]' out)

same() {
    audit other.txt --coordinates joints --path-tolerance 0.001 "${@:2}"
    ok "$1" gives 0 '[[f("trace.ticks"), f("joint.X.velocity"), f("joint.C.velocity")], '"$want"'] |
        transpose | all(.[0] / .[1] | near(1; 1e-3))'
}

# reads DESCRIPTION HEADER AWK-PRINTF-ARGUMENTS OPTION...: T is the tick, and X to C the joints.
reads() {
    { [ -z "$2" ] || printf '%b\n' "$2"; } >other.txt
    awk '{ T = $1; X = $2; Y = $3; Z = $4; A = $5; C = $6; printf '"$3"' }' run.txt >>other.txt
    same "$1" "${@:4}"
}

reads "halsampler with no ticks" '' '"%s %s %s %s %s \n", X, Y, Z, A, C'
reads "extra columns" '' '"%d %s %s %s %s %s 1 0.5\n", T + 77, X, Y, Z, A, C'
reads "a B of zeros" '' '"%d %s %s %s %s 0.000000 %s\n", T, X, Y, Z, A, C'
reads "seconds, with no header" '' '"%.3f,%s,%s,%s,%s,%s\n", T / 1000, X, Y, Z, A, C'
reads "microseconds, likewise" '' '"%d, %s, %s, %s, %s, %s\n", T * 1000, X, Y, Z, A, C'
reads "any order" 'Run 7\nC [deg]\tmode\tZ\tTime (ms)\tpos_y\tXpos\tA\tX vel' \
    '"%s\ton\t%s\t%d\t%s\t%s\t%s\t0\n", C, Z, T, Y, X, A'
reads "HAL's names" '# joint.0.pos-cmd joint.1.pos-cmd joint.2.pos-cmd joint.3.pos-cmd joint.4.pos-cmd' \
    '"%s %s %s %s %s\n", X, Y, Z, A, C'
reads "a row of units" 't,X,Y,Z,A,C\nus,um,mm,mm,deg,rad' \
    '"%d,%.3f,%s,%s,%s,%.9f\n", T * 1000, X * 1000, Y, Z, A, C * atan2(0, -1) / 180'
reads "--columns" 'a,b,c,d,e,f,g' '"%s,9,%s,%s,%s,%s,%d\n", C, A, Z, Y, X, T' --columns C,-,A,Z,Y,X,t:ms
tr ' .' ';,' <run.txt | sed 's/$/\r/' | iconv -t UTF-16 >other.txt
same "semicolons and decimal commas, in UTF-16"
for tail in '9999 6.0' '9999 6.000000 6.000000 1.000000 22.000000 1' '9999 6.000000 6.000000 1.000000 22.000000 -'; do
    { cat run.txt && printf %s "$tail"; } >other.txt
    same "a last line cut to '$tail'"
done
audit /dev/stdin --coordinates joints < <(cat run.txt)
ok "a pipe, with the guess in a note" gives 0 '.notes[0] | test("guess.*t:tick,X:mm,Y:mm,Z:mm,A:deg,C:deg")'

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

# damaged PATTERN SED-SCRIPT OPTION...
damaged() {
    sed "$2" run.txt >bad.txt
    ok "refuses: $1" refuses "$1" audit bad.txt --path part.ngc --out report "${@:3}"
}
damaged "bad.txt:9: 'nan', for X in column 2, is not finite" '9s/ [^ ]*/ nan/'
damaged "bad.txt:9: the row has 5 columns" '9s/ [^ ]*//'
damaged "bad.txt:9: the clock goes from 7 to 3" '9s/^8/3/'
damaged "two whole rows" 1q
damaged "no row of three" d
damaged "four columns" 's/[^ ]* $//'
damaged "names are not known" '1i p q r s u v'
damaged "columns 2 and 5 both hold X" '1i t X_cmd Y Z X_fb C'
damaged "neither the joints XYZAC" '1i tick X Y Z A B'
damaged "X is in 'furlong'" '1i tick X[furlong] Y Z A C'
damaged "in no known unit" '1i time X Y Z A C' --period 4ms
damaged "columns has 'W'" '' --columns tick,X,Y,Z,A,W
damaged "C is to be in column 7" '' --columns -,tick,X,Y,Z,A,C
ok "refuses: no path" refuses "give --path" audit run.txt

run audit run.txt --path part.ngc --coordinates joints --machine limits.ini --format tap --out report
ok "TAP" grep -q '^ok .*joint.X.velocity' out
if command -v gnuplot >/dev/null; then
    ok "six plots" test "$(find report -name '*.svg' | wc -l)" -eq 6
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
