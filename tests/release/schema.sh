#!/usr/bin/env bash
# docs/results.schema.json describes every command's results, and rejects damaged ones.
# shellcheck source=tests/release/setting.sh
. "$(dirname "$0")/setting.sh"

if ! has_validator; then
    skip "the schema was NOT tested; install python3-jsonschema"
    finish
    exit
fi

files=()
expected=()
descriptions=()
expect() { files+=("$1") expected+=("$2") descriptions+=("$3"); }

# keep NAME STATUS FILTER ARGUMENT...: the filter shows that the results have the part at issue.
keep() {
    run "${@:4}" --format json
    ok "$1 gives what is to be described" gives "$2" "$3"
    cp out "$1"
    expect "$1" valid "the schema describes $1"
}

stored=$release/stored
keep shard 0 '.shard.state' check "${job[@]}" --shard 1/1
keep merge 0 'f("error.tip") < 1e-9' merge shard
keep check 0 '.checks[0].claim' check "${job[@]}" --claims "$stored/claims.ini" --machine "$stored/machine.ini"
keep failure 1 '.diagnosis.cut_replay' check "${job[@]}" --port joint-linear --cut cut.csv
program=$build_dir/tests/support/faulty SINEBAR_FAULT=nan SINEBAR_FAULT_TICK=5 \
    keep nan 1 'any(.figures[]; .value == null) and .diagnosis' check "${job[@]}" --port faulty
keep prove 0 '.figures["feed.min"].basis == "proved"' prove "${job[@]}" --width 0.5
keep plan 0 '.inputs.machine_sha256' plan "${job[@]}" --machine "$stored/machine.ini"
"$program" sample "${job[@]}" >trace.csv
keep audit 0 '.inputs.trace_sha256' audit trace.csv --path "${job[@]}"
keep fixture 0 '.inputs.objective' fixture "${job[@]}" --max-tilt 0 --max-shift 0 --max-sink none
keep compare 0 'any(.table.rows[][]; . == null)' compare "${job[@]}" --only builtin,linear
keep bench 0 '.table and .inputs.pinned_core and .inputs.search_replay' \
    bench part.csv --period 100ms --cold 0 --search 1 --paced --priority 0 --duration 100ms
keep gate 3 '.inputs.base' gate part.csv --period 10ms --base builtin --budget 0.001
keep batch 2 '.cases[1].bad_input and .shard.of == "cases"' check none.csv nor.csv --shard 1/1
keep campaign 0 '.shard.of == "generated"' campaign --paths 2 --shard 2/2
keep merged-batch 2 '.cases and .shard == null' merge batch

# damage OUTCOME FILE FILTER DESCRIPTION. One figure and two checks are enough, and quick.
damage() {
    local file=damaged-${#files[@]}
    jq -a '.figures |= with_entries(select(.key == "feed.min")) | .checks |= .[:2] | '"$3" "$2" >"$file" ||
        echo "Bail out! the filter is wrong: $3"
    expect "$file" "$1" "$4: $1"
}
least='.figures["feed.min"]'
for file in check failure prove batch shard; do
    damage valid "$file" . "$file, shortened for what follows"
done
damage valid check "$least"' += {value: null, value_nonfinite: "nan"}' "null with its sibling"
damage invalid check "$least.value = null" "null with no sibling"
damage invalid check "$least"'.value_nonfinite = "nan"' "a sibling beside a number"
damage invalid check "$least"' += {value: null, value_nonfinite: "big"}' "an unknown sibling"
damage invalid check "$least"'.value = "1"' "a number as text"
damage invalid check "$least"'.basis = "guessed"' "an unknown basis"
damage invalid check "$least.at = {}" "an empty place"
damage invalid prove "del($least.upper)" "a proof with one bound"
damage invalid check '.schema = 2' "another schema"
damage invalid check '.verdict = "ok"' "an unknown verdict"
damage invalid check 'del(.verdict)' "no verdict"
damage invalid check 'del(.checks[0].limit)' "a check with no limit"
damage invalid check 'del(.checks[0].margin)' "a claim with no margin"
damage invalid check '.inputs.sha256 |= .[1:]' "a short hash"
damage invalid check '.inputs.offset |= .[1:]' "a short vector"
damage invalid check '.checks = []' "a pass with no checks"
damage invalid check '.checks[1].verdict = "fail"' "a pass with a failed check"
damage invalid check '.checks[1] += {value: null, value_nonfinite: "nan"}' "a NaN that passes"
damage invalid failure '.diagnosis.stage = "luck"' "an unknown stage"
damage invalid batch '.cases[0].verdict = "pass"' "bad input that passes"
damage invalid shard 'del(.shard.state)' "a shard with no state"
for object in '' .inputs "$least" '.checks[0]' .diagnosis .diagnosis.worst; do
    damage undescribed failure "$object.later = 1" "a later version's $object.later"
done
head -c 1000 check >short
expect short invalid "a file that is cut short: invalid"

validate "${files[@]}" >outcomes 2>reasons
came_out() { grep "^$1:" reasons >err; grep -qx "$1 $2" outcomes; }
for i in "${!files[@]}"; do
    ok "${descriptions[i]}" came_out "${files[i]}" "${expected[i]}"
done

finish
