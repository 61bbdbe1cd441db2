#!/usr/bin/env bash
# compare, and the rivals as ports.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../support/tap.sh"

# rows FILTER: the last run succeeded, and in the filter p(NAME) is a port's row.
rows() {
    gives 0 "def p(name): first(.table.rows[] | select(.port == name)) // error; $1"
}

# A circle of radius 50 in chords of 1/8 rad at 600 mm/min, with the axis 30 degrees outward.
awk 'BEGIN { print "x,y,z,i,j,k"; OFS = ","; OFMT = "%.17g"
    for (i = 0; i <= 8; i++) print 50 * cos(i / 8), 50 * sin(i / 8), 0, cos(i / 8), sin(i / 8), sqrt(3)
}' >cone.csv
cone=(cone.csv --feed 600 --period 10ms)
run compare "${cone[@]}" --format json
ok "nine rows with every figure, measured and not judged" rows '.verdict == "measured"
    and (.table.rows | length == 9 and all(.[][]; . != null))'
ok "builtin has the cone's feeds and angular speed" rows 'p("builtin") | (.feed_min | near(600; 1e-5))
    and (.effective_feed_max | near(660; 1e-3)) and (.angular_speed_max | near(5.72958; 1e-2))
    and .contour_tip < 1e-9'
ok "linear strays by the sagitta" rows 'p("linear").contour_tip | near(50 * (1 - (1 / 16 | cos)); 0.02)'
ok "only linear jumps: on a cone, joint-linear turns C evenly" rows '
    .table.rows | map(select(.jump_velocity > 0.05) | .port) == ["linear"]'
ok "the second order steadies the feed" rows 'p("taylor1").feed_error > 10 * p("taylor2").feed_error'

cp out compared.json
run sample "${cone[@]}" --port linear
cp out linear.csv
run audit linear.csv --path "${cone[@]}" --between spline --format json
# shellcheck disable=SC2016
ok "a rival's own ticks, audited, give the figures of its row" gives 0 "$(jq -c '.table.rows[1].figures' compared.json)"' as $row
    | (f("trace.duration") | near($row["trace.duration"].value; 1e-12)) and (f("contour.tip") | near($row["contour.tip"].value; 1e-6))'

printf '0,0,0\n10,0,0\n20,10,0\n' >bend.csv
run compare bend.csv --feed 600 --period 10ms --only linear --format json
ok "a corner of 45 degrees is a jump of 10 sin 45 mm/s" rows 'p("linear").jump_velocity | near(7.0710678; 1e-6)'

sanitized_finish "the rest is too long"

printf '0,0,0,0,1,1\n5,0,0,1,0,1\n' >two.csv
for path in two.csv "$datasets"/hard/{holds-and-pivots,feed-swings,uneven-steps,pole-crossing}.csv \
    "$datasets/hard/corners.cls" "$source_dir/tests/zoo/paths/bend.ngc"; do
    run compare "$path" --period 50ms --format json
    ok "all run $(basename "$path")" rows '.table.rows | length == 9 and all(.contour_tip != null)'
done

printf '0,0,0,0,0.1,1\n40,0,0,0.1,0.1,1\n40.1,0,0,0.5,0.1,1\n80,0,0,0.6,0.1,1\n' >whip.csv
run compare whip.csv --period 50ms --only natural --format json
ok "a method with no solution says what stands in" rows 'any(.notes[]; test("natural: no spherical cubic"))'

run compare "$datasets/side-milling.csv" --machine "$datasets/machines/fan-limits.ini" --plan \
    --period 50ms --only builtin,taylor2 --format json
ok "a rival follows a planned feed and its ramps" rows '
    (p("taylor2").duration / p("builtin").duration | near(1; 2e-3))
    and (p("taylor2").feed_min / p("builtin").feed_min | near(1; 1e-2)) and p("taylor2").feed_error == null'

run compare "${cone[@]}" --only rk2 --port float --port "pipe:env 'X=,\"<b>' '$program' serve float" --format csv --out page
ok "CSV has the chosen and the added ports" test "$status" -eq 0 -a "$(cut -c 1-4 out | tr '\n' ' ')" = 'port rk2, floa "pip '
ok "the report has the same table" cmp -s out page/compare.csv
ok "a port's name stays text" grep -q '&lt;b&gt;' page/index.html
ok "rk2 keeps its pen in every plot" test "$(grep -h -A 1 '"rk2"' page/*.gp | grep -o 'variant.*' | sort -u)" = 'variant[i] = 5'

run compare "${cone[@]}" --only linear --port 'pipe:false'
ok "a port that does not run is no success" test "$status" -ne 0 -a ! -s out
ok "an unknown name is refused" refuses 'some of these.*taylor1' compare cone.csv --only linear,tailor
ok "--port lists the rivals" refuses 'feed-correction' check cone.csv --port tailor

for rival in linear joint-linear taylor1 taylor2 rk2 feed-correction quintic-c3 natural; do
    run check "${cone[@]}" --port "$rival" --format json
    ok "check fails $rival" gives 1 'failed | index("error.axis") != null'
done

finish
