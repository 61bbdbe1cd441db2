#!/usr/bin/env bash
# What a campaign's screening must not let by, and a campaign that has no verdict.
# shellcheck source=tests/oracle/controllers/remote/setting.sh
. "$(dirname "$0")/../../controllers/remote/setting.sh"

# The first path has every check anyway, so this shard leaves it out.
fault_is_found() {
    run campaign --paths 8 --seed 2 --shard 2/2 --port "$1" --max-failures 1 --format json
    gives 1 ".cases[0].number == ${2:-2}"
}
program=$build_dir/tests/support/faulty SINEBAR_FAULT=length \
    ok "a wrong length is found in a segment that is not the last" fault_is_found faulty 4
SINEBAR_STAGES=2 SINEBAR_UNRULY=long-axis ok "an axis that is no unit vector is found" fault_is_found ./unruly.so
SINEBAR_UNRULY=bad-exit ok "so is a port that ends badly" fault_is_found ./unruly.so

run check part.csv part.csv --bits 40 --period 50ms --format json
ok "cases with no verdict are counted" gives 3 'failed == ["campaign.undecided"] and f("campaign.bad") == 0'
run check part.csv absent.csv --machine absent.ini --machine table-ac --period 50ms --format json
ok "a machine that cannot be read is bad input" gives 2 '[.cases[].bad_input] == [true, false, true, true] and
    f("campaign.bad") == 3 and f("campaign.undecided") == 0'

run campaign --paths 1 --seed 206 --format json
ok "a campaign in which no path makes a job has no verdict" gives 3 'f("campaign.refused") == 1 and (.summary | test("shard") | not)'
run campaign --paths 3 --shard 4/4 --format json
ok "a shard with no path passes, and says that it is a shard" gives 0 '.summary | test("one shard")'

finish
