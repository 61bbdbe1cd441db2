#!/usr/bin/env bash
# No tick, block or burst runs faster than its feed, however the program gives that.
# shellcheck source=tests/oracle/checks/motion/traces.sh
. "$(dirname "$0")/traces.sh"

all="feed.max_ratio feed.block_ratio feed.time_gained"

gcode "G0 X0 Y0 Z0" "G1 X10 F600"
record 0,0,0 f610 10,0,0
judge
passes "a block within 2 % of its feed" feed.block_ratio 'judged("feed.max_ratio") and judged("feed.time_gained")'
judge --feed-tolerance 0.01
fails "but not within --feed-tolerance" "feed.max_ratio feed.block_ratio"
record 0,0,0 f615 10,0,0
judge
fails "one beyond 2 %" feed.block_ratio 'says("Line 2 ran at 61[45].* mm/min on average; F600 was programmed")'
judge --feed-tolerance 0.05
passes "that --feed-tolerance allows" feed.block_ratio
record 0,0,0 f6000 10,0,0
judge
fails "a tenfold feed" "$all" 'says("Line 2 ran at 6000 mm/min; F600 was programmed")'
judge --feed 6000
passes "that --feed gives" feed.block_ratio
record 0,0,0 f200 10,0,0
judge
passes "a low feed" feed.block_ratio 'f("feed.min") | near(200; 1e-3)'

record 0,0,0 f600 5,0,0 f840 5.07,0,0 f600 10,0,0
judge
passes "five ticks at 1.4 times the feed" feed.max_ratio 'f("feed.max_ratio") | near(1.4; 1e-3)'
judge --feed-tolerance 0.3
fails "--feed-tolerance judges every tick" feed.max_ratio
record 0,0,0 f600 5,0,0 f960 5.016,0,0 f600 10,0,0
judge
fails "one tick at 1.6 times" feed.max_ratio '.figures["feed.max_ratio"].at == {tick: 511, line: 2}'
record 0,0,0 f300 0.01,0,0 f960 0.026,0,0 f600 10,0,0
judge
fails "in the ramp too" feed.max_ratio
record 0,0,0 f54000 0.9,0,0 f600 10,0,0
judge --path-tolerance 0.01 --feed-tolerance 0.05
catches "and in a cut's very first tick" feed.max_ratio
record 0,0,0 f300 5,0,0 f840 6.4,0,0 f300 10,0,0
judge
fails "a burst in a block that is slow on average" feed.time_gained 'f("feed.time_gained") | near(0.038; 0.03)'

gcode "G0 X0 Y0 Z0" "G1 X10 F2400" "Y1 F120"
record 0,0,0 f2400 10,0,0 f120 10,1,0
judge
passes "each block has its own feed" feed.block_ratio
record 0,0,0 f2400 10,0,0 10,1,0
judge --path-tolerance 0.02
fails "and not the last one's" "$all" 'says("Line 3 ran at 2400 mm/min; F120 was programmed")'

# paced DESCRIPTION END FEED BLOCK...: the move to END passes at that feed, and not 10 % above it.
paced() {
    gcode "G0 X0 Y0 Z0 A0 C0" "${@:4}"
    record 0,0,0 "f$3" "$2"
    judge
    passes "$1" feed.block_ratio 'f("feed.block_ratio") | near(1; 0.005)'
    record 0,0,0 "f$(($3 * 11 / 10))" "$2"
    judge
    fails "$1, too fast" "feed.block_ratio feed.time_gained" 'f("feed.block_ratio") | near(1.1; 0.005)'
}
paced "inches" 12.7,0,0 1270 "G20 G1 X0.5 F50"
paced "G93" 10,0,0 1200 "G93 G1 X10 F120"
paced "G95" 10,0,0 1000 "S2000 M3" "G95 G1 X10 F0.5"
paced "a rotary move" 0,0,0,10 1200 "G1 A10 F1200"
paced "a rotary move under G20" 0,0,0,10 1200 "G20 G1 A10 F1200"
paced "a rotary move under G93" 0,0,0,10 1200 "G93 G1 A10 F120"
paced "a turn of the table alone" 0,0,0,0,10 1200 "G1 C10 F1200"
paced "X with A, along X" 6,0,0,8 1000 "G1 X6 A8 F600"

# claim BASIS CLAIM
claim() {
    printf '[%s]\n%s\n' "$1" "$2" >claims.ini
    judge --claims claims.ini
}
gcode "G0 X0 Y0 Z0" "G1 X20 F600"
record 0,0,0 f300 0.5,0,0 f720 0.56,0,0 f600 10,0,0 f480 10.8,0,0 f600 20,0,0
claim every-tick "feed.max <= 730 mm/min"
verdict 0 "a claim on the largest feed" '.checks[0].outcome == "holds at every tick"'
claim every-tick "feed.max <= 700 mm/min"
verdict 1 "covers the ramps" '.checks[0].outcome == "refuted"'
claim sampled "feed.min >= 470 mm/min"
verdict 0 "one on the least feed leaves them out" '.checks[0].outcome == "holds where sampled"'
judge --claims claims.ini --ramp 50ms
verdict 1 "for as long as --ramp says" '.checks[0].outcome == "refuted"'
claim every-tick "feed.min >= 470 mm/min"
verdict 3 "so it cannot hold at every tick" 'failed == ["feed.min"]'
claim sampled "feed.min >= 500 mm/min"
verdict 1 "and a slow stretch refutes it" '.checks[0].outcome == "refuted"'

unset machine columns
gcode "G0 X0 Y0 Z0" "G1 X1.01 F6000" "X1.07 F60" "X2 F6000"
record 0,0,0 f6000 2,0,0
judge
catches "a slow block within one step" feed.max_ratio 'line("feed.max_ratio") == 3'
gcode "G93 G1 X10 Y0 Z0 A0 C0 F60" "G0 Z1"
record 0,0,0 f600 10,0,0 10,0,1
judge
passes "a first block under G93 starts where the tool stood" feed.block_ratio
record 0,0,0 f1200 10,0,0 10,0,1
judge
catches "and is held to its time" feed.block_ratio

finish
