#!/usr/bin/env bash
# Names and comments stay text in every output. If any of it is run, it makes a file named canary.
# shellcheck source=tests/release/setting.sh
. "$(dirname "$0")/setting.sh"

# shellcheck disable=SC1003,SC2016
active='`>canary`$(>canary)'\''"<script>]]>&#x|\# SKIP # TODO *a*[b](c)@m{^_},=1;+1,"@1,-a %s\'
name=$active$'\nok 9\nBail out!\n\e[2J\xff'
shown=$active'\nok 9\nBail out!\x1b[2J'
shown=${shown/out!/out!\\n}$'\xef\xbf\xbd'

path=-$name.csv machine=+$active.ini claims=@$name.ini port="=$name.so" folder=-$name
{ echo "# $active" && cat part.csv; } >"./$path"
{ echo "# $active" && echo $'[machine]\nbase = table-ac'; } >"$machine"
printf '[every-tick]\nerror.tip <= 1 nm # %s\n' "$active" >"$claims"
cp "$build_dir/tests/oracle/controllers/remote/.libs/unruly.so" "$port"
setup=("${quick[@]}" --machine "$machine")

reads() { python3 "$release/markup.py" "$@" 2>err; }

# tame FILE...: UTF-8 with no control characters, and no line that a name has started.
tame() {
    cat -- "$@" >all && [ -s all ] && iconv -f UTF-8 -t UTF-8 all >/dev/null &&
        ! LC_ALL=C grep -aqE $'[\x01-\x09\x0b-\x1f]|^ok 9$|^Bail' all
}

# said STATUS: the last run had it, and showed the name tamely.
said() { [ "$status" -eq "$1" ] && tame out err && grep -qF -- '>canary' out err; }

# tap_counts FILE: prove and Automake's driver see each point as it is, with no directive.
tap_counts() {
    local points failed
    points=$(grep -cE '^(not )?ok [0-9]+ - ' "$1") failed=$(grep -c '^not ok' "$1")
    prove --exec cat "$1" >err 2>&1
    grep -q "Tests: $points Failed: $failed)" err && ! grep -qiE 'todo|skip|parse err|bail' err &&
        sh "$source_dir/build-aux/tap-driver.sh" --test-name t --log-file t.log --trs-file t.trs -- cat "$1" >err &&
        [ "$(grep -c '^:test-result: FAIL' t.trs)" -eq "$failed" ] &&
        [ "$(grep -c '^:test-result: PASS' t.trs)" -eq $((points - failed)) ]
}

# replays COMMAND WORD...: a shell hands sinebar each of these words, byte for byte.
replays() {
    local word given=()
    # shellcheck disable=SC2317
    sinebar() { given=("$@"); }
    eval "$1" || return
    for word in "${@:2}"; do
        [[ $(printf '\1%s\1' "${given[@]}") == *$'\1'"$word"$'\1'* ]] || return
    done
}

