#!/usr/bin/env bash
# Overshoots, dives and depth are contour error, and ordinary ways in and out are not.
# shellcheck source=tests/oracle/checks/motion/traces.sh
. "$(dirname "$0")/traces.sh"

# strays DESCRIPTION MM LINE POINT...
strays() {
    drive "${@:4}"
    judge --path-tolerance 0.01
    ok "$1" gives 1 "failed == [\"contour.tip\"] and
        (.figures[\"contour.tip\"] | (.value | near($2; 1e-5)) and .at.line == $3)"
}

# keeps DESCRIPTION POINT...
keeps() {
    drive "${@:2}"
    judge --path-tolerance 0.01
    ok "$1" gives 0 'f("contour.tip") < 1e-5'
}

program 0,0,1 0,0,-2 r0,0,3 r5,0,3 r5,0,0 9,0,0
hole=("0,0,1" "0,0,-2")
over=("0,0,3" "5,0,3")
slot=("5,0,0" "9,0,0")
strays "a plunge too deep" 0.5 2 0,0,1 0,0,-2.5 "${over[@]}" "${slot[@]}"
strays "by more than the skip distance" 3 2 0,0,1 0,0,-5 "${over[@]}" "${slot[@]}"
strays "past the last point" 0.5 6 "${hole[@]}" "${over[@]}" 5,0,0 9.5,0,0 9,0,4
strays "a dive after a rapid" 0.5 6 "${hole[@]}" "${over[@]}" 5,0,-0.5 "${slot[@]}"
keeps "a way home that is partly onward" "${hole[@]}" "${over[@]}" "${slot[@]}" 14,0,1

program 0,0,0 5,0,0
strays "a dive on the way to the first cut" 2 1 0,0,3.01 0,0,-2 0,0,0 5,0,0
keeps "a way in from below" 0,0,-3 0,0,0 5,0,0
program 0,0,3,60 r0,0,0,60 5,0,0,60
strays "a dive along the rapid, with the tool tilted" 0.5 3 0,0,3,60 0,0,-0.5,60 0,0,0,60 5,0,0,60
program 0,0,0 5,0,0 r9,0,0
keeps "a last rapid that goes straight on" 0,0,0 9,0,0
awk '$1 == 0 || $1 % 20 == 12 { print } END { $1 = ""; print 0 $0 }' run.txt | cut -d' ' -f2- >thin.txt
audit thin.txt --columns x,y,z,A,C --period 20ms --path-tolerance 0.01
ok "with no row at the cut's end" gives 0 'f("contour.tip") < 1e-5'
program 0,0,0 5,0,0 5,0,2
keeps "a way home that goes on up the tool" 0,0,0 5,0,0 5,0,9
record 0,0,0 5,0,0 5,0,2.5
judge --path-tolerance 0.01
fails "an overshoot that rests there misses the end" contour.end 'f("contour.end") | near(0.5; 1e-5)'

program 0,0,5 r0,0,0 5,0,0
keeps "a way home over the work" 0,0,5 0,0,0 5,0,0 5,0,5 -20,0,5 -20,0,1
strays "one that comes down into its depth" 2 3 0,0,5 0,0,0 5,0,0 5,0,5 -20,0,5 -20,0,-2
keeps "which it may do far from the work" 0,0,5 0,0,0 5,0,0 5,0,5 f6000 -120,0,5 -120,0,-2

program 0,0,3,90 r0,0,0,90 5,0,0,90
keeps "a rapid across a tool that lies level" 0,0,3,90 0,0,0,90 5,0,0,90
strays "a dive along it" 0.5 3 0,0,3,90 0,0,-0.5,90 0,0,0,90 5,0,0,90

unset machine columns
gcode "G0 X0 Y0 Z5" "G1 Z-1 F1200" "X10" "G53 G0 Z0" "G0 X30 Y0" "Z5" "G1 Z-1"
record 0,0,5 0,0,-1 10,0,-1 10,0,20 30,0,20 30,0,5 30,0,-1
judge --path-tolerance 0.01
passes "a retract to the machine's own place" contour.tip
record 0,0,5 0,0,-1 10,0,-1 30,0,-1 30,0,5 30,0,-1
judge --path-tolerance 0.01
catches "without it the tool is dragged through the work" contour.tip 'says("sideways")'
gcode "G0 X0 Y0 Z0" "G1 X10 F1200" "Y10" "G0 Z20"
record 0,0,0 10,0,0 10,10,0 10,10,20 w10 10,10,25
judge --path-tolerance 0.01
passes "after a rest at the end the tool may go on up" contour.tip
record 0,0,0 10,0,0 10,10,0 10,10,25
judge --path-tolerance 0.01
catches "but not without one" contour.tip 'f("contour.tip") | near(5; 1e-6)'
record 0,0,0 10,0,0 10,10,0 10,10,20 w10 5,5,20 5,5,0
judge --path-tolerance 0.01
catches "nor come back down to the cuts" contour.tip 'says("not programmed")'
gcode "G0 X0 Y0 Z0" "G1 X10 F1200" "G0 Z5" "T2 M6" "G0 X0 Y0 Z5" "G1 Z0"
record 0,0,0 10,0,0 10,0,5 w10 10,0,30 -20,9,30 w500 0,0,5 0,0,0
judge --path-tolerance 0.01
passes "a tool change may move the machine" contour.tip

finish
