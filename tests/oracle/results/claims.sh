#!/usr/bin/env bash
# Claims files: on real runs, each refusal, and the certificate. claims/judge.c has the outcomes.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../support/tap.sh"

head -n 4 "$datasets/side-milling.csv" >part.csv
job=(part.csv --period 20ms --claims claims.ini)

# claim LINE...
claim() {
    printf '%s\n' "$@" >claims.ini
    run check "${job[@]}" --format json "${extra[@]}"
}
outcomes() { gives "$1" "[.checks[] | select(.claim).outcome] == [$2]"; }
extra=()

claim '[every-tick]' 'error.tip <= 1 nm' 'feed.max<=0.401m/min  # a comment' 'feed.min >= 15 ipm' \
    'joint.C.velocity <= 1 rad/s' '[sampled]' 'position.speed_error <= 0.1 %' 'path.duration <= 1 min'
ok "claims that hold say on what basis" outcomes 0 '"holds at every tick", "holds at every tick",
    "holds at every tick", "holds at every tick", "holds where sampled", "holds at every tick"'
ok "limits are in the figures' units" gives 0 '[.checks[:6][].limit] | (.[0] | near(1e-6; 1e-15)) and .[1:3] == [401, 381]
    and (.[3] | near(57.29577951308232; 1e-15)) and .[4:] == [0.001, 60]'
ok "a joint's rate is the port's own, so nothing is added to it" gives 0 '.checks[3] | .margin == .limit - .value'
ok "path, machine, port and claims have their hashes" gives 0 ".inputs | (.machine_sha256 | length) == 64
    and .port_sha256 == \"$(sha256sum <"$program" | cut -c 1-64)\" and .claims_sha256 == \"$(sha256sum <claims.ini | cut -c 1-64)\""
untimed() { jq -S '.figures |= with_entries(select(.key | test("^servo") | not)) | .checks |= map(select(.section != "servo"))' out; }
untimed >first
run check "${job[@]}" --format json --jobs 3
ok "two runs give the same results, timings aside" test -s first -a "$(untimed)" = "$(cat first)"

claim '[every-tick]' 'feed.max <= 400 mm/min'
ok "a refuted claim fails the run, and says where" gives 1 '.checks[0] | .margin < 0 and (.detail | test("400\\.0.* mm/min at tick [0-9]+, segment [01], line [34]"))'

extra=(--bits 40)
claim '[every-tick]' 'error.tip <= 1 mm'
ok "with no verdict on the port there is none on a claim" outcomes 3 '"undecided"'
extra=(--port faulty)
program=$build_dir/tests/support/faulty SINEBAR_FAULT=shift claim '[every-tick]' 'feed.max <= 500 mm/min'
ok "nor if the port fails" outcomes 1 '"undecided"'
extra=(--period 1ms)
claim '[every-tick]' 'joint.X.acceleration <= 1 m/s^2'
near_limit=$(jq '.checks[0].value + 1e-7' out)
worst_tick=$(jq '.checks[0].at.tick' out)
extra=(--port faulty --period 1ms)
program=$build_dir/tests/support/faulty SINEBAR_FAULT=nudge SINEBAR_FAULT_TICK=$worst_tick \
    claim '[every-tick]' "joint.X.acceleration <= $near_limit mm/s^2"
ok "a rate that the curve keeps, and the port's ticks pass, is refuted" outcomes 1 '"refuted"'

# rejects PATTERN LINE...
rejects() {
    local pattern=$1
    shift
    printf '%s\n' "$@" >claims.ini
    refuses "$pattern" check "${job[@]}" --out report
}
ok "a misspelt name is an error" rejects "claims.ini:3: .*'feed.mxa'; the nearest is feed.m" '[proved]' '' 'feed.mxa <= 1 mm/min'
ok "an unknown unit" rejects "'furlong' is not a unit" '[sampled]' 'error.tip <= 1 furlong'
ok "a limit that is no number" rejects "the limit 'nan mm'" '[sampled]' 'error.tip <= nan mm'
ok "a comma in it" rejects "the limit '1,000 mm'" '[sampled]' 'error.tip <= 1,000 mm'
ok "a claim with no side" rejects "has no <= or >=" '[sampled]' 'error.tip = 1 mm'
ok "or a strict one" rejects "claims.ini:2: cannot read" '[sampled]' 'error.tip < 1 mm'
ok "a claim with no basis" rejects "claims.ini:1: .*no basis" 'error.tip <= 1 mm'
ok "an unknown basis" rejects "is not a basis" '[proven]' 'error.tip <= 1 mm'
ok "a file with no claims" rejects "there is no claim" '[proved]'
ok "a second file" refuses "not a second" check "${job[@]}" --claims other.ini

printf '[Every-Tick]\r\nerror.tip <= 1 µm\r\n' | iconv -f UTF-8 -t UTF-16 >claims.ini
run check "${job[@]}" --format tap --out report
ok "a file from Windows is read, and TAP has the outcome" grep -q '^#   outcome: holds at every tick' out
ok "the page is a certificate" grep -q 'Certificate.*' report/index.html
ok "in which the claim stays text" grep -q 'error.tip &lt;= 1 µm' report/index.html

finish
