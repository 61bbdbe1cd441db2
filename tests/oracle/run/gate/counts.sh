#!/usr/bin/env bash
# The counting gate, and its baselines.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../../support/tap.sh"

job=("$datasets/five-points.csv" --period 100ms)
libraries=$build_dir/tests/oracle/run/gate/.libs
sample=$source_dir/tests/oracle/run/gate/baseline-1.ini

# spoilt PATTERN SED-SCRIPT: the sample baseline, edited, is refused.
spoilt() {
    sed "$2" "$sample" >bad.ini
    refuses "$1" gate "${job[@]}" --baseline bad.ini
}
ok "a later version" spoilt 'bad.ini:2: .*this version reads' 's/baseline 1/baseline 2/'
ok "a missing field" spoilt "'libc' is missing" '/^libc/d'
ok "a field twice" spoilt 'bad.ini:8: .*twice' '/^libc/p'
ok "a count that is none" spoilt 'bad.ini:12: worst is' 's/^worst =.*/worst = nan/'
ok "a pipe" refuses 'cannot be counted' gate "${job[@]}" --count --base pipe:true
ok "a base and a baseline" refuses 'not both' gate "${job[@]}" --base builtin --baseline "$sample"
cp "${job[0]}" part.csv
ok "an input is not replaced" refuses 'is an input' gate part.csv --save-baseline part.csv
PATH=/nowhere "$program" gate "${job[@]}" --count --base builtin >out 2>err
ok "a missing valgrind" test "$? $(grep -c 'needs valgrind' err)" = "2 1"

if [ -n "${SINEBAR_SANITIZED:-}" ] || ! command -v valgrind >/dev/null; then
    skip "counting needs valgrind, and a build without sanitizers"
    finish
    exit
fi

run gate "${job[@]}" --port "$libraries/plain.so" --save-baseline plain.ini --format json
ok "a baseline is written" gives 0 'f("count.mean.port") > 100'
ok "one that cannot be written is an error" refuses '/dev/full' gate "${job[@]}" --save-baseline /dev/full

mkdir "100%p dir"
TMPDIR="$PWD/100%p dir" PADDING=$(seq 300) \
    run gate "${job[@]}" --port "$libraries/plain.so" --baseline plain.ini --threshold 0% --format json
ok "counts repeat exactly, in another environment" gives 0 '
    f("count.mean.ratio") == 1 and f("count.worst.ratio") == 1'
ok "and leave no file" rmdir "100%p dir"

run gate "${job[@]}" --port "$libraries/slowed.so" --baseline plain.ini --save-baseline new.ini --format json
ok "one added step of arithmetic, about 1 %, fails" gives 1 '
    (failed | index("count.mean.ratio")) and f("count.mean.ratio") < 1.02'
ok "and is not stored" test ! -e new.ini

run gate "${job[@]}" --base "$libraries/plain.so" --port "$libraries/spiked.so" --count --threshold 50% --format json
ok "one tick that is computed three times fails, and is named" gives 1 '
    failed == ["count.worst.ratio"] and (f("count.worst.ratio") | near(3; 0.1)) and
    .figures["count.worst.port"].at.tick % 100 == 50'

sed 's/^ticks.*/ticks = 99/' plain.ini >other.ini
run gate "${job[@]}" --port "$libraries/plain.so" --baseline other.ini --format json
ok "a baseline of other ticks gives no verdict" gives 3 '
    failed == ["count.mean.ratio", "count.worst.ratio"] and (.summary | contains("number of ticks"))'
sed 's/^compiler.*/compiler = cc 1/' "$sample" >other.ini
run gate "${job[@]}" --baseline other.ini --format json
ok "the stored format is read; another job and another compiler give no verdict" gives 3 '
    f("count.mean.base") == 297 and (.summary | contains("The job is") and contains("cc 1"))'
finish
