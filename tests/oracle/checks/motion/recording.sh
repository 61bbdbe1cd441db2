#!/usr/bin/env bash
# A gap in which the tool moved leaves no verdict.
# shellcheck source=tests/oracle/checks/motion/traces.sh
. "$(dirname "$0")/traces.sh"

program 0,0,0 5,0,0
drive 0,0,0 w100 5,0,0 w100
cp run.txt whole.txt

sed 20,40d whole.txt >run.txt
judge
passes "a gap at rest" trace.gap_travel 'f("trace.missing") == 21'
sed 200,219d whole.txt >run.txt
judge
undecided "a gap in a cut" trace.gap_travel 'f("trace.gap_travel") | near(0.42; 1e-4)'
judge --max-gap 0.5
passes "that --max-gap accepts" trace.gap_travel
judge --max-gap 0.4
undecided "or is too small for" trace.gap_travel
sed -i s/F1200/F600/ part.ngc
judge
catches "a failure goes before it" feed.block_ratio 'failed | index("trace.gap_travel")'

finish
