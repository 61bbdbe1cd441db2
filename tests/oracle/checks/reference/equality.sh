#!/usr/bin/env bash
# The fast oracle gives the verdict and the worst cases of plain MPFR.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../../support/tap.sh"
# shellcheck source=tests/support/arrangement.sh
. "$source_dir/tests/support/arrangement.sh"

# Each verdict, and each figure of the ticks with its place, to the last bit. Spectra have no place.
essence() {
    jq '{verdict, checks: [.checks[] | select(.name != "reference.expansion_error") | {name, verdict, detail}],
        ticks: (.figures | map_values(select(.basis == "every-tick" and .section != "servo" and .section != "spectra")))}' out
}

oracles_agree() {
    run check "$@" --oracle mpfr --format json
    essence >plain
    run check "$@" --format json
    essence >fast
    grep -q '"error.tip"' plain && grep -q expansion_error out && diff plain fast >err
}

long "side milling" oracles_agree "$datasets/side-milling.csv" --offset 0,0,140.8417 --period 10ms
long "with ramps and a planned feed" oracles_agree "$datasets/side-milling.csv" --plan --feed 3000 \
    --machine "$datasets/machines/fan-limits.ini"
for file in "$datasets"/hard/*.csv "$datasets"/hard/*.cls; do
    long "$(basename "$file")" oracles_agree "$file" --period 10ms
done

first=$((${SINEBAR_SEED:-1} * 1000))
echo "# SINEBAR_SEED=${SINEBAR_SEED:-1}"
for ((seed = first; seed < first + $(rounds 4); seed++)); do
    "$build_dir/datasets/hard/generate" random.csv "$seed" >made.csv
    arrangement $((seed % 12)) "$([ $((seed % 4)) -ne 0 ] || echo limits)" >machine.ini
    ok "random.csv $seed" oracles_agree made.csv --machine machine.ini --period 10ms
done

program=$build_dir/tests/support/faulty
head -n 8 "$datasets/side-milling.csv" >part.csv
for fault in nudge shift nan wrap ripple; do
    SINEBAR_FAULT=$fault long "a port with the fault $fault" oracles_agree part.csv --port faulty --period 20ms
done

for machine in table-ab head-head head-table; do
    SINEBAR_FAULT=other-solution ok "a port on the other solution of $machine" \
        oracles_agree part.csv --port faulty --period 50ms --machine $machine --tool-length 80 --offset 3,-5,40
done

if [ -n "${SINEBAR_SANITIZED:-}" ]; then
    skip "ten million ticks are too slow under the sanitizers"
else
    tick=$(((first * 7919 + 2718281) % 10000000))
    SINEBAR_FAULT=shift SINEBAR_FAULT_TICK=$tick \
        run check "$datasets/side-milling.csv" --port faulty --feed 2 --format json
    ok "a shift at tick $tick of ten million is found" gives 1 "f(\"path.ticks\") > 1e7
        and .figures[\"error.tip\"].at.tick == $tick
        and (.checks[] | select(.name == \"error.tip\").detail | test(\"limit: 1[.]\"))"
fi

finish
