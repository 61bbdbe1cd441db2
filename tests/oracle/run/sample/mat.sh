#!/usr/bin/env bash
# sample --mat, read back by SciPy.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../../support/tap.sh"

cp "$datasets/side-milling.csv" part.csv
echo old >kept.mat
is_kept() { [ "$(cat kept.mat)" = old ] && ! compgen -G 'kept.mat.*' >/dev/null; }

ok "too many ticks are refused" refuses 'at most 53687088 ticks.*--every' sample part.csv --feed 0.1 --mat kept.mat
ok "so is an input" refuses 'is an input' sample part.csv --mat ./part.csv
ok "and a missing folder" refuses 'cannot be written' sample part.csv --mat none/a.mat
ok "and --format" refuses 'leave out --format' sample part.csv --mat kept.mat --format json

if ! grep -q '^#define MATIO_LIBRARY' "$build_dir/config.h"; then
    ok "without libmatio, --mat says so" refuses 'libmatio-dev' sample part.csv --mat kept.mat
    skip "built without libmatio"
    finish
    exit
fi

run_cramped() (
    trap '' XFSZ
    ulimit -f 64
    refuses 'cannot be written' "$@"
)
ok "a write that fails is reported" run_cramped sample part.csv --mat kept.mat
run sample part.csv --mat kept.mat --port pipe:false
ok "so is a port that dies" test "$status" -ne 0
ok "none of these has touched the file" is_kept

run sample part.csv --every 1000 --mat one.mat
run sample part.csv --every 1000 --mat kept.mat
ok "a second run replaces a file with the same bytes" cmp -s one.mat kept.mat

# reads_back PERIOD_NS ARGUMENT...
reads_back() {
    local period=$1
    shift
    run sample "$@" --period "${period}ns" --mat a.mat
    [ "$status" -eq 0 ] && [ ! -s out ] && run sample "$@" --period "${period}ns" &&
        "$python" "$source_dir/tests/oracle/run/sample/compare.py" a.mat out "$period" 2>err
}

for python in python3 /usr/bin/python3 ''; do
    "$python" -c 'import scipy' 2>err && break
done
if [ -n "$python" ]; then
    ok "SciPy reads the table's numbers" reads_back 885400 part.csv --every 50
    ok "the reference's, rounded, with quaternions" reads_back 1000000 \
        "$datasets/side-milling-quaternions.csv" --engine reference --ticks 700:900 --every 7
    ok "another port's, on another machine" reads_back 1000000 part.csv --port float \
        --machine table-ab --ticks 0:2000 --every 200
else
    skip "SciPy is not installed"
fi

finish
