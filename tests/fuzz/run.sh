#!/usr/bin/env bash
# usage: tests/fuzz/run.sh READER SECONDS
# Fuzz one of csv, apt, gcode, trace, ini, coefficients and protocol under ASan and UBSan. It needs
# clang with libFuzzer (libclang-rt-dev) and a built tree, and works in build/fuzz/.
set -euo pipefail
cd "$(dirname "$0")/../.."
reader=$1
root=$PWD
work=$root/build/fuzz
sinebar=$root/build/sinebar
mkdir -p "$work/$reader"

sources=(tests/fuzz/readers.c oracle/claims/{read,units}.c oracle/machine/*.c build/oracle/machine/*.c oracle/support/{memory,problem}.c)
mapfile -t -O "${#sources[@]}" sources < <(find impl oracle/input -name '*.c')
if [ ! -x "$work/readers" ] || [ -n "$(find "${sources[@]}" -newer "$work/readers")" ]; then
    read -r -a flags < <(make -s --no-print-directory -C build print-flags)
    clang "${flags[@]}" -O1 -g -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
        "${sources[@]}" -o "$work/readers" -linih -lnettle -lm
fi

cd "$work/$reader"
short=("$root/datasets/hard/holds-and-pivots.csv" --period 1s)
case $reader in
csv) cp "$root"/datasets/*.csv "$root"/datasets/hard/*.csv . ;;
apt) cp "$root"/datasets/hard/*.cls "$root"/tests/fuzz/seeds/*.cls . ;;
gcode) cp "$root"/tests/fuzz/seeds/*.ngc . ;;
trace) "$sinebar" sample "${short[@]}" >trace.csv && cut -d, -f 1,9- trace.csv | tr , ' ' | sed 1d >trace.txt ;;
ini) cp "$root"/datasets/{machines,claims}/*.ini . ;;
coefficients) "$sinebar" fit "$root/tests/fuzz/seeds/moves.ngc" --path-tolerance none --coefficients fitted.txt >/dev/null ;;
protocol) "$sinebar" vectors "${short[@]}" --stages sampler,kinematics,inverse | sed -n '1,80p' >requests.txt ;;
esac
SINEBAR_FUZZ=$reader exec "$work/readers" -max_total_time="$2" -max_len=16384 -timeout=20 \
    -artifact_prefix="$work/$reader-" -print_final_stats=1 .
