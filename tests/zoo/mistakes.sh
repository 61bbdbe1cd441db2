#!/usr/bin/env bash
# Each row of the table in docs/diagnosis.md is caught, and put in its stage.
# shellcheck source=tests/zoo/zoo.sh
. "$(dirname "$0")/zoo.sh"

# A check takes a third of a second, so these rows wait for SINEBAR_EFFORT.
reserve=" chord-lengths end-secant curvature-unscaled tips-in-float three-sweeps ticks-from-one
    tick-repeated end-overrun whole-microseconds ramp-without-jerk feed-per-minute
    segment-changed-late u-from-run-start top-term-dropped terms-in-float rates-swapped
    rates-unscaled rest-ignored axes-as-read slerp-by-chord v-for-fraction c-wrapped/whole
    pole-not-held atan-for-atan2 short-pi sine-in-float rotations-swapped no-tool-length
    counts-plus-half counts-in-16-bits last-tick-skipped/joints "
handful=" thesis-5-71 slerp-by-acos last-tick-skipped/sampler counts-truncated thesis-5-14/joints "

# listed LIST NAME KIND
listed() {
    [[ $1 =~ [[:space:]]$2(/$3)?[[:space:]] ]]
}

chosen() {
    if sanitized; then
        listed "$handful" "$@"
    else
        [ "${SINEBAR_EFFORT:-1}" != 1 ] || ! listed "$reserve" "$@"
    fi
}

# caught STAGE CHECK ERROR LINE
caught() {
    local size="type != \"number\""
    [ "$3" = NaN ] || size=". > ${3%% *} / 2 and . < ${3%% *} * 2"
    gives 1 "failed[0] == \"$2\" and (.figures[\"$2\"].value | $size) and (.diagnosis |
        .stage == \"$1\" and ((.first // .worst).line // \"none\" | tostring) == \"$4\" and
        (.first == null or (.first.tick == (.last_good_tick // -1) + 1 and
            .first.tick <= .worst.tick and .first.line <= .worst.line)))"
}

# The first tick at which the reference's joints make an awk condition true.
tick_where() {
    "$program" sample "$1" "${setup[@]}" 2>err | awk -F, '
        NR == 1 { for (i = 1; i <= NF; i++) column[$i] = i; next }
        { A = $column["A"]; C = $column["C"] }
        '"$2"' { print NR - 2; exit }'
}

# Where a mistake must show first is known without the diagnosis.
first_tick() {
    case $1 in
    c-wrapped) tick_where bend.csv 'C < -180' ;;
    other-solution) tick_where cross.csv 'A > 0' ;;
    last-tick-skipped) jq '.figures["path.ticks"].value' out ;;
    stale-offset | sign-flipped | ticks-from-one) echo 0 ;;
    thesis-period | feed-per-minute) echo 1 ;;
    esac
}

sed -n '/^| name | mistake/,/^$/p' "$source_dir/docs/diagnosis.md" | tr -d '`' |
    sed '1,2d; /^$/d; s/^| //; s/ |$//; s/ | /|/g' >rows
grep -oh 'zoo_makes("[^"]*' "$source_dir"/tests/zoo/*.c | cut -d'"' -f2 | sort -u >switches
ok "the table has the zoo's mistakes, and no others" diff switches <(cut -d'|' -f1 rows | sort -u)
ok "there are at least 30" [ "$(wc -l <switches)" -ge 30 ]

while IFS='|' read -r name _ kind job stage check error line <&3; do
    chosen "$name" "$kind" || continue
    judge "$kind" "$name" "$job"
    ok "$name in a $kind port is $stage" caught "$stage" "$check" "$error" "$line"
    tick=$(first_tick "$name")
    if [ -n "$tick" ] || [[ $name =~ c-wrapped|other-solution ]]; then
        ok "  from tick $tick" gives 1 ".diagnosis.first.tick == $tick"
    fi
    if [ "$kind/$stage" = pose/position ]; then
        ok "  and an earlier stage is suspected" gives 1 '.diagnosis.cause | test("leaves out u or v")'
    fi
done 3<rows

if sanitized; then
    skip "the stages under a wide tolerance"
else
    judge whole whole-microseconds bend --tolerance counts
    ok "half a count from a wrong u is not blamed on the kinematics" \
        gives 1 'failed == ["error.counts"] and .diagnosis.stage == "feed"'
    judge whole curvature-unscaled bend --tolerance counts
    ok "lengths within the tolerance that turn the axis beyond it are the fit's" \
        gives 1 'failed[0] == "error.tip" and .diagnosis.stage == "fit"'
fi
finish
