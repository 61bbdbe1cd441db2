#!/usr/bin/env bash
# usage: tests/fuzz/run.sh READER SECONDS
# Fuzz a reader under ASan and UBSan: csv, apt, gcode, trace, ini, coefficients, requests, replies or
# shard. It needs clang with libFuzzer (libclang-rt-dev) and a built tree, and works in build-fuzz/.
set -euo pipefail
cd "$(dirname "$0")/../.."
reader=$1
root=$PWD
sinebar=$root/build/sinebar
mkdir -p "build-fuzz/corpus/$reader"
cd build-fuzz

[ -f Makefile ] || ../configure --quiet --disable-shared CC=clang \
    CFLAGS='-O1 -gline-tables-only -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all'
for goal in all tests/fuzz/readers; do
    flock . make -s -j"$(nproc)" $goal >/dev/null
done

cd "corpus/$reader"
printf '0,0,0,0,0.6,0.8\n9,1,0,0.1,0.6,0.8\n18,5,0,0.3,0.6,0.8\n' >../short.csv
short=(../short.csv --period 1s)
varied=("$root/datasets/hard/holds-and-pivots.csv" --period 1s)
case $reader in
csv) cp "$root"/datasets/*.csv "$root"/datasets/hard/*.csv . ;;
apt) cp "$root"/datasets/hard/*.cls "$root"/tests/fuzz/seeds/*.cls . ;;
gcode) cp "$root"/tests/fuzz/seeds/*.ngc . ;;
trace)
    "$sinebar" sample "${varied[@]}" >trace.csv
    cut -d, -f 1,9- trace.csv | tr , ' ' | sed 1d >trace.txt
    cp "$root"/tests/fuzz/seeds/*.trace .
    ;;
ini) cp "$root"/datasets/{machines,claims}/*.ini . ;;
coefficients) "$sinebar" fit "$root/tests/fuzz/seeds/moves.ngc" --path-tolerance none --coefficients fitted.txt >/dev/null ;;
requests) "$sinebar" vectors "${varied[@]}" --stages sampler,kinematics,inverse | sed -n 1,80p >requests.txt ;;
replies) "$sinebar" sample "${short[@]}" --port "pipe:sh -c '\"$sinebar\" serve float | tee replies.txt'" >/dev/null ;;
shard)
    "$sinebar" campaign --paths 2 --shard 1/1 --format json >cases.json
    "$sinebar" check ../short.csv --period 500ms --shard 1/1 --format json | jq -c . >ticks.json
    ;;
esac
SINEBAR_FUZZ=$reader exec ../../tests/fuzz/readers -max_total_time="$2" -timeout=20 -close_fd_mask=3 \
    -artifact_prefix="../$reader-" -print_final_stats=1 .
