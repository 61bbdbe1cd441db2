#!/usr/bin/env bash
# sinebar bench, on ports with planted delays.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../../support/tap.sh"

cp "$datasets/hard/pole-near-miss.csv" part.csv
cp "$build_dir/tests/oracle/run/bench/.libs/sluggish.so" .
ln -s "$program" sinebar
job=(part.csv --period 19ms --cold 0 --priority 0 --format json)

# slow FAULT [OPTION...]
slow() { SINEBAR_SLOW=$1 run bench "${job[@]}" --port ./sluggish.so "${@:2}"; }

for port in builtin float; do
    run bench "${job[@]}" --port $port --cold 4 --evict 1
    ok "$port is timed warm and cold, and the computer is recorded" gives 0 '
        f("servo.worst") == .table.rows[0].own_cost and f("servo.mean") <= f("servo.worst") and
        f("servo.worst") <= f("servo.observed_max") and f("cold.mean") <= f("cold.worst") and
        ([.table.rows[].own_cost] | . == (sort | reverse)) and f("cold.evicted") == 1 and
        (.inputs | .processor and .governor and .timer_resolution > 0 and
            (.compiler | test("GCC|[Cc]lang")))'
done

run bench part.csv --period 19ms --cold 0 --port linear --search 10
ok "a rival is timed too" [ "$status" -eq 0 ]
ok "the text has both the table and the figures" [ "$(grep -c 'own cost  \|^  servo.mean' out)" -eq 2 ]

slow segment
ok "a segment change is named" gives 0 '
    [.table.rows[:7][] | select(.cause | test("segment change")) | .segment] | length >= 4'
slow singular
ok "so is the singular axis" gives 0 '.table.rows[0] | .cause == "singular axis"'
SINEBAR_KINEMATICS=1 slow singular --ticks 50:
ok "kinematics alone are timed on the reference's poses" gives 0 '
    .table.rows[0] | .cause == "singular axis" and .singular_distance < 0.6'
for fault in subnormal value; do
    slow $fault
    ok "subnormal numbers are found: $fault" gives 0 '
        .table.rows[0] | .tick == 7 and .cause == "subnormal numbers"'
done
for fault in plain always-subnormal; do
    slow $fault
    ok "no cause is made up: $fault" gives 0 '
        .table.rows[0] | .tick == 7 and .cause == "no cause found"'
done

paced=(--ticks 5:20 --duration 228ms)
slow overrun "${paced[@]}" --cold 1 --evict 1
ok "a tick longer than the period fails, warm, cold and paced" gives 1 '
    (["servo.worst", "cold.worst", "paced.missed.port"] - failed == []) and
    f("paced.missed.port") >= 2 and f("paced.ticks") == 12 and
    .figures["paced.missed.port"].at.tick == 7'
slow wake "${paced[@]}"
ok "a late wake-up is not the port's, and counts against each tick that it delays" gives 3 '
    f("paced.missed.port") == 0 and f("paced.missed") >= 3 and f("paced.missed.platform") >= 1'
slow once "${paced[@]}"
ok "a stall that does not repeat gives no verdict" gives 3 '
    f("paced.missed.port") == 0 and f("paced.missed.unknown") >= 1'
run bench "${job[@]}" --period 200ms --duration 400ms
ok "a paced run says what it was granted" gives $((status == 3 ? 3 : 0)) '
    f("paced.ticks") == 2 and (.inputs | .realtime_priority == "not asked for" and
        ([.locked_memory, .pinned_core] - ["granted", "refused"] == []))'

slow three-points --search 12
ok "the search finds the slow input" gives 0 '.figures["search.worst"].at.tick == 7'
replay=$(jq -r .inputs.search_replay out)
SINEBAR_SLOW=three-points PATH=.:$PATH sh -c "$replay --cold 0 --format json" >out 2>err
status=$?
ok "and its file shows the same tick again" gives 0 '.table.rows[0].tick == 7'
slow overrun-on-three --search 12
ok "one that is slower than the period fails" gives 1 'failed == ["search.worst"]'
slow long-only --search 3
ok "a search in which no path runs has no verdict" gives 3 'failed == ["search.paths"]'
slow crash-on-three --search 12
ok "a crash in the search fails" gives 1 'failed == ["search.faults"]'

for fault in crash short; do
    slow $fault
    ok "a port that stops fails, with no times: $fault" gives 1 '
        failed == ["port.faults"] and .figures["servo.worst"] == null'
done

echo './sinebar serve float | sed -u "1s/ bench//"' >old.sh
old='pipe:sh old.sh'
run bench "${job[@]}" --cold 4 --port "$old"
ok "a pipe that offers only time is timed warm" gives 0 '
    f("servo.worst") > 0 and .figures["cold.worst"] == null'
ok "but cannot be paced" refuses "cannot be paced" bench "${job[@]}" --paced --port "$old"
SINEBAR_SLOW=no-seek ok "a sampler with no seek is refused" \
    refuses "cannot be timed" bench "${job[@]}" --port ./sluggish.so --out report
ok "so is a file" refuses "cannot be timed" bench "${job[@]}" --port file:part.csv
ok "and ticks that there are not" refuses "after the last tick" bench "${job[@]}" --ticks 9999:
ok "and too long a paced run" refuses "shorter --duration" bench part.csv --period 1us --paced

request_is_refused() {
    { ./sinebar vectors part.csv --period 1s | sed '/^open/q' && echo "$1"; } |
        ./sinebar serve ./sluggish.so >out 2>err
    [ $? -eq 2 ] && grep -q '^error line' out
}
ok "the server refuses too many laps" request_is_refused "laps warm 0 1000000 2"
ok "and a mode that there is not" request_is_refused "laps hot 0 1 1"

finish
