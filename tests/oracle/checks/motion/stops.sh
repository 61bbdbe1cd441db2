#!/usr/bin/env bash
# The tool stands where the program says, and nowhere else; and drills each hole as programmed.
# shellcheck source=tests/oracle/checks/motion/traces.sh
. "$(dirname "$0")/traces.sh"

# between BLOCK REST...: two cuts in one line with this block between them, and what the tool did there.
between() {
    gcode "G0 X0 Y0 Z0" "G1 X5 F1200" "$1" "G1 X10"
    record 0,0,0 5,0,0 "${@:2}" 10,0,0
    judge --path-tolerance 0.01
}

between "G4 P0.5" w500
passes "a dwell" time.dwell_shortfall
between "G4 P0.5" w490
fails "one that is cut short" time.dwell_shortfall 'says("In line 3 the tool stood for 0.49 s; a dwell of 0.5 s")'
between "G4 P0.5"
catches "or left out" time.dwell_shortfall
between "G4 P0.5" 7,0,0 w500
catches "or made elsewhere" time.dwell_shortfall 'failed | index("time.stall")'
between "G4 P0.5" w1000
fails "or far too long" time.stall 'says("longer than its dwell")'

gcode "G0 X0 Y0 Z0" "G1 X5 F1200" "G4 P0.5"
record 0,0,0 5,0,0 w500
judge
passes "a dwell after the last move" path.skipped
record 0,0,0 5,0,0 w200
judge
undecided "that the trace does not cover" time.dwell_shortfall

for block in M0 M60 "T2 M6"; do
    between "$block" w1000
    passes "any wait at $block" feed.at_stop
    between "$block"
    fails "but not none" feed.at_stop 'f("feed.at_stop") | near(1200; 1e-3)'
done
for block in "S1000 M3" M8; do
    between "$block" w1000
    passes "a wait at $block" path.skipped
    between "$block"
    passes "or none" path.skipped
done

for mode in G9 G61.1; do
    gcode "G0 X0 Y0 Z0" "$mode G1 X5 F1200" "X10"
    record 0,0,0 5,0,0 w1 10,0,0
    judge
    passes "an exact stop, by $mode" feed.at_stop
    record 0,0,0 4.9,0,0 f300 5.1,0,0 f1200 10,0,0
    judge --path-tolerance 0.01
    fails "slowing down is none" feed.at_stop 'line("feed.at_stop") == 2'
done
limited '[X]' 'jump = 6'
judge --path-tolerance 0.01
passes "unless the machine may jump from that speed" feed.at_stop
unset machine
gcode "G0 X0 Y0 Z0" "G9 G1 X0.9 F1200" "X10"
record 0,0,0 10,0,0
judge
fails "the rest before a short cut is not the stop after it" feed.at_stop
gcode "G0 X0 Y0 Z0" "G9 G1 X1 F60" "X2"
record 0,0,0 f60 2,0,0
awk '{ printf "%d %.3f 0.000 0.000 0.000 0.000\n", $1, $2 }' run.txt >coarse.txt
audit coarse.txt --columns tick,x,y,z,A,C --path-tolerance 0.01
undecided "a trace that is too coarse to show a stop" feed.at_stop 'says("too coarse to show the stop in line 2")'

between "(nothing)" w240
passes "a short pause" time.stall
between "(nothing)" w270
fails "a stall" time.stall 'says("stood for 0.27 s, which is not programmed")'
limited '[controller]' 'longest-pause = 0.5 s'
between "(nothing)" w450
passes "within the machine's longest-pause" time.stall
between "(nothing)" w550
fails "and beyond it" time.stall
unset machine
program 0,0,3 r0,0,0 5,0,0 r5,0,3
record 0,0,3 w1000 0,0,0 5,0,0 5,0,3 w1000
judge
passes "any rest before the first move and after the last" path.skipped
record 0,0,3 0,0,0 5,0,0 5,0,1.5 w1000 5,0,3
judge
fails "but no stall in a rapid" time.stall 'line("time.stall") == 4'

