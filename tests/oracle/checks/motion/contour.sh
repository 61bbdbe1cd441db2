#!/usr/bin/env bash
# The tip, the axis and the rotary joints are each held to their own tolerance.
# shellcheck source=tests/oracle/checks/motion/traces.sh
. "$(dirname "$0")/traces.sh"

program 0,0,0 10,0,0
record 0,0,0 5,0.04,0 10,0,0
judge --path-tolerance 0.05
passes "a bulge within the tolerance" contour.tip 'f("contour.tip") | near(0.04; 1e-5)'
judge --path-tolerance 0.03
fails "and beyond it" contour.tip 'says("In line 2 the tool was 0.04 mm from its path")'
record 0,0,0 5,0.8,0 10,0,0
judge
passes "with no tolerance, the skip distance is the limit" contour.tip 'says("No --path-tolerance")'
judge --skip-distance 0.5
catches "which an option sets" contour.tip 'says("--skip-distance allows 0.5")'

# own MODE BULGE OPTION...
own() {
    gcode "$1" "G0 X0 Y0 Z0" "G1 X10 F1200"
    record 0,0,0 "5,$2,0" 10,0,0
    judge "${@:3}"
}
own "G64 P0.05" 0.04
passes "within G64 P" contour.programmed
own "G64 P0.05" 0.06
fails "beyond it" contour.programmed 'line("contour.programmed") == 3'
own "G64 P0.05" 0.06 --path-tolerance 0.1
passes "an option overrides it" contour.tip 'judged("contour.programmed") | not'
own "G64 P0.05 Q0.1" 0.06
passes "a larger Q counts" contour.programmed
own G61 0.008
passes "within the tolerance of G61" contour.programmed
own G61 0.012
fails "beyond it" contour.programmed

gcode "G64 P0.2" "G0 X0 Y0 Z0" "G1 X10 F1200" "G64 P0.02" "X20"
record 0,0,0 5,0.1,0 10,0,0 20,0,0
judge
passes "each block has its own tolerance" contour.programmed
record 0,0,0 10,0,0 16,0,0 18,0.1,0 20,0,0
judge
fails "and not another's" contour.programmed 'line("contour.programmed") == 5'

program 0,0,0,20 10,0,0,20
record 0,0,0,20 5,0,0,20.5 10,0,0,20
judge --axis-tolerance 0.6
passes "an axis within its tolerance" contour.axis
judge --axis-tolerance 0.4 --path-tolerance 1
fails "and beyond it, whatever the tip's" contour.axis 'f("contour.axis") | near(0.5; 1e-4)'
record 0,0,0,20 5,0,0,25.5 10,0,0,20
judge
passes "with none, 5.5 degrees" contour.axis
record 0,0,0,20 5,0,0,26 10,0,0,20
judge
catches "and not 6" contour.axis

record 0,0,0,20 10,0,0,20
judge
passes "the programmed rotary words" contour.rotary
record 0,0,0,-20,180 10,0,0,-20,180
judge
catches "the other solution" contour.rotary 'f("contour.axis") < 1e-3'
record 0,0,0,20,720 10,0,0,20,720
judge
catches "another turn" contour.rotary '.checks | any(.detail // "" | test("wrapped = yes"))'
limited '[C]' 'wrapped = yes'
judge
passes "which a wrapped joint may take" contour.rotary
record 0,0,0,-20,180 10,0,0,-20,180
judge
catches "though not the other solution" contour.rotary
unset machine

program 0,0,0,0,0 10,0,0,0,40
record 0,0,0,0,0 10,0,0,0,40
judge
passes "a turn on the singular axis" contour.rotary
record 0,0,0 10,0,0
judge
catches "that was not made" contour.rotary

gcode "G0 X0 Y0 Z0" "G1 X5 F1200" "Y5"
machine=xyz columns=tick,X,Y,Z
record 0,0,0 5,0,0 5,5,0
judge --path-tolerance 0.01
passes "three axes" contour.end '.figures | keys | all(test("joint.[ABC]") | not)'
record 0,0,0 5,0,0 5,2,0.1 5,5,0
judge --path-tolerance 0.01
fails "off the path" contour.tip

gcode "G0 X0 Y0 Z10 A0" "G1 X5 A30 F1200" "A60"
machine=xyza columns=tick,X,Y,Z,A
record 0,0,10,0 5,0,10,30 5,0,10,60
judge --path-tolerance 0.01
passes "four axes, in joint coordinates" contour.rotary
record 0,0,10,0 5,0,10,0 5,0,10,60
judge --path-tolerance 0.01
catches "with A late" contour.tip
record 0,0,10,360 5,0,10,390 5,0,10,420
judge --path-tolerance 0.01
catches "or on another turn" contour.rotary

finish
