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

printf '[machine]\nbase = xyz\n[X]\nvelocity = 100\n' >three.ini
printf 't (s),X,Y,Z,B\n0,0,0,0,0\n0.001,0.01,0,0,1\n0.002,0.02,0,0,2\n0.003,0.03,0,0,3\n' >more.csv
run audit more.csv --machine three.ini --format json
passes "with no program, a joint that the machine lacks is left out" joint.X.velocity '.notes | any(test("B moves"))'

finish
