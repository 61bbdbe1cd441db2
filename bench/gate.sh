#!/usr/bin/env bash
# Measure the gate: run it many times on builds whose slowdown is known, beside a load.
# Run it in the build folder. Its arguments choose among the studies, which are all run by default.
set -euo pipefail
source_dir=${SINEBAR_SOURCE:-$(cd "$(dirname "$0")/.." && pwd)}
export SINEBAR_SOURCE=$source_dir
job=("$source_dir/datasets/side-milling.csv" --offset "0,0,140.8417")
read -r -a compiler <<<"${CC:-cc}"
scratch=$(mktemp -d)
load=
trap '[ -z "$load" ] || kill "$load"; rm -rf "$scratch"' EXIT

# build NAME FLAG...
build() {
    "${compiler[@]}" -std=c11 -O2 -shared -fPIC -I"$source_dir" -I"$source_dir/include" "${@:2}" \
        "$source_dir/bench/gate-port.c" -o "$scratch/$1.so" -L.libs -Wl,-rpath,"$PWD/.libs" -lsinebar -lm
}

# ratio NAME PROCESSES: its time over the plain build's, without the gate; the median of several.
ratio() {
    for _ in $(seq "$2"); do
        bench/gate-ratio "$scratch/plain.so" "$scratch/$1.so"
    done | jq -s 'sort | .[length / 2 | floor]'
}

# Find the added work that comes nearest to 10 %, and measure that build again.
slowed_calibrate() {
    local steps found best
    for steps in $(seq 64); do
        build "steps-$steps" -DEXTRA_STEPS="$steps"
        found=$(ratio "steps-$steps" 3)
        echo "[$steps, $found]" >>"$scratch/tried"
        jq -en "$found < 1.13" >/dev/null || break
    done
    best=$(jq -s 'min_by(.[1] - 1.1 | fabs)[0]' "$scratch/tried")
    cp "$scratch/steps-$best.so" "$scratch/slowed.so"
    echo "slowed: $best steps added; $(ratio slowed 15) times the plain build, measured without the gate"
}

# trials TITLE RUNS BASE PORT
trials() {
    local start status
    bench/gate-ratio &
    load=$!
    for _ in $(seq "${SINEBAR_GATE_RUNS:-$2}"); do
        start=$(date +%s.%N) status=0
        ./sinebar gate "${job[@]}" --base "$3" --port "$4" --format json >"$scratch/run" || status=$?
        jq -c --argjson status $status --argjson start "$start" --argjson stop "$(date +%s.%N)" \
            '{$status, seconds: ($stop - $start), mean: .figures["gate.mean.ratio"].value,
              worst: .figures["gate.worst.ratio"].value,
              failed: [.checks[] | select(.verdict == "fail").name]}' "$scratch/run"
    done >"$scratch/runs"
    kill "$load"
    load=
    jq -rs --arg title "$1" '
        def tally(f): map(select(f)) | length;
        def spread(f): map(f | numbers) | sort | [.[0, (length / 2 | floor), -1] | (. // nan) * 1000 | round / 1000];
        "\($title): \(length) runs; \(tally(.status == 0)) pass, \(tally(.status == 1)) fail " +
        "(\(tally(.failed | index("gate.mean.ratio"))) by the mean, " +
        "\(tally(.failed | index("gate.worst.ratio"))) by the slowest tick), \(tally(.status == 3)) no verdict\n" +
        "  least, median, most: mean \(spread(.mean)), slowest \(spread(.worst)), seconds \(spread(.seconds))"
    ' "$scratch/runs"
}

build plain
[ $# -gt 0 ] || set -- same builtin slowed spike count
for study; do
    case $study in
    same)
        cp "$scratch/plain.so" "$scratch/copy.so"
        trials "a library against its copy" 200 "$scratch/plain.so" "$scratch/copy.so"
        ;;
    builtin) trials "builtin against itself" 200 builtin builtin ;;
    slowed)
        slowed_calibrate
        trials "10 % slower" 100 "$scratch/plain.so" "$scratch/slowed.so"
        ;;
    spike)
        build always -DSPIKE_EVERY=1
        build spike -DSPIKE_EVERY=1000
        echo "spike: $(ratio always 5) times the plain build if it is in every tick, measured without the gate"
        trials "one tick in 1000 three times" 20 "$scratch/plain.so" "$scratch/spike.so"
        ;;
    count)
        build step -DEXTRA_STEPS=1
        { ./sinebar gate "${job[@]}" --period 50ms --count --base "$scratch/plain.so" \
            --port "$scratch/step.so" --format json || true; } |
            jq -r '"counting one added step: \(.verdict); ratio \(.figures["count.mean.ratio"].value)"'
        ;;
    *) echo "gate.sh: '$study' is not same, builtin, slowed, spike or count" >&2 && exit 2 ;;
    esac
done
