#!/usr/bin/env bash
# Every move is made, in order, up to the program's end; or the audit says what it could not see.
# shellcheck source=tests/oracle/checks/motion/traces.sh
. "$(dirname "$0")/traces.sh"

# chamfer SIZE: the corner of 5,0,0 is missed by 0.71 times the size, and the path by half of it.
# Between two rows, the tool may have come nearer by up to a step.
chamfer() {
    record 0,0,0 "$(awk "BEGIN { print 5 - $1 }"),0,0" "5,$1,0" 5,5,0
}
program 0,0,0 5,0,0 5,5,0
chamfer 0.18
judge --path-tolerance 0.1
passes "a corner that is rounded within the tolerance" contour.corner 'f("contour.corner") | . > 0.1273 - 0.02 and . < 0.1273'
program 0,0,0 5,0,0 r5,5,0
judge --path-tolerance 0.1
catches "is too wide before a rapid" contour.corner 'line("contour.corner") == 2'

program 0,0,0,20 5,0,0,20 5,0,0,21 5,0,0,20 10,0,0,20
record 0,0,0,20 5,0,0,20 5,0,0,21 5,0,0,20 10,0,0,20
judge --axis-tolerance 0.1
passes "a pivot there and back" contour.corner_axis
record 0,0,0,20 5,0,0,20 5,0,0,20.6 5,0,0,20 10,0,0,20
judge --axis-tolerance 0.1
fails "that turns back early" contour.corner_axis 'line("contour.corner_axis") == 3'
record 0,0,0,20 10,0,0,20
judge
verdict 1 "or is left out, with no tolerance given" 'says("line 3")'

program 0,0,2 r0,0,0 0,0,-0.09 r0,0,2 r5,0,2 r5,0,0 5,0,-0.09 r5,0,2
record 0,0,2 0,0,-0.09 0,0,2 5,0,2 5,0,-0.09 5,0,2
judge
passes "very short cuts" path.skipped
record 0,0,2 0,0,-0.09 0,0,2 5,0,2 5,0,0 5,0,2
judge
verdict 1 "one of them left out" 'says("line 7")'
record 90,90,50
judge --path-tolerance 0.05
catches "a machine that never moved" path.skipped 'says("never began the cut in line 3")'

program 0,0,0,20 10,0,0,20
record 0,0,0,20 5,0,0,20 4.97,0,0,20 10,0,0,20
judge --path-tolerance 0.02
passes "going back by less than twice the tolerance" path.skipped
record 0,0,0,20 5,0,0,20 4.9,0,0,20 10,0,0,20
judge --path-tolerance 0.02
fails "and by more" path.detour 'says("In line 2 the tool went back by 0.1 mm")'

record 0,0,0,20 9.985,0,0,20
judge --path-tolerance 0.02
passes "an end within the tolerance" contour.end
record 0,0,0,20 9.965,0,0,20
judge --path-tolerance 0.02
catches "and short of it" contour.end 'f("contour.end") | near(0.035; 1e-4)'
record 0,0,0,20 10,0.08,0,20.08
judge
passes "with no tolerance, 0.08 mm and degrees off" contour.end_axis
record 0,0,0,20 10,0.12,0,20
judge
fails "but not 0.12 mm" contour.end
record 0,0,0,20 10,0,0,20.12
judge
fails "nor 0.12 degrees" contour.end_axis
drive 0,0,0,20 w10 9.92,0,0,20
judge --path-tolerance 0.01
undecided "a trace that ends in the last cut" path.unseen 'says("still cutting")'
judge
undecided "with no tolerance too" contour.end

program 0,0,5 r0,0,0 10,0,0 r10,0,5
record 0,0,5 0,0,0 10,0,0 10,0,5
judge
passes "the first and the last rapid" contour.end
record 0,0,5 0,0,0 10,0,0
judge
catches "the last retract left out" contour.end
drive 0,0,5 w10 0,0,0 10,0,0 10,0,3
judge
undecided "a trace that ends in it" contour.end 'says("Record until the tool rests")'
record 0,0,0 10,0,0 10,0,5
judge
undecided "one that begins at the first cut" path.unjudged
judge --lines 3:4
passes "unless --lines leaves the rapids out" path.skipped 'says("Only lines 3 to 4")'

