#!/usr/bin/env bash
# Each set of stages, on a pipe and as test vectors; and the checks of ports that give values alone.
# shellcheck source=tests/oracle/controllers/remote/setting.sh
. "$(dirname "$0")/setting.sh"

checked() { gives 0 "[.checks[].name] | ($1)"; }

try unruly.so
ok "a whole chain has its fit, counts, kinematics and time checked" \
    checked 'contains(["fit.length_error", "error.rounding", "jacobian.disagreement", "sweep.tip_error", "servo.worst"])'
ok "but nothing passes on derivatives that it did not give" \
    checked 'map(select(test("continuity|speed_disagreement|joint.*disagreement"))) == []'
ok "and those figures have no reference beside them" gives 0 '.figures["position.speed_error"] | has("reference") | not'
ok "the library's digest is an input" gives 0 ".inputs.port_sha256 == \"$(sha256sum <unruly.so | cut -c 1-64)\""
mv out library.json
try literal
ok "no bit is lost on the way" gives 0 ".figures[\"error.tip\"] == $(jq '.figures["error.tip"]' library.json)"

SINEBAR_STAGES=2 try unruly.so --machine nutating
ok "a sampler alone is not credited with a fit, kinematics or counts" \
    checked 'map(select(test("^(fit|sweep|jacobian|error.rounding)"))) == [] and contains(["error.axis_length"])'
SINEBAR_STAGES=2 try unruly.so --bits 90 --period 10ms
ok "the reference's kinematics in plain MPFR serve too" gives 0 'f("error.tip") < 1e-12'
SINEBAR_STAGES=2 SINEBAR_UNRULY=long-axis try unruly.so
ok "an axis that is no unit vector fails" gives 1 'failed | index("error.axis_length")'
SINEBAR_STAGES=4 SINEBAR_UNRULY=early-hold try unruly.so
ok "kinematics that hold the outer joint too soon fail the sweep" \
    gives 1 'failed == ["sweep.tip_error", "sweep.axis_error", "sweep.error_growth"]'
SINEBAR_UNRULY=lever try unruly.so
ok "an inverse with a wrong slope fails the Jacobian" gives 1 'failed | index("jacobian.disagreement")'

for stages in 15:fit,sampler,kinematics,counts{,\,segments\,inverse} 2:sampler 12:kinematics,counts; do
    "$program" vectors "${job[@]}" --stages "${stages#*:}" >inputs
    SINEBAR_STAGES=${stages%:*} "$program" serve unruly.so <inputs >outputs
    try file:outputs --jobs 3
    ok "test vectors for ${stages#*:} pass" gives 0 '.verdict == "pass"'
done
{ echo '# board ready' && cat outputs; } | sed 's/$/\r/' | iconv -t UTF-16 >saved
try file:saved
ok "so do their outputs in UTF-16, with a comment" gives 0 '.verdict == "pass"'
head -n 102 outputs >short
try file:short
ok "outputs that are cut short fail" gives 1 '.diagnosis.last_good_tick == 99 and (.diagnosis.cause | test("line 102"))'
ok "outputs for other inputs are refused" refuses "answers other inputs" check part.csv --port file:outputs
ok "so is the file of inputs" refuses "where 'port 1'" check "${job[@]}" --port file:inputs
ok "--cut does not replace the outputs" refuses "is an input" check "${job[@]}" --port file:outputs --cut outputs
ok "impossible stages are refused" refuses "needs the sampler" vectors part.csv --stages fit,kinematics

"$program" sample "${job[@]}" --port literal --ticks 700: --every 100 >expected
run sample "${job[@]}" --port unruly.so --ticks 700: --every 100
ok "sample prints a library's ticks" cmp -s out expected
"$program" fit "${job[@]}" >expected
run fit "${job[@]}" --port unruly.so
ok "and fit its segments" cmp -s out expected
SINEBAR_STAGES=2 ok "if it has any" refuses "gives no segments" fit "${job[@]}" --port unruly.so

finish
