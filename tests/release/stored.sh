#!/usr/bin/env bash
# What users keep still opens, and gives the same figures (docs/formats.md).
# The files in stored/ are from version 0.1.0. Never write them again: add others beside them.
# shellcheck source=tests/release/setting.sh
. "$(dirname "$0")/setting.sh"

cp -R "$release/stored/." .
chmod -R u+w .

# holds_against FILE FILTER: of the last run's JSON, with the stored results as $old.
holds_against() { jq -e --slurpfile stored "$1" '$stored[0] as $old | '"$2" out >/dev/null; }

# same_figures FILE PATTERN COUNT: to 1e-9, which leaves room for another libm.
# shellcheck disable=SC2016
same_figures() {
    holds_against "$1" '. as $new | [$old.figures | to_entries[] | select(.key | test("'"$2"'"))
        | .value as $was | $new.figures[.key]
        | .unit == $was.unit and (.value | type) == "number" and (.value - $was.value | fabs) <= 1e-9 * ($was.value | fabs)]
        | all and length == '"$3"
}

run check "${job[@]}" --machine machine.ini --claims claims.ini --format json
ok "the machine and the claims still pass" gives 0 '[.checks[] | select(.claim)] | length == 4'
ok "the machine moves as it did" same_figures results.json '^joint[.].[.](min|max|tick_vel)|^path[.](len|ang|ticks|dur)' 19
# shellcheck disable=SC2016
{
    ok "each of its limits and each claim is read as it was" holds_against results.json '
        def limits: [.checks[] | select(.claim or (.name | test("^joint[.].[.]")))
            | [.name, .side, .claim, .claim_line, .needs, .outcome, (.limit * 1e6 | round)]];
        ($old | limits) as $was | $was - limits == [] and ($was | length) == 25'
    ok "the inputs are as they were" holds_against results.json '
        def given: .inputs | {sha256, machine_sha256, claims_sha256, offset, tool_length, feed, period};
        given == ($old | given)'
    ok "no member or figure of the stored results has gone" holds_against results.json '
        def names: keys + (.inputs | keys) + (.figures | keys) + ([.figures[], .checks[] | keys[]] | unique);
        ($old | names) - names == []'
}

run vectors "${job[@]}"
ok "a target is sent the same vectors" cmp -s out inputs.txt
run check "${job[@]}" --port file:outputs.txt --format json
ok "its recorded outputs still pass, at every tick" gives 0 'f("path.ticks") == 14 and f("error.tip") < 1e-13'
sed '5s/^tick \(\([^ ]* \)\{8\}\)[^ ]*/tick \10x1p+0/' outputs.txt >spoilt.txt
run check "${job[@]}" --port file:spoilt.txt --format json
ok "and fail with one number changed" gives 1 '.diagnosis.first.tick == 2'

eval "run check failure-1-1.csv $(sed -n '1s/^# //p' failure-1-1.csv) --format json"
ok "a campaign's failure fails alike, with the options on its first line" gives 1 \
    'f("path.locations") == 5 and f("path.ticks") == 153 and (f("error.tip") | near(0.2342960908146375; 1e-9))'

refuses_shards() {
    run merge "${@:2}"
    [ "$status" -eq 2 ] && [ ! -s out ] && grep -qF "is from sinebar $1; merge it with that version" err
}
# Only the version that wrote a shard promises to merge it. Any other must refuse.
if [ "$("$program" --version)" = "sinebar 0.1.0" ]; then
    run merge shard-1.json shard-2.json --format json
    ok "the shards merge as they did" same_figures report/results.json . 11
else
    ok "the shards are refused by name" refuses_shards 0.1.0 shard-1.json shard-2.json
fi
sed 's/"version": ".*"/"version": "0.0.9"/' shard-2.json >other.json
ok "a shard of another version is refused" refuses_shards 0.0.9 other.json

cp -R report edited
echo >>edited/results.tap
run_plotless compare "${job[@]}" --only builtin --out edited
ok "a stored report that was edited is kept" test "$status" -eq 2 -a "$(grep -c 'has changed since' err)" -eq 1
echo mine >report/notes.txt
run_plotless compare "${job[@]}" --only builtin --out report
replaced() { [ "$status" -eq 0 ] && grep -q '"table"' report/results.json && grep -qx mine report/notes.txt; }
ok "a new report replaces the stored one, and nothing else" replaced
listed() { (cd report && sha256sum --check --quiet .sinebar-files); }
ok "and lists its own files" listed

if has_validator; then
    validate results.json shard-1.json "$release/stored/report/results.json" >out 2>err
    ok "the stored results are valid" test "$(grep -c ' valid$' out)" -eq 3
else
    skip "the stored results were NOT validated; install python3-jsonschema"
fi

finish
