#!/usr/bin/env bash
# sinebar prove: its bounds, its verdicts, and what has no bound.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../../support/tap.sh"

prove() { run prove "$@" --period 20ms --format json; }
proved='[.figures | to_entries[] | select(.value.basis == "proved")]'
unbounded="[${proved}[] | select(.value.upper == null).key]"
outcomes() { gives "$1" "[.checks[] | select(.claim).outcome] == [$2]"; }
claim() { printf '%s\n' '[proved]' "$@" >claims.ini; }

prove "$datasets/side-milling.csv" --claims "$datasets/claims/side-milling.ini"
ok "the thesis's claims are proved" gives 0 '[.checks[] | select(.claim).outcome][:6] | all(. == "proved")'
ok "17 figures are within 0.1 %, each with a witness" gives 0 "$proved"' | length == 17 and
    all(.value | .lower <= .upper and .upper <= 1.001 * .lower and .at.line > 1)'
ok "the value is the safe end" gives 0 '.figures | .["feed.min"].value == .["feed.min"].lower and .["feed.max"].value == .["feed.max"].upper'
ok "Arb's version is recorded" gives 0 '.inputs.arb | test("FLINT [0-9]")'

sanitized_finish "the rest is too long"

head -n 5 "$datasets/side-milling.csv" >part.csv
prove part.csv --width 1e-8 --jobs 1
jq "$proved" out >one
exact=$(jq '.figures["joint.C.velocity"].lower' out)
prove part.csv --width 1e-8 --jobs 3
ok "the bounds do not depend on the threads" test -s one -a "$(jq "$proved" out)" = "$(cat one)"

claim "joint.C.velocity <= $(jq -n "$exact * 1.000001") deg/s"
prove part.csv --claims claims.ini
ok "a limit a millionth above the maximum is proved" outcomes 0 '"proved"'
prove part.csv --claims claims.ini --budget 1e-6
ok "and with no budget is undecided" outcomes 3 '"undecided"'
claim "joint.C.velocity <= $(jq -n "$exact * 0.999999") deg/s"
prove part.csv --claims claims.ini
ok "one a millionth below is refuted" outcomes 1 '"refuted"'
prove part.csv --budget 1e-6
ok "when the budget ends there is no verdict, and the bounds so far hold" gives 3 "(.figures[\"joint.C.velocity\"] |
    .lower <= $exact * 1.00000001 and $exact <= .upper) and any(.checks[]; .detail // \"\" | test(\"budget ran out\"))"
ok "each figure that is still wide is undecided" gives 3 '["joint.C.acceleration", "orientation.speed_error"] - failed == []'
claim 'joint.C.acceleration <= 20 deg/s^2'
prove part.csv --claims claims.ini
ok "the stop at a job's end refutes a claim that its curve keeps" gives 1 \
    '.checks[0].outcome == "refuted" and f("joint.C.acceleration") < 20'

in_proofs='[.checks[] | select(.section == "proofs" and .verdict != "pass") | [.name, .verdict]]'
printf '[machine]\nbase = table-ac\n[C]\nvelocity = 100000\n' >limited.ini
prove "$source_dir/tests/oracle/checks/proofs/spike.csv" --machine limited.ini
ok "a spike beyond the machine's limit fails" gives 1 "$in_proofs"' == [["joint.C.velocity", "fail"]]'
# shellcheck disable=SC2016
ok "by its lower bound, with a replay" gives 1 '.figures["joint.C.velocity"].lower as $lower |
    any(.checks[]; .section == "proofs" and .verdict == "fail" and .value == $lower and .replay)'
prove part.csv --speed-tolerance 1e-5
ok "--speed-tolerance is judged by proof" gives 0 'any(.checks[]; .section == "proofs" and .name == "position.speed_error" and .limit == 1e-5)'
prove part.csv --machine "$datasets/machines/fan-limits.ini" --plan --feed 3000
ok "a planned path is proved to keep its limits" gives 0 '[.checks[] | select(.section == "proofs")] | length == 7'

printf 'x,y,z\n0,0,0\n10,0,0\n20,0,0\n' >line.csv
prove line.csv
ok "on the singular axis, a line proves with its zeros" gives 0 "$unbounded"' == [] and f("joint.C.velocity") < 1e-9
    and f("position.speed_error") < 1e-15 and f("singularity.distance") == 0 and (f("joint.X.velocity") | near(400 / 60; 1e-9))'
prove line.csv --machine table-ab --width 1e-9
ok "a distance of 90 degrees is as narrow as any" gives 0 'f("singularity.distance") | near(90; 1e-9)'
printf 'x,y,z\n0,0,0\n10,0,0\n10,10,0\n' >corner.csv
prove corner.csv --corner-angle 30
ok "a corner with no ramp has no bound for the joints that turn it" gives 0 "$unbounded"' ==
    ["joint.X.acceleration", "joint.Y.acceleration"] and any(.notes[]; test("line 2 two runs meet"))'
claim 'joint.X.acceleration <= 1e9 mm/s^2' 'joint.X.velocity <= 7 mm/s'
prove corner.csv --corner-angle 30 --claims claims.ini
ok "a claim on one is undecided, and others are still proved" outcomes 3 '"undecided", "proved"'

sed 's/0.000001/0/' "$source_dir/tests/oracle/checks/proofs/spike.csv" >crossing.csv
claim 'feed.max <= 1e6 mm/min'
prove crossing.csv --machine limited.ini --claims claims.ini
ok "an undecided proof casts no doubt on a claim" outcomes 3 '"proved"'
ok "it shows its limit, and says why" gives 3 'any(.checks[]; .section == "proofs" and .verdict == "undecided" and
    (.limit | near(100000; 1e-9)) and (.detail | test("singular")))'
ok "a crossing bars the joints' rates, so a limit has no verdict" gives 3 "($unbounded | length) == 10
    and $in_proofs"' == [["joint.C.velocity", "undecided"]] and .figures["singularity.distance"].upper <= 1e-9'
printf 'x,y,z,i,j,k\n0,0,0,1,0,0.2\n10,0,0,1,0,0\n' >edge.csv
prove edge.csv --machine "$datasets/machines/nutating.ini"
ok "so does the edge of reach" gives 0 "($unbounded | length) == 10"' and any(.notes[]; test("line 2 .* edge of"))'

# The screening's second differences are mere rounding on these, and must not be taken for samples.
for step in 01 02 05 1; do
    printf 'FEDRAT/3000,MMPM\nGOTO/50,0,0,%s\nGOTO/50.%s,0.005,0,%s\n' \
        0.538985545,0.196174695,0.819152044 $step 0.538998979,0.196179585,0.819142033 >short.apt
    prove short.apt
    ok "a move of 0.$step mm is proved" gives 0 'f("joint.A.acceleration") < 1e-9'
done

finish
