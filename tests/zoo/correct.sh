#!/usr/bin/env bash
# With no mistake the zoo passes, however it is rounded.
# shellcheck source=tests/zoo/zoo.sh
. "$(dirname "$0")/zoo.sh"

# passes KIND JOB
passes() {
    judge "$1" none "$2"
    gives 0 '.diagnosis == null and f("error.tip") < 1e-11'
}

# builds_and_passes JOB COMPILER FLAG...
builds_and_passes() {
    local job=$1 library=$PWD/variant.so
    shift
    "$@" -std=c11 -shared -fPIC -I"$source_dir" -I"$source_dir/include" -o "$library" \
        "$source_dir"/tests/zoo/*.c "$source_dir"/impl/fit/{knots,middle,orientation,settle}.c -lm &&
        passes whole "$job"
}

fuses() {
    cc -march=native -dM -E - </dev/null | grep -q __FP_FAST_FMA
}

ok "a whole chain, with no contraction" passes whole bend
if sanitized; then
    skip "the other kinds and builds"
    finish
    exit
fi
ok "a sampler" passes sampler feeds
ok "kinematics" passes kinematics cross
if [ "${SINEBAR_EFFORT:-1}" != 1 ]; then
    for job in "${!jobs[@]}"; do
        for kind in whole sampler kinematics joints; do
            ok "$kind on $job" passes "$kind" "$job"
        done
    done
fi

ok "-O0" builds_and_passes bend-ab cc -O0
if fuses; then
    ok "fused multiply-adds" builds_and_passes feeds cc -O1 -fexpensive-optimizations \
        -march=native -ffp-contract=fast
    ok "  which are in the library" grep -Eq 'fn?m(add|sub)' <(objdump -d variant.so)
else
    skip "this processor has no fused multiply-add"
fi
if command -v clang >/dev/null; then
    ok "clang" builds_and_passes still clang
else
    skip "clang is not installed"
fi
finish
