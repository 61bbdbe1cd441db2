#!/usr/bin/env bash
# Seeded random paths with every kind of difficulty, on every arrangement.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../support/tap.sh"

# shellcheck source=tests/support/arrangement.sh
. "$source_dir/tests/support/arrangement.sh"

first=$((${SINEBAR_SEED:-1} * 1000))
echo "# SINEBAR_SEED=${SINEBAR_SEED:-1}"
for ((seed = first; seed < first + $(rounds 6); seed++)); do
    for kind in 0 1; do
        file=$([ $kind -eq 0 ] && echo random.csv || echo random.cls)
        limits=$([ $(((seed + kind) % 2)) -eq 0 ] || echo limits)
        "$build_dir/datasets/hard/generate" "$file" "$seed" >"made-$file"
        number=$(((2 * seed + kind) % 12))
        arrangement $number "$limits" >machine.ini
        run check "made-$file" --machine machine.ini --plan --period 20ms --format json
        # A joint that has to jump cannot keep its limits from tick to tick; all else must hold.
        ok "$file $seed on arrangement $number $limits" gives "$((status == 1))" \
            '.verdict == "pass" or (f("singularity.jumps") > 0 and (failed | all(test("tick_"))))'
    done
done

finish
