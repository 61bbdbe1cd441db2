#!/usr/bin/env bash
# Overshoots and dives are contour error, ordinary ways in and out are not, and rapids can be judged.
# shellcheck source=tests/oracle/checks/motion/traces.sh
. "$(dirname "$0")/traces.sh"

judge() {
    audit run.txt --columns tick,x,y,z,A,C --path-tolerance 0.01 "$@"
}

# strays DESCRIPTION MM LINE POINT...
strays() {
    drive "${@:4}"
    judge
    ok "$1" gives 1 "failed == [\"contour.tip\"] and
        (.figures[\"contour.tip\"] | (.value | near($2; 1e-5)) and .at.line == $3)"
}

# passes DESCRIPTION POINT...
passes() {
    drive "${@:2}"
    judge
    ok "$1" gives 0 'f("contour.tip") < 1e-5'
}

program 0,0,1 0,0,-2 r0,0,3 r5,0,3 r5,0,0 9,0,0
hole=("0,0,1" "0,0,-2")
over=("0,0,3" "5,0,3")
slot=("5,0,0" "9,0,0")
strays "a plunge too deep" 0.5 2 0,0,1 0,0,-2.5 "${over[@]}" "${slot[@]}"
strays "by more than the skip distance" 3 2 0,0,1 0,0,-5 "${over[@]}" "${slot[@]}"
strays "past the last point" 0.5 6 "${hole[@]}" "${over[@]}" 5,0,0 9.5,0,0 9.5,0,4
strays "a dive after a rapid" 0.5 6 "${hole[@]}" "${over[@]}" 5,0,-0.5 "${slot[@]}"
passes "a way home that is partly onward" "${hole[@]}" "${over[@]}" "${slot[@]}" 14,0,1

judge --rapid-tolerance 0.01
ok "straight rapids keep a tolerance" gives 0 '.checks | length == 4'
drive "${hole[@]}" 0,0,3 2,0.3,3 5,0,3 "${slot[@]}"
judge --rapid-tolerance 0.1
ok "a bent one does not" gives 1 'failed == ["contour.rapid"] and (f("contour.rapid") | near(0.3; 1e-5))'
program 0,0,0 5,0,0 r5,0,3 r0,0,3 r0,0,0 0,5,0
drive 0,0,0 5,0,0 0,0,0 0,5,0
judge --rapid-tolerance 0.1
ok "nor does dragging back along the cut" gives 1 'failed | index("contour.rapid_corner")'

program 0,0,0 5,0,0
strays "a dive on the way to the first cut" 2 2 0,0,3.01 0,0,-2 0,0,0 5,0,0
passes "a way in from below" 0,0,-3 0,0,0 5,0,0
program 0,0,3,60 r0,0,0,60 5,0,0,60
strays "a dive along the rapid, with the tool tilted" 0.5 3 0,0,3,60 0,0,-0.5,60 0,0,0,60 5,0,0,60
program 0,0,0 5,0,0 r9,0,0
passes "a last rapid that goes straight on" 0,0,0 9,0,0
awk '$1 == 0 || $1 % 20 == 12' run.txt | cut -d' ' -f2- >thin.txt
audit thin.txt --columns x,y,z,A,C --period 20ms --path-tolerance 0.01
ok "with no row at the cut's end" gives 0 'f("contour.tip") < 1e-5'
program 0,0,0 5,0,0 5,0,2
passes "a way home that goes on up the tool" 0,0,0 5,0,0 5,0,9
strays "which an overshoot does not" 0.5 3 0,0,0 5,0,0 5,0,2.5

finish
