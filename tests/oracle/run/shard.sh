#!/usr/bin/env bash
# Shards of one job merge into the results of a single run.
# shellcheck source=tests/oracle/controllers/remote/setting.sh
. "$(dirname "$0")/../controllers/remote/setting.sh"

untimed() {
    jq -S '.figures |= with_entries(select(.value.section != "servo")) | .checks |= map(select(.section != "servo"))
        | del(.diagnosis.cut)' out
}

# shards N ARGUMENT...: write 1.json to N.json.
shards() {
    local count=$1 k
    shift
    rm -f ./*.json
    for ((k = 1; k <= count; k++)); do
        "$program" check "$@" --shard "$k/$count" --jobs $((k % 2 + 1)) --format json >"$k.json" 2>err
    done
}

# merges STATUS N ARGUMENT...
merges() {
    local wanted=$1 count=$2
    shift 2
    run check "$@" --format json
    untimed >single
    shards "$count" "$@"
    run merge ./*.json --format json
    [ "$status" -eq "$wanted" ] && grep -q error.tip single && untimed | diff single - >err
}

ok "side milling in 3, with spectra across the cuts" merges 0 3 "$datasets/side-milling.csv"
ok "a shard says that it is no verdict on the job" grep -q 'no verdict on the job' 2.json
ok "a missing shard is refused, with its command" refuses "missing: 1 of 3.*side-milling.csv --shard 2/3" merge 1.json 3.json
ok "so is one that is given twice" refuses "is shard 1/3, and so is" merge 1.json 2.json 3.json 1.json
head -c 100000 2.json >killed.txt
ok "one that was killed" refuses "killed.txt:.*run that one again" merge 1.json killed.txt 3.json
jq '.shard.state |= sub("\nwatch [^\n]*"; "")' 2.json >damaged.txt
ok "one that is damaged" refuses "damaged.txt: is damaged" merge 1.json damaged.txt 3.json
jq '.inputs.version = "0.0.1"' 2.json >old.txt
ok "one from another version" refuses "from sinebar 0.0.1" merge 1.json old.txt 3.json
"$program" check "$datasets/side-milling.csv" --feed 401 --shard 2/3 --format json >other.txt
ok "one with other options" refuses "other.txt: is from other inputs" merge 1.json other.txt 3.json
jq 'del(.shard)' 2.json >whole.txt
ok "and results that are no shard" refuses "is not the results of a shard" merge whole.txt
"$program" check "$datasets/side-milling.csv" --shard 2/3 --out again >out 2>err
run merge again 3.json 1.json --out merged --format json
ok "a shard that is run again merges, in any order, with every plot" test "$status" -eq 0 -a -s merged/spectra.svg

long "runs, ramps and limits, in parts shorter than a window" merges 0 4 "$datasets/hard/corners.cls" --plan \
    --machine "$datasets/machines/fan-limits.ini"
printf '[every-tick]\njoint.C.velocity <= 1 deg/s\n' >claims.ini
ok "more shards than there is work for, and a claim" merges 1 4 part.csv --period 20ms --claims claims.ini
echo '# edited' >>part.csv
ok "a path that has changed since is refused" refuses "part.csv: has changed" merge ./*.json
"$program" check part.csv --period 20ms --claims claims.ini --shard 2/4 --format json >2.json
ok "so is a shard of the changed path" refuses "differ in their sha256" merge ./*.json

sanitized_finish "the rest is too long"

latin=$'St\xfcck.csv'
printf 'x,y,z\n0,0,0\n1,0,0\n' >"$latin"
printf '[every-tick]\nfeed.max <= 500 mm/min\n' >bytes:41
ok "names that JSON cannot hold as they are" merges 0 2 "$latin" --period 20ms --claims bytes:41
for k in 1 2; do jq '.shard.words[0] += "f"' $k.json >$k.txt; done
ok "such a name that is damaged" refuses "1.txt: is damaged" merge 1.txt 2.txt

ok "a library" merges 0 2 "${job[@]}" --port unruly.so
mv unruly.so away.so
run merge ./*.json
ok "which merge does not run" test "$status" -eq 0
mv away.so unruly.so
SINEBAR_UNRULY=nan ok "one that gives NaN in the second shard" merges 1 2 "${job[@]}" --port unruly.so
ok "which fails by itself too" test "$(jq -r .verdict 1.json 2.json | xargs)" = "pass fail"
SINEBAR_UNRULY=crash long "one that crashes" merges 1 2 "${job[@]}" --port unruly.so
program=$build_dir/tests/support/faulty
SINEBAR_FAULT=extra-tick long "an extra tick" merges 1 2 "${job[@]}" --port faulty

ok "a shard that is out of range" refuses "K from 1 to N" check part.csv --shard 3/2
ok "a shard whose results would be lost" refuses "add --format json" check part.csv --shard 1/2

finish
