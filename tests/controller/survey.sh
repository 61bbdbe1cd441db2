#!/usr/bin/env bash
# Measure `sinebar audit` on the test controller (README.md).
#
#     survey.sh sound FIRST COUNT    random programs with no fault: none may fail
#     survey.sh faults [NAME...]     each fault on its own program: each must fail, at its line
#
# The status is 0 if every verdict was right, 1 if not, and 2 if the survey could not run.
set -u

here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
build=${SINEBAR_BUILD:-$here/../../build}
sinebar=${SINEBAR:-$build/sinebar}
controller=$build/tests/controller/controller
# The controller keeps the rotary joints within 0.1 degrees, and never passes the feed.
read -r -a judged <<<"${SURVEY_OPTIONS:---axis-tolerance 0.1 --feed-tolerance 0.02}"
judged+=(--machine "$here/mill.ini")

modes=(1ms 8ms counts)
declare -A run_options=([1ms]='--period 1ms' [8ms]='--period 8ms' [counts]='--counts')
declare -A audit_options=([1ms]='' [8ms]='--period 8ms' [counts]='--units counts')
# These only run too slowly, which is measured and not judged.
slow_faults=' half-feed feed-in-mm '
rapid_styles=(straight blended joint dog-leg)

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
program=$scratch/p.ngc

# audit MODE CONTROLLER_OPTION...: run the program and judge it. Sets status, and verdict to the
# last line that sinebar printed.
audit() {
    local run audit lines
    read -r -a run <<<"${run_options[$1]}"
    read -r -a audit <<<"${audit_options[$1]}"
    "$controller" "${run[@]}" "${@:2}" "$program" >"$scratch/t.csv" || exit 2
    "$sinebar" audit "$scratch/t.csv" --path "$program" "${judged[@]}" "${audit[@]}" >"$scratch/out" 2>&1
    status=$?
    mapfile -t lines <"$scratch/out"
    verdict=${lines[*]: -1}
    verdict=${verdict//"$scratch/"/}
}

survey_sound() {
    local seed mode rapids outcome wrong=0
    local -A counts=()
    for ((seed = $1; seed < $1 + $2; seed++)); do
        "$controller" --random "$seed" >"$program" || exit 2
        rapids=${rapid_styles[seed % 4]}
        for mode in "${modes[@]}"; do
            audit "$mode" --rapids "$rapids"
            case $status in
            0) outcome=pass ;;
            1) outcome=fail ;;
            3) outcome='no verdict' ;;
            *) outcome=error ;;
            esac
            counts[$mode $outcome]=$((${counts[$mode $outcome]:-0} + 1))
            [ "$status" -ne 0 ] || continue
            [ "$status" -eq 3 ] || wrong=1
            echo "seed $seed, $mode, $outcome: $verdict"
            echo "    $controller --random $seed >p.ngc &&" \
                "$controller ${run_options[$mode]} --rapids $rapids p.ngc >t.csv &&" \
                "$sinebar audit t.csv --path p.ngc ${judged[*]} ${audit_options[$mode]}"
        done
    done
    for mode in "${modes[@]}"; do
        printf '%-6s  %d pass, %d fail, %d no verdict, %d error\n' "$mode" "${counts[$mode pass]:-0}" \
            "${counts[$mode fail]:-0}" "${counts[$mode no verdict]:-0}" "${counts[$mode error]:-0}"
    done
    return "$wrong"
}

# Each fault's program is first run with no fault, since a judge that fails both has caught nothing.
survey_faults() {
    local name stem line other outcome total=0 caught=0 placed=0 unsound=0 slow=0
    local -A sound=()
    "$controller" --list-faults >"$scratch/faults" || exit 2
    while read -r name stem line other _ <&3; do
        [[ $# -eq 0 || " $* " == *" $name "* ]] || continue
        program=$here/faults/programs/$stem.ngc
        if [ -z "${sound[$stem]:-}" ]; then
            audit 1ms
            sound[$stem]=$status
            if [ "$status" -ne 0 ]; then
                unsound=$((unsound + 1))
                echo "$stem.ngc does not pass with no fault: $verdict"
            fi
        fi
        audit 1ms --fault "$name"
        if [[ $slow_faults == *" $name "* && $status -eq 0 ]]; then
            printf '%-21s %s\n' "$name" 'only slow, not judged'
            slow=$((slow + 1))
            continue
        fi
        total=$((total + 1))
        if [ "$status" -ne 1 ]; then
            outcome="MISSED (status $status)"
        elif [[ $verdict =~ [Ll]ine\ ([0-9]+) ]] && ((BASH_REMATCH[1] == line || BASH_REMATCH[1] == other)); then
            outcome='caught, right line'
            placed=$((placed + 1))
        else
            outcome="caught, NOT AT LINE $line"
        fi
        [ "$status" -ne 1 ] || caught=$((caught + 1))
        printf '%-21s %-23s %s\n' "$name" "$outcome" "$verdict"
    done 3<"$scratch/faults"
    echo "$total faults: $caught caught, $placed at the right line; $slow more only slow;" \
        "$unsound of ${#sound[@]} programs do not pass with no fault"
    ((total + slow > 0 && total + slow >= $# && placed == total && unsound == 0))
}

if [[ ${1:-} == faults ]]; then
    survey_faults "${@:2}"
elif [[ ${1:-} == sound && $# -eq 3 && $2 =~ ^(0|[1-9][0-9]*)$ && $3 =~ ^[1-9][0-9]*$ ]]; then
    survey_sound "$2" "$3"
else
    echo "usage: survey.sh sound FIRST COUNT | survey.sh faults [NAME...]" >&2
    exit 2
fi
