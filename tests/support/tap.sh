# shellcheck shell=bash
# TAP for shell tests. Each test runs in a scratch folder of its own.

source_dir=${SINEBAR_SOURCE:-$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)}
build_dir=${SINEBAR_BUILD:-$source_dir/build}
export datasets=$source_dir/datasets
program=$build_dir/sinebar

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit 1
touch out err
count=0
failures=0
status=0

# ok DESCRIPTION COMMAND...
ok() {
    local description=$1
    shift
    count=$((count + 1))
    if "$@"; then
        echo "ok $count - $description"
    else
        echo "not ok $count - $description"
        echo "# last status $status"
        { head -n 5 err && head -n 3 out; } | sed 's/^/# /'
        failures=$((failures + 1))
    fi
}

skip() {
    count=$((count + 1))
    echo "ok $count # SKIP $1"
}

# The sanitizers make a run three times as slow. A long one whose code a short one covers is left out.
# long DESCRIPTION COMMAND...
long() {
    if [ -n "${SINEBAR_SANITIZED:-}" ]; then
        skip "too long under the sanitizers: $1"
    else
        ok "$@"
    fi
}

# rounds USUAL: how many seeds to try.
rounds() {
    local wanted=$(($1 * ${SINEBAR_EFFORT:-1}))
    [ -z "${SINEBAR_SANITIZED:-}" ] || wanted=$(((wanted + 3) / 4))
    echo "$wanted"
}

finish() {
    echo "1..$count"
    [ "$failures" -eq 0 ]
}

# sanitized_finish REASON: what follows is left out under them, to keep CI short.
sanitized_finish() {
    if [ -n "${SINEBAR_SANITIZED:-}" ]; then
        skip "under the sanitizers: $1"
        finish
        exit
    fi
}

# Run sinebar, and keep its output in `out` and `err`, and its exit status in $status.
run() {
    "$program" "$@" >out 2>err
    status=$?
}

# gives STATUS FILTER: the last run had this status, and its JSON makes the jq filter true.
# In the filter, f(NAME) is a figure's value, and X | near(WANT; SHARE) compares two numbers.
gives() {
    [ "$status" -eq "$1" ] && [ -s out ] && jq -e '
        def f(name): .figures[name].value | if type == "number" then . else error("no \(name)") end;
        def near(want; share): (. - want | fabs) <= share * (want | fabs);
        def failed: [.checks[] | select(.verdict != "pass") | .name];
        '"$2" out >/dev/null
}

# refuses PATTERN ARGUMENT...: exit 2, a message that matches, no output and no report.
refuses() {
    local pattern=$1
    shift
    run "$@"
    [ "$status" -eq 2 ] && grep -Eq -- "$pattern" err && [ ! -s out ] && [ ! -e report ]
}

# tables_agree EXPECTED FOUND LIMIT
tables_agree() {
    "$build_dir/tests/support/csv-gap" "$@"
}
