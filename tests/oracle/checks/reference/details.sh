#!/usr/bin/env bash
# Which checks a run has, and what a failing one says.
# shellcheck source=tests/oracle/controllers/remote/setting.sh
. "$(dirname "$0")/../../controllers/remote/setting.sh"

job+=(--period 20ms)

# says CHECK TEXT
says() { gives 1 "any(.checks[]; .name == \"$1\" and (.detail | contains(\"$2\")))"; }

try builtin --oracle mpfr
ok "plain MPFR has no expansions to judge" gives 0 '.figures["reference.expansion_error"] == null'
ok "and a pass counts no ticks beyond a limit" gives 0 'all(.checks[]; .detail // "" | contains("beyond") | not)'
program=$build_dir/tests/support/faulty SINEBAR_FAULT=shift SINEBAR_FAULT_TICK=9 try faulty
ok "a failure counts them" says error.tip "Ticks beyond the limit: 1. The first is tick 9."

SINEBAR_UNRULY=bad-exit try unruly.so
ok "a fault is described" says port.faults "status 7"
try "pipe:sh -c './sinebar serve float | head -n 1'"
ok "a port that breaks down in its fit has not refused the job" gives 1 'failed == ["port.faults"]'
SINEBAR_STAGES=2 SINEBAR_UNRULY=no-ticks try unruly.so
ok "a sampler that gives no tick has no errors to judge" gives 1 'failed == ["error.ticks"] and
    .figures["error.axis_length"] == null and .figures["error.tip"] == null'
SINEBAR_STAGES=2 try unruly.so
ok "a port with no counts has every check of its ticks but their rounding" gives 0 '
    ["error.tip", "error.axis", "error.rounding"] - [.checks[].name] == ["error.rounding"]'
program=$build_dir/tests/support/faulty SINEBAR_FAULT=missing-tick try faulty --shard 1/1
ok "a shard fails by itself when a tick is missing" gives 1 'failed == ["error.ticks"]'

finish
