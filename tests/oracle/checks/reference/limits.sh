#!/usr/bin/env bash
# The machine's limits, on the port's own ticks.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../../support/tap.sh"

printf '[machine]\nbase=table-ac\n[C]\nvelocity=60\nacceleration=600\n' >limits.ini
printf 'x,y,z,i,j,k,feed\n0,0,0,-0.00001,0.0000005,1,600\n20,0,0,0.00001,0.0000005,1,600\n' >near.csv
job=(near.csv --machine limits.ini --plan --format json)
single=(--tolerance float --port float)

run check "${job[@]}"
ok "in double the plan keeps C's limits beside the singular axis" gives 0 'f("joint.C.tick_velocity") <= 60'
run check "${job[@]}" "${single[@]}"
ok "in float the pose conforms, and C runs far too fast" gives 1 'failed == ["joint.C.tick_velocity", "joint.C.tick_acceleration"]
    and (.figures["joint.C.tick_velocity"] | .whose == "controller" and .value > 4000 and .reference <= 60)'
cp out whole.json

for k in 1 2 3; do
    "$program" check "${job[@]}" "${single[@]}" --shard $k/3 >shard-$k.json
    jq '.shard.state |= (split("\njoint ")[0])' shard-$k.json >released-$k.json
done
run merge shard-?.json --format json
ok "shards find the same" gives 1 ".figures[\"joint.C.tick_velocity\"] == $(jq '.figures["joint.C.tick_velocity"]' whole.json)"
run merge released-?.json --format json
ok "shards with no record of the port's joints give no verdict on them" gives 3 'failed | index("joint.C.tick_velocity")'
for k in 1 2; do
    "$program" check "${job[@]}" --shard $k/2 | jq '.shard.state |= (split("\njoint ")[0])' >plain-$k.json
done
run merge plain-?.json --format json
ok "unless the port's error is only rounding" gives 0 '.figures["joint.C.tick_velocity"].whose == "reference"'

fan=("$datasets/side-milling.csv" --machine "$datasets/machines/fan-limits.ini" --feed 3000 --format json)
run check "${fan[@]}" "${single[@]}" --plan
ok "a float's rounding is not taken for jerk" gives 0 'f("joint.X.tick_jerk") > 5000'
printf '[machine]\nbase=table-ac\n[X]\njerk=1\n' >smooth.ini
run check "$datasets/side-milling.csv" --machine smooth.ini "${single[@]}" --format json
ok "but it excuses nothing that the reference does too" gives 1 'failed | index("joint.X.tick_jerk")'

finish
