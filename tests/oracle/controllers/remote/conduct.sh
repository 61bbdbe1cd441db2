#!/usr/bin/env bash
# A port that breaks down fails with its cause, and leaves no process.
# shellcheck source=tests/oracle/controllers/remote/setting.sh
. "$(dirname "$0")/setting.sh"

export SINEBAR_PIDS=$PWD/pids
all_gone() {
    [ -s pids ] || return
    while read -r pid; do
        ! kill -0 "$pid" 2>/dev/null || return
    done <pids
    rm pids
}

# breaks CAUSE [LAST_GOOD_TICK]
breaks() {
    gives 1 "(.diagnosis.cause | test(\"$1\")) and .diagnosis.last_good_tick == ${2:-null}"
}

SINEBAR_UNRULY=crash try unruly.so
ok "a crash is told with the last good tick, though the port had not flushed it" breaks "signal 9" 1099
ok "and fails port.faults" gives 1 'failed == ["error.ticks", "port.faults"] and .diagnosis.stage == "none"'
SINEBAR_UNRULY=crash SINEBAR_STAGES=4 try unruly.so
ok "likewise in kinematics, past their first batch" breaks "signal 9" 1099
SINEBAR_UNRULY=leave try unruly.so
ok "an early exit with status 0" breaks "exited early" 1099
SINEBAR_UNRULY=kill-group try unruly.so
ok "a port that kills its process group does not take sinebar down" breaks "signal 9" 1099
SINEBAR_UNRULY=nan try unruly.so
ok "NaN" breaks "NaN or infinity at tick 1100" 1099
SINEBAR_UNRULY=nan SINEBAR_STAGES=2 try unruly.so
ok "NaN from a sampler alone" breaks "NaN or infinity at tick 1100" 1099
SINEBAR_UNRULY=hang try unruly.so --timeout 1
ok "a hang" breaks "silent for 1 s" 1099
ok "none of those, nor a daemon that one started, is left" all_gone
SINEBAR_UNRULY=daemon try unruly.so
ok "a port that starts a daemon may pass" gives 0 '.verdict == "pass"'
ok "but the daemon is ended" all_gone
SINEBAR_UNRULY=bad-exit try unruly.so
ok "a bad exit after the last tick fails" gives 1 'failed == ["port.faults"] and (.diagnosis.cause | test("status 7")) and
    (.checks[] | select(.name == "port.faults").detail | test("status 7"))'
SINEBAR_UNRULY=no-seek try unruly.so
ok "so does a seek that does nothing" gives 1 '.diagnosis.cause | test("after a seek")'
SINEBAR_UNRULY=refuse try unruly.so
ok "a refusal is the fit's" gives 1 'failed == ["port.refusals"] and .diagnosis.stage == "fit"'
SINEBAR_UNRULY=refuse SINEBAR_STAGES=4 try unruly.so
ok "unless the port has none" gives 1 '.diagnosis | .stage == "none" and (.cause | test("refuses this job"))'
SINEBAR_UNRULY=chatter try unruly.so
ok "what a library prints is no reply" gives 0 '.verdict == "pass"'
ok "it goes to standard error" grep -q 'tick tock' err

sinebar_killed() {
    rm pids
    SINEBAR_UNRULY=hang "$program" check "${job[@]}" --port unruly.so --timeout 100 >out 2>err &
    for _ in {1..300}; do
        [ -f pids ] && [ "$(wc -l <pids)" -eq 2 ] && break
        sleep 0.1
    done
    kill -KILL $! && wait $! 2>/dev/null
    for _ in {1..300}; do
        all_gone && return
        sleep 0.1
    done
    false
}
ok "nothing is left even if sinebar is killed" sinebar_killed

try pipe:true
ok "a program that says nothing" breaks "exited early"
try pipe:yes
ok "one that prints rubbish" breaks "printed 'y' on line 1"
try "pipe:cat /dev/zero"
ok "or an endless line" breaks "on line 1"
try "pipe:yes '# a comment'" --timeout 0.2
ok "or endless comments" breaks "hung"
try "pipe:sh -c './sinebar serve unruly.so | sed -u 50s/0x/0y/'"
ok "one wrong word is quoted, with what was due" gives 1 '.diagnosis.cause | test("line 50, where .tick. with 18 numbers")'
try "pipe:sh -c './sinebar serve unruly.so; echo more'"
ok "a line after the last" gives 1 'failed == ["port.faults"]'

# shellcheck disable=SC2016
try 'pipe:./sinebar serve unruly.so; touch made $(touch made) >made'
ok "a command is put through no shell" test "$status" -eq 1 -a ! -e made

unusable() { refuses "$1" check "${job[@]}" --out report --port "$2"; }
ok "a missing program is bad input" unusable "could not be started: No such file" pipe:./absent
ok "so is a missing library" unusable "absent.so: cannot open" absent.so
ok "a file that is no library" unusable "part.csv" ./part.csv
ok "an empty command" unusable "no command" "pipe: "
ok "an open quote" unusable "quote" "pipe:cat 'a"
ok "a later version of the protocol" unusable "where 'port 1'" "pipe:echo port 2 sampler"
ok "an impossible set of stages" unusable "counts need the kinematics" "pipe:echo port 1 sampler counts"
SINEBAR_UNRULY=version ok "a library of another version" unusable "version is not 1" unruly.so

SINEBAR_UNRULY=crash run sample "${job[@]}" --port unruly.so
ok "sample tells of a crash too" test "$status" -eq 1 -a "$(grep -c 'signal 9' err)" -eq 1

finish
