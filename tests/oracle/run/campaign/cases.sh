#!/usr/bin/env bash
# Many paths, machines and ports; and generated paths.
# shellcheck source=tests/oracle/controllers/remote/setting.sh
. "$(dirname "$0")/../../controllers/remote/setting.sh"

mkdir -p paths/more
printf '0,0,0\n10,0,0\n' >'paths/<b> #1.csv'
cp part.csv paths/more/
echo 'not a path' >paths/notes.txt
quick=(--period 50ms --format json)

run check part.csv --machine table-ac --machine head-head --port builtin --port float "${quick[@]}"
ok "each machine with each port" gives 1 '[.cases[] | [.machine, .port, .verdict]] == [["table-ac", "builtin", "pass"],
    ["table-ac", "float", "fail"], ["head-head", "builtin", "pass"], ["head-head", "float", "fail"]]'
ok "a failing case has a command of its own" gives 1 '.cases[3].replay == "sinebar check part.csv --machine head-head --port float --period 50ms"'
ok "another command takes only one" refuses "takes one machine" fit part.csv --machine table-ac --machine head-head

printf '0,0,0\n1,x,0\n' >paths/bad.csv
mkdir no-gnuplot
PATH=$PWD/no-gnuplot run check paths "${quick[@]}" --out 'all reports'
ok "a bad file does not stop the rest, and gives exit 2" gives 2 '.verdict == "undecided" and
    [.cases[].verdict] == ["pass", "undecided", "pass"] and (.cases[1].summary | test("paths/bad.csv:2"))'
ok "a file that is left out is named" gives 2 '.notes[0] | test("notes.txt")'
links_lead_to_reports() {
    [ "$(grep -o 'href="[^"]*/index.html"' 'all reports/index.html' | cut -d '"' -f 2 |
        while read -r link; do cat "all reports/$link"; done | grep -c '<h1>')" -eq 2 ]
}
ok "the page links to each report" links_lead_to_reports
ok "and a name stays text" grep -q '&lt;b&gt; #1.csv' 'all reports/index.html'
essence() { jq -S '{verdict, summary, command, figures, notes, cases: [.cases[]? | del(.report)]}' out; }
essence >single
for k in 1 2; do "$program" check paths "${quick[@]}" --shard $k/2 >$k.json; done
run merge 1.json 2.json --format json
ok "shards of the cases merge into the same" test "$status" -eq 2 -a "$(essence)" = "$(cat single)"
run merge 1.json 2.json --format tap
ok "TAP has a point for each case" test "$(grep -c 'ok [0-9] - paths/' out)" -eq 3
rm paths/bad.csv
"$program" check paths "${quick[@]}" --shard 2/2 >2.json
ok "a shard of a folder that has changed is refused" refuses "other inputs" merge 1.json 2.json
ok "a folder with no paths is an error" refuses "holds no tool path" check no-gnuplot

generate=(campaign --paths 60 --seed "${SINEBAR_SEED:-1}" --format json)
run "${generate[@]}"
ok "generated paths pass" gives 0 'f("campaign.cases") == 60 and f("campaign.ticks") > 5000 and f("error.tip") > 0'
ok "and only the first needs the whole check" gives 0 'f("campaign.in_full") == 1'
essence >single
for k in 1 2 3; do "$program" "${generate[@]}" --shard $k/3 --jobs $k >$k.json; done
run merge ./*.json --format json
ok "in shards and on any threads, with the same figures" test "$(essence)" = "$(cat single)"

# The first path has every check anyway, so this shard leaves it out.
fault_is_found() {
    program=$build_dir/tests/support/faulty SINEBAR_FAULT_TICK=40 \
        run campaign --paths 200 --shard 2/2 --port faulty --max-failures 1 --format json
    gives 1 'f("campaign.failed") == 1'
}
for fault in shift tilt wrap truncate missing-tick extra-tick angle refusal; do
    SINEBAR_FAULT=$fault long "the fault $fault is found" fault_is_found
done

sanitized_finish "the rest is too long"

run campaign --port float --max-failures 2 --out kept --format json
ok "a campaign stops at so many failures, and keeps them" test "$status" -eq 1 -a "$(cat kept/failure-1-*.csv | grep -c '^#')" -eq 2
sinebar() { run "$@" --format json; }
eval "$(jq -r '.cases[1].replay' out)"
ok "a failure's command fails again" gives 1 'failed | index("error.tip")'
run campaign --paths 20 --port float --tolerance float --format json
ok "a port in another process may pass" gives 0 'f("campaign.cases") == 20 and f("error.tip") > 1e-9'
ok "a fit that runs away is refused, and does not come to rest on a loop" \
    refuses "runaway.csv:5: the orientation fit does not converge" check "$source_dir/tests/oracle/run/campaign/found/runaway.csv"
for file in "$source_dir"/tests/oracle/run/campaign/found/wander-*.csv; do
    ok "a fit that would settle only by chance is refused: ${file##*/}" refuses "orientation fit does not converge" check "$file"
done
ok "a port that is missing is bad input" refuses "absent.so" campaign --port absent.so

finish
