#!/usr/bin/env bash
# The timing gate's conduct. No verdict here depends on how fast this computer is.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../../support/tap.sh"

job=("$datasets/five-points.csv" --period 50ms)
cp "$build_dir/tests/oracle/run/gate/.libs/plain.so" "it's a.so"

run gate "${job[@]}" --base "./it's a.so" --port literal --threshold 1e5% --worst-threshold 1e5% \
    --budget 600 --format json
ok "a library and a built-in are timed until each ratio has an interval" gives 0 '
    f("gate.mean.rounds") >= 11 and .checks[0].replay == null and
    f("gate.mean.lower") <= f("gate.mean.ratio") and f("gate.mean.ratio") <= f("gate.mean.upper") and
    f("gate.worst.rounds") >= 11 and (.inputs.base_sha256 | length) == 64'

ln -s "$build_dir/tests/oracle/run/gate/scripted" .
# scripted BASE PORT: the costs in ns of the usual tick and of tick 40, on a clock of the port's own.
scripted() {
    run gate "${job[@]}" --base "pipe:./scripted $1" --port "pipe:./scripted $2" --budget 600 --format json
}
scripted "30 30" "33 33"
ok "10 % fails, with none of the timer's cost in it" gives 1 '
    failed == ["gate.mean.ratio"] and .checks[0].replay and (f("gate.mean.ratio") | near(1.1; 1e-12))'
scripted "30 30" "30 90"
ok "one slow tick fails, and is named; a pipe's mean does not pass where the clock may hide work" gives 1 '
    f("gate.worst.ratio") == 3 and [.checks[:2][].verdict] == ["undecided", "fail"] and
    .figures["gate.worst.ratio"].at.tick == 40'
echo 'mkdir started && exec ./scripted 30 30' >once.sh
run gate "${job[@]}" --base builtin --port 'pipe:sh once.sh' --budget 1
ok "a port that conforms, and then breaks down in the race, fails" test "$status $(grep -c 'pipe:sh once.sh' err)" = "1 1"

run gate "${job[@]}" --base builtin --budget 0.001 --format json
ok "a budget that ends first gives no verdict" gives 3 'failed == ["gate.mean.ratio", "gate.worst.ratio"]'

run gate "${job[@]}" --base literal --port linear --format json
ok "a port that does not conform fails, however fast" gives 1 '
    (failed | index("error.tip")) and .figures["gate.mean.ratio"] == null'

ok "no base" refuses 'needs --base' gate "${job[@]}"
ok "two bases" refuses 'one base' gate "${job[@]}" --base builtin --base literal
ok "a base that cannot be loaded" refuses "the base './none.so'" gate "${job[@]}" --base ./none.so
ok "a base that dies" refuses "the base 'pipe:false'" gate "${job[@]}" --base pipe:false
ok "a recording" refuses 'is a recording' gate "${job[@]}" --base file:out
ok "a threshold without its sign" refuses 'percentage' gate "${job[@]}" --base builtin --threshold 5
ok "too many ticks" refuses 'times from 17 to' gate "$datasets/side-milling.csv" --period 10us --base builtin
finish
