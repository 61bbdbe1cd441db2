#!/usr/bin/env bash
# Limits, ramps and planned feeds.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../support/tap.sh"

machines=$datasets/machines
fan=$datasets/side-milling.csv

run check "$fan" --machine "$machines/thesis-c-limit.ini" --period 20ms --format json
ok "at 400 mm/min C passes 0.1 rad/s" gives 1 'failed == ["joint.C.velocity", "joint.C.tick_velocity"]'
run plan "$fan" --machine "$machines/thesis-c-limit.ini" --period 5ms --format json
ok "the plan keeps it, and is within 5 % of the pointwise time" gives 0 'f("joint.C.tick_velocity") <= 5.729578
    and f("joint.C.velocity") > 5.6 and f("plan.excess") > 0 and f("plan.excess") < 0.05'
ok "it is C2, and never above the programmed feed" gives 0 'f("jump.acceleration") < 1e-9 and f("feed.max") < 400.1'
ticks=$(jq '.figures["path.ticks"].value' out)
run sample "$fan" --machine "$machines/thesis-c-limit.ini" --period 5ms --plan
ok "sample runs the same plan" test "$(wc -l <out)" -eq $((ticks + 1))
run plan "$fan" --machine "$machines/thesis-c-limit.ini" --schedule --format json
ok "--schedule gives feeds under the pointwise limit" gives 0 '(.rows | all(.[5] <= .[4])) and ([.rows[][5]] | min < 180)'

run plan "$fan" --machine "$machines/fan-limits.ini" --feed 3000 --format json
ok "the published limits are kept at every tick" gives 0 'f("joint.C.tick_jerk") <= 5000 and f("plan.duration") < 7.3'
run check "$fan" --machine "$machines/fan-limits.ini" --feed 12000 --format json
ok "unplanned, acceleration and jerk fail" gives 1 '["acceleration", "jerk", "tick_acceleration", "tick_jerk"]
    - [failed[] | ltrimstr("joint.X.")] == []'

sanitized_finish "the rest is too long"

run check "$datasets/hard/corners.cls" --machine "$machines/fan-limits.ini" --feed 200 --corner-angle 4 --period 2ms --format json
ok "with limits, starts, stops and corners get ramps" gives 0 '(.figures | has("corner.velocity") | not)
    and f("jump.acceleration") < 1e-9 and f("joint.X.tick_jerk") > 2500 and (f("feed.min") | near(200; 1e-9))'

printf '[machine]\nbase = table-ac\n[X]\nmin = 1\nmax = 70\nvelocity = 10\n' >small.ini
run check "$datasets/five-points.csv" --machine small.ini --period 20ms --format json
ok "travel is judged at both ends" gives 1 'failed == ["joint.X.min", "joint.X.max"]'
printf '1,0,0\n70,0,0\n' >edge.csv
run check edge.csv --machine small.ini --feed 600 --period 20ms --format json
ok "a joint may run on its limits" gives 0 '.verdict == "pass"'

finish
