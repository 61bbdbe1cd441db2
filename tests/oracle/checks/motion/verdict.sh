#!/usr/bin/env bash
# The verdict says what was kept, what was waived, why it fails and what was guessed.
# shellcheck source=tests/oracle/checks/motion/traces.sh
. "$(dirname "$0")/traces.sh"

gcode "G0 X0 Y0 Z0" "G1 X5 F1200" "G4 P0.1" "Y5"
record 0,0,0 5,0,0 w100 5,5,0
judge --path-tolerance 0.01
passes "a pass lists what was kept" contour.tip \
    'says("Kept: the tip within 0.01 mm.*the feeds.*the dwells") and (says("Waived|joints. travel") | not)'

record 0,0,0 2,0,0 w400 5,0,0 w100 f2400 5,5,0
judge
catches "a failure gives its earliest cause" feed.max_ratio 'says("In line 2 the tool stood for 0.4 s")'
judge --waive time.stall
fails "a waiver takes one check away" "feed.max_ratio feed.block_ratio feed.time_gained" \
    'says("Line 4 ran at 2400 mm/min; F1200 was programmed.*Waived, and not judged: time.stall")'
judge --waive feed
fails "or all that begin so" time.stall
judge --waive feed.max_ratio,time
fails "and no others" "feed.block_ratio feed.time_gained"
judge --waive feed,time.stall
passes "a pass names what was waived, and does not claim it" contour.tip \
    'says("Waived, and not judged: feed,time.stall") and (says("the feeds") | not)'
verdict 0 "its figures stay, with a note" \
    '(f("feed.max_ratio") | near(2; 1e-3)) and (.notes | any(test("time.stall was waived, and would not pass")))'
printf '%s\n' '[every-tick]' 'feed.max <= 1300 mm/min' >claims.ini
judge --waive feed,time.stall --claims claims.ini
fails "a claim is not waived" feed.max
for name in fee feed.max_rati time.stall,nothing; do
    ok "no check is called $name" refuses "waive" audit run.txt --path part.ngc --waive "$name"
done
judge --waive contour,path,feed,time
verdict 3 "with every check waived there is no verdict" '.checks == []'

gcode "G0 X0 Y0 Z0" "G1 X5 F600"
record 0,0,0 5,0,0
audit run.txt --columns tick,x,y,z,A,C
catches "a failure names the guess that it rests on" feed.block_ratio 'says("rests on a guess: that the period is 1 ms")'
judge
catches "and no guess that an option settled" feed.block_ratio 'says("period") | not'
audit run.txt --columns tick,x,y,z,A,C --period 2ms
passes "which may be the cause" feed.block_ratio

finish