program 0,0,0 5,0,0 5,5,0 0,5,0 0,10,0 5,10,0
record 0,0,0 5,0,0 5,5,0 0,5,0 0,7,0.5 0,10,0 5,10,0
judge --path-tolerance 0.01 --lines 2:4
passes "a fault outside --lines" contour.tip
judge --path-tolerance 0.01 --lines 4:5
fails "and within them" contour.tip 'line("contour.tip") == 5'
limited '[Z]' 'max = 0.4'
judge --lines 2:4
fails "the machine's limits apply outside them too" joint.Z.max
unset machine
ok "lines that hold no move" refuses "no move is in the lines" audit run.txt --path part.ngc --lines 20:30

drive 5,2,0 5,5,0 0,5,0 0,8,0
judge --path-tolerance 0.01 --lines 3:5
passes "an excerpt may begin and end within its lines" path.skipped
judge --path-tolerance 0.01 --lines 2:5
catches "but not lack a first one" path.skipped
judge --path-tolerance 0.01 --lines 3:6
catches "or a last one" path.skipped
judge --path-tolerance 0.01
passes "it is found unaided" path.skipped 'says("only lines 3 to 5 were judged")'
drive 5,2,0 5,5,0 3,5,0.1 0,5,0 0,8,0
judge --path-tolerance 0.01
fails "and judged" contour.tip 'line("contour.tip") == 4'
drive 5,2,0 5,5,0 0,5,0 0,10,0 5,10,0 w10
judge
fails "a trace that lacks only its start" path.skipped 'says("give --lines")'
drive 0,0,0 w10 5,0,0 5,5,0 2,5,0
judge
catches "or only its end" path.skipped 'says("give --lines")'
record 5,2,0 5,5,0 0,5,0 0,8,0
judge
catches "or is at rest at both" path.skipped

record 0,0,0 5,0,0 5,5,0 0,5,0 0,10,0 5,10,0
thin 'tick % 160 == 0 || tick > 1265'
audit thin.txt --columns t:s,x,y,z,A,C --path-tolerance 0.01
verdict 3 "rows too far apart to show a corner" 'failed | index("path.unseen")'
audit thin.txt --columns t:s,x,y,z,A,C --path-tolerance 0.01 --max-gap 5
passes "unless --max-gap accepts that" path.skipped

program 0,0,0,0,0 5,0,0,0,30
record 0,0,0,0,0 5,0,0,0,30
judge
passes "a turn of the table that the trace records" contour.rotary
columns=tick,x,y,z judge
undecided "and one that it does not" path.unjudged 'says("Line 2 turns a rotary joint")'

record 0,0,5 0,0,-3 0,0,1 0,0,5
gcode "G0 X0 Y0 Z5" "G98 G81 Z-3 R1 F1200" G80
judge --path-tolerance 0.01
passes "a hole" contour.corner
sed -i s/G81/G76/ part.ngc
judge --path-tolerance 0.01
undecided "one whose moves depend on the control" path.unjudged 'says("Line 2 has a hole")'

unset machine columns
gcode "G0 X0 Y0 Z0 A0" "G1 A20 F1200"
record 0,0,0 0,0,0,60
judge
catches "a last turn that runs on" contour.end_axis
gcode "G0 X0 Y0 Z0" "X0.9" "X0"
record 0,0,0 w100
judge
catches "short rapids that were never made" contour.end
gcode "G0 X0 Y0 Z0" "G1 X5 F1200" "Y5" "X10" "G0 Z5" "X20"
drive 0,0,0 3,0,0
judge --lines 4:4
catches "a cut that --lines names, and the trace lacks" path.skipped
judge --lines 5:6
undecided "and rapids" path.unjudged 'says("does not show line 5")'

finish
