#!/usr/bin/env bash
# The printed commands fail again in the same stage, and the cut is minimal.
# shellcheck source=tests/zoo/zoo.sh
. "$(dirname "$0")/zoo.sh"

# replays MEMBER STATUS FILTER: run a command of the diagnosis in `told`, as a shell would.
replays() {
    PATH=$build_dir:$PATH bash -c "$(jq -er ".diagnosis.$1" told) --format json" >out 2>err
    status=$?
    gives "$2" "$3"
}

# Without its first cutter location, or its last, the cut passes.
minimal() {
    local file=$1 drop
    cp "$file" whole.csv
    for drop in 2d "\$d"; do
        sed "$drop" whole.csv >"$file"
        replays cut_replay 0 '.diagnosis == null' || return 1
    done
}

# cuts STAGE FILE LOCATIONS LINES: after a run that wrote the cut to that file.
cuts() {
    local same=".diagnosis.stage == \"$1\""
    cp out told
    ok "$SINEBAR_MISTAKE is cut to $3 cutter locations" gives 1 \
        "$same and .diagnosis.cut == \"$3 cutter locations, from $4, still fail.\""
    ok "  in $2" [ "$(wc -l <"$2")" -eq $(($3 + 1)) ]
    ok "  the replay fails at the same ticks" replays replay 1 \
        "$same and (.diagnosis | [.first, .worst]) == $(jq -c '.diagnosis | [.first, .worst]' told)"
    ok "  the cut fails in the same stage" replays cut_replay 1 "$same"
    if [ "$3" -gt 2 ]; then
        ok "  and no part of it does" minimal "$2"
    fi
}

judge sampler last-tick-skipped corner --out report
cuts feed report/cut.csv 2 "line 6 to line 7"
ok "the page gives the cut's command" grep -q 'sinebar check report/cut.csv' report/index.html

if sanitized; then
    skip "cuts of APT and G-code"
else
    judge sampler segment-off-by-one apt --cut "a cut.csv"
    cuts position "a cut.csv" 3 "line 4 to line 6"
    judge kinematics c-wrapped gcode --cut cut.csv
    cuts kinematics cut.csv 2 "line 5 to line 6"
fi
if [ "${SINEBAR_EFFORT:-1}" != 1 ]; then
    judge whole stopped-early bend --cut cut.csv
    cuts fit cut.csv 3 "line 2 to line 4"
    judge sampler top-term-dropped gcode --cut cut.csv
    cuts position cut.csv 3 "line 4 to line 6"
    judge sampler ramp-without-jerk ramps --cut cut.csv
    ok "a planned cut is planned once" gives 1 '.diagnosis.cut_replay | indices("--plan") | length == 1'
    cuts feed cut.csv 2 "line 2 to line 3"
fi
finish