gcode "G0 X0 Y0 Z5" "G99 G83 Z-3 R1 Q2 F600" G80 "G0 Z5"
record 0,0,5 0,0,1 f600 0,0,-1 f6000 0,0,1 0,0,-0.95 f600 0,0,-3 f6000 0,0,5
judge --path-tolerance 0.01
passes "pecks, with rapids in the hole" path.peck
record 0,0,5 0,0,1 f600 0,0,-1 f6000 0,0,1 0,0,-3 0,0,5
judge --path-tolerance 0.01
catches "but not into new depth" feed.max_ratio
record 0,0,5 0,0,1 f600 0,0,-3 f6000 0,0,5
judge --path-tolerance 0.01
fails "a hole drilled at once" path.peck 'says("drilled 4 mm at once; pecks of 2")'
sed -i s/G83/G73/ part.ngc
judge --path-tolerance 0.01
fails "under G73 too" path.peck
record 0,0,5 0,0,1 f600 0,0,-1 0,0,-0.8 0,0,-3 f6000 0,0,5
judge --path-tolerance 0.01
passes "where a short way back is enough" path.peck

# holes DEPTH REST: the second of two holes has this depth and this dwell.
holes() {
    record 0,0,5 0,0,-3 w200 0,0,1 8,0,1 "8,0,$1" "w$2" 8,0,5
    run audit run.txt --path "$file" --columns tick,X,Y,Z --machine xyz --path-tolerance 0.01 --format json
}
gcode "G0 X0 Y0 Z5" "G99 G82 Z-3 R1 P0.2 F1200" X8 G80 "G0 Z5"
printf '%s\n' UNITS/MM RAPID GOTO/0,0,5 CYCLE/DRILL,FEDTO,-3,RAPTO,1,MMPM,1200,DWELL,0.2 GOTO/0,0,0 \
    GOTO/8,0,0 CYCLE/OFF RAPID GOTO/8,0,5 >part.apt
for file in part.ngc part.apt; do
    holes -3 200
    passes "$file: two holes" time.dwell_shortfall
    holes -3.5 200
    catches "one too deep" contour.tip 'f("contour.tip") | . > 0.5 - 0.021 and . <= 0.5'
    holes -2.5 200
    catches "one too shallow" contour.corner
    holes -3 50
    fails "one with a short dwell" time.dwell_shortfall
    record 0,0,5 0,0,-3 w200 0,0,1 8,0,1 8,0,5
    run audit run.txt --path "$file" --columns tick,X,Y,Z --machine xyz --format json
    catches "one left out" path.skipped
done
sed -i 's|CYCLE/DRILL.*|CYCLE/DRILL,3,1200,1|' part.apt
holes -3 200
undecided "an APT cycle that does not name its levels" path.unjudged

unset machine columns
gcode "G0 X0 Y0 Z0" "G1 X5 F1200" "G53 G0 Z0" "G4 P1." "G0 X0 Y0 Z0" "G1 Y5"
record 0,0,0 5,0,0 5,0,20 w1000 0,0,0 0,5,0
judge
passes "a dwell at a place of the machine's own" time.dwell_shortfall
record 0,0,0 5,0,0 5,0,20 w100 0,0,0 0,5,0
judge
catches "is judged too" time.dwell_shortfall
gcode "G0 X0 Y0 Z0" "G1 X5 F1200" "G4 P1."
record 0,0,0 5,0,0
judge
undecided "a last dwell that the trace does not cover" time.dwell_shortfall
gcode "G0 X0 Y0 Z2" "G99 G83 Z-4 R2 Q3 F1200"
record 0,0,2 0,0,-1 0,0,-0.99 0,0,-4 0,0,2
judge
catches "G83 must clear the hole" path.peck

finish
