#!/usr/bin/env bash
# docs/thesis.md has the program's figures and verdicts, timings aside.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

if [ -n "${SINEBAR_SANITIZED:-}" ]; then
    skip "it repeats the unsanitized run"
else
    "$build_dir/reproduce-thesis" "$source_dir" >out 2>err
    status=$?
    timeless() { sed -E '/Pentium/s/\| [^|]* \| not comparable/| not comparable/'; }
    sed -n '/^| claim /,/^$/{/./p}' "$source_dir/docs/thesis.md" | timeless >documented
    ok "it tests 13 claims" test "$status" -eq 0 -a "$(wc -l <out)" -eq 15
    ok "the manual's table is the program's" diff documented <(timeless <out)
fi

finish