# The gate writes every format at once. This port fails, so there is a diagnosis too.
SINEBAR_UNRULY=bad-exit run_plotless gate "${setup[@]}" --period 20ms --port "$port" --base "$port" --out "$folder" -- "$path"
ok "gate: text" said 1
mv -- "$folder" gate
ok "gate: no file has a stray byte or line" tame gate/*
ok "gate: the page, JUnit and Markdown" reads "$shown" gate/{index.html,junit.xml,summary.md}
ok "gate: TAP" tap_counts gate/results.tap
# shellcheck disable=SC2016
ok "gate: JSON has the names" test "$(jq --arg path "$path" --arg machine "$machine" \
    '.subject == $path and .inputs.machine == $machine' gate/results.json)" = true
for source in "jq -r .diagnosis.replay gate/results.json" "sed -n s/^#.command:.//p gate/results.tap" "tail -n 1 gate/summary.md"; do
    ok "gate: the command from $source" replays "$($source)" "./$path" "$machine" "$port"
done

run_plotless check "${setup[@]}" --port joint-linear --claims "$claims" --out "$folder" --cut "-$name.cut" -- "$path"
ok "check: text" said 1
mv -- "$folder" check
ok "check: the certificate" reads "@$shown.ini" check/index.html
ok "check: the replay" replays "$(sed -n 's/^  replay      //p' out)" "./$path" "$machine" "$claims"
replay=$(sed -n 's/^  replay cut  //p' out)
eval "run ${replay#sinebar } --format json"
ok "check: the cut's replay fails again" gives 1 .diagnosis

# A batch has names in its test points. merge renders its results again at no cost.
mkdir -- "$folder"
cp -- "./$path" "./$folder/$path"
echo "$active" | tee "./$folder/=$name.csv" "./$folder/$name.cls" "./$folder/$name.ngc" >"./$folder/$name"
run_plotless check "${setup[@]}" --shard 1/1 --out "+$name" -- "$folder"
ok "batch: text" said 2
for format in tap:tap junit:xml markdown:md; do
    "$program" merge "+$name" --format "${format%:*}" >"merged.${format#*:}"
done
cp "+$name/index.html" batch.html
ok "batch: no file has a stray byte or line" tame merged.* batch.html
ok "batch: the page, JUnit and Markdown" reads "$shown" batch.html merged.{xml,md}
ok "batch: TAP" tap_counts merged.tap
ok "batch: one case passes, and three do not" test "$(grep -c '^ok.*SKIP' merged.tap) $(grep -c '^not ok.*TODO' merged.tap)" = "1 3"
ok "batch: a case's replay" replays "$(jq -r '.cases[1].replay' "+$name/results.json")" "./$folder/=$name.csv" "$machine"

run compare "${setup[@]}" --only builtin --port "$port" --out "$folder.plots" -- "$path"
ok "compare: text" said 0
mv -- "$folder.plots" compare
ok "compare: no file has a stray byte or line" tame compare/*.{csv,gp,dat,tap}
ok "compare: CSV and the page" reads "$shown" compare/{compare.csv,index.html}
if command -v gnuplot >/dev/null; then
    redraw() { (cd compare && rm feed.svg && gnuplot feed.gp) && reads "=${active:0:30}" compare/feed.svg; }
    ok "compare: gnuplot draws the name as it is" redraw
else
    skip "the plots were NOT drawn; install gnuplot"
fi

run campaign --paths 1 --jobs 1 --port linear --machine "$machine" --out "$folder.kept"
ok "campaign: text" said 1
cp "./$folder.kept/failure-1-1.csv" kept.csv
ok "campaign: the kept file's options" replays "sinebar $(sed -n '1s/^# //p' kept.csv)" "$machine"
replay=$(jq -r '.cases[0].replay' "./$folder.kept/results.json")
eval "run ${replay#sinebar } --format json"
ok "campaign: the replay fails again" gives 1 .diagnosis

run bench "${setup[@]}" --port "$port" --cold 0 --search 1 --format json -- "$path"
ok "bench: the slowest path's first line" replays "$(sed -n '1s/^# //p' slowest-1-1.csv)" "$machine" "$port"
ok "bench: the same in JSON" replays "$(jq -r .inputs.search_replay out)" "$machine" "$port"
ok "the kept files are tame" tame kept.csv slowest-1-1.csv
ok "and hold no formula" reads '>canary' kept.csv slowest-1-1.csv
run points slowest-1-1.csv
ok "and their first line is only a comment" cmp -s out <(tail -n +2 slowest-1-1.csv)

run fixture "${setup[@]}" --max-tilt 0 --max-shift 0 -- "$path"
ok "fixture: text" said 0
run fixture "${setup[@]}" --max-tilt 0 --max-shift 0 --format json -- "$path"
ok "fixture: the command that confirms it" replays "$(jq -r '.notes[]' out | sed -n 's/^To confirm[^:]*: //p')" "./$path" "$machine"

"$program" sample "${setup[@]}" -- "$path" >"=$name.trace" 2>err
run audit "=$name.trace" --path "$path" "${setup[@]}"
ok "audit: text" said 0
run prove "${setup[@]}" --width 0.5 --claims "$claims" -- "$path"
ok "prove: text" said 0

# These print numbers alone, so the names change nothing.
cp -- "$path" plain.csv
for command in points fit sample vectors "plan --schedule"; do
    read -r -a words <<<"$command"
    run "${words[@]}" "${setup[@]}" -- "$path"
    ok "$command: the same output" cmp -s out <("$program" "${words[@]}" plain.csv "${quick[@]}" 2>/dev/null || echo failed)
done
for command in check prove points fit sample vectors plan fixture compare bench gate merge serve; do
    run "$command" -- "-$name.none"
    ok "$command: a missing file's message" said 2
done
run fit "${job[@]}" --port "pipe:$name'"
ok "a pipe's command goes to no shell" said 2

ok "nothing was run" test -z "$(find . -name canary)"
(eval ": ${active%%\'*}")
ok "though the text would have shown it" test -e canary

finish
