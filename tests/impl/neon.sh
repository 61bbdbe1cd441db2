#!/usr/bin/env bash
# The kernels' test, built for AArch64 and run under an emulator.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

sanitized_finish "this build has none"

compiler=aarch64-linux-gnu-gcc

cross_build() {
    "$compiler" -std=c11 -O2 -ffp-contract=off -Wall -Wextra -Werror -static -D_XOPEN_SOURCE=700 \
        -I"$source_dir" -I"$source_dir/include" "$source_dir"/impl/{fit,servo}/*.c \
        "$source_dir"/tests/support/{tap,random,paths}.c "$source_dir/tests/impl/kernels.c" \
        "$source_dir/oracle/base/random.c" \
        -o kernels -lm 2>err
}

emulated_test_passes() {
    qemu-aarch64 ./kernels >out 2>err
    status=$?
    sed -n 's/^not ok/# &/p' out
    [ "$status" -eq 0 ] && grep -q '^1\.\.[1-9]' out
}

if command -v "$compiler" >/dev/null && command -v qemu-aarch64 >/dev/null; then
    ok "libsinebar builds for AArch64" cross_build
    ok "its kernels pass their test, and give the same bits" emulated_test_passes
    ok "the vector kernel was NEON" grep -q 'the vector kernel is NEON' out
else
    skip "NEON is not emulated: install gcc-aarch64-linux-gnu, libc6-dev-arm64-cross and qemu-user"
fi

finish
