# shellcheck shell=bash
# What the zoo's tests share.
# shellcheck source=tests/support/tap.sh
. "$(dirname "${BASH_SOURCE[0]}")/../support/tap.sh"

library=$build_dir/tests/zoo/.libs/zoo.so
cp "$source_dir"/tests/zoo/paths/* .

# The jobs that the manual's table names.
declare -A jobs=(
    [bend]="bend.csv"
    [bend-ab]="bend.csv --machine table-ab"
    [corner]="corner.csv --corner-angle 30"
    [cross]="cross.csv"
    [feeds]="feeds.csv"
    [ramps]="corner.csv --corner-angle 30 --plan --machine $datasets/machines/fan-limits.ini"
    [rest]="rest.csv"
    [still]="still.csv"
    [apt]="bend.cls"
    [gcode]="bend.ngc"
)
setup=(--period 8854.1us --offset "3,-2,100" --tool-length 50)

# judge KIND MISTAKE JOB [OPTION...]
judge() {
    local words
    export SINEBAR_ZOO=$1 SINEBAR_MISTAKE=$2
    read -r -a words <<<"${jobs[$3]}"
    shift 3
    run check "${words[@]}" "${setup[@]}" --port "$library" --format json "$@"
}

sanitized() {
    [ -n "${SINEBAR_SANITIZED:-}" ]
}
