# shellcheck shell=bash
# What the tests of the examples share.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

# These tests run make as a user would, and not as a part of `make check`.
unset MAKEFLAGS MFLAGS MAKELEVEL

# On these three segments C passes 180 degrees.
head -n 5 "$datasets/side-milling.csv" >short.csv

# Install into prefix/, and build these targets in a copy of examples/.
examples_make() {
    local flags='-O1 -Wall -Wextra -Wpedantic -Werror'
    [ -z "${SINEBAR_SANITIZED:-}" ] || flags+=' -fsanitize=address,undefined -fno-sanitize-recover=all'
    cp -R "$source_dir/examples" . && chmod -R u+w examples &&
        make -s -C "$build_dir" install-pkgincludeHEADERS install-libLTLIBRARIES \
            prefix="$scratch/prefix" >out 2>err &&
        make -s -B -C examples PREFIX="$scratch/prefix" CFLAGS="$flags" "$@" >out 2>err
}

# passes PORT PATH OPTION...
passes() {
    run check "${@:2}" --port "$1" --format json
    gives 0 '.verdict == "pass" and f("path.ticks") > 20'
}

# is_refused PATTERN PORT OPTION...: the port declines the job, and says why.
is_refused() {
    run check short.csv --period 100ms --port "${@:2}" --format json
    gives 1 'failed == ["port.refusals"]' && grep -q -- "$1" err
}
