#!/usr/bin/env bash
# Each file that a command writes beside its report: whole or not at all, and never over an input.
# shellcheck source=tests/release/setting.sh
. "$(dirname "$0")/setting.sh"

cp "$release"/stored/{machine.ini,claims.ini,failure-1-1.csv} .
mv failure-1-1.csv earlier.csv
cp "$build_dir/tests/oracle/controllers/remote/.libs/unruly.so" port.so
echo "exec '$program' serve float" >port.sh
mkdir place

state() { find place -printf '%p %y %m %l\n' | sort && find place ./*.{csv,ini,sh,so} -type f -exec cksum {} + | sort; }

# harmless PATTERN ARGUMENT...: refused, and no file is changed, gone or new.
harmless() {
    local before
    before=$(state)
    refuses "$@" && [ "$(state)" = "$before" ]
}

# cramped BYTES PATTERN ARGUMENT...: likewise when no file may grow larger. A pipe has no such limit.
cramped() {
    local before said
    before=$(state)
    said=$(prlimit --fsize="$1" "$program" "${@:3}" 2>&1)
    status=$?
    echo "$said" >err
    [ "$status" -eq 2 ] && [[ $said == "sinebar: "*$2*"File too large"* ]] && [ "$(state)" = "$before" ]
}

# powerless COMMAND...: root too must then heed permissions.
powerless() { program=$scratch/powerless "$@"; }
drop=
[ "$(id -u)" -ne 0 ] || drop="setpriv --bounding-set=-dac_override --inh-caps=-dac_override"
printf '#!/bin/sh\nexec %s "%s" "$@"\n' "$drop" "$program" >powerless
chmod +x powerless

ln -s ../part.csv place/soft
ln part.csv place/hard
ln -s loop place/loop
ln -s none/file place/astray
echo earlier | tee place/file >place/protected
chmod 444 place/protected
mkdir -m 555 place/locked

# option_try OPTION ARGUMENT...: the refusals, all of which come before the work.
option_try() {
    local option=$1 file
    set -- "${@:2}" --machine machine.ini "$option"
    for file in part.csv place/soft place/hard machine.ini; do
        ok "$option spares the input $file" harmless "$file: is an input" "$@" "$file"
    done
    for file in place place/none/file place/file/file place/loop place/astray; do
        ok "$option cannot write $file" harmless "$file: cannot be written: ." "$@" "$file"
    done
    for file in place/protected place/locked/file; do
        if ./powerless --version >/dev/null 2>&1; then
            ok "$option may not write $file" powerless harmless "$file: cannot be written: Permission" "$@" "$file"
        else
            skip "root cannot give up its powers here"
        fi
    done
}

failing=(check "${job[@]}" --port joint-linear)
option_try --coefficients fit "${job[@]}"
option_try --mat sample "${job[@]}"
option_try --cut "${failing[@]}"
option_try --save-baseline gate "${job[@]}"

ok "the claims are an input" harmless 'is an input' "${failing[@]}" --claims claims.ini --cut claims.ini
ok "so is a library" harmless 'is an input' check "${job[@]}" --port ./port.so --cut port.so
ok "so is the base" harmless 'is an input' gate "${job[@]}" --base ./port.so --save-baseline port.so
ok "so is a baseline" harmless 'is an input' gate "${job[@]}" --baseline place/file --save-baseline place/file
ok "so is the script of a pipe" harmless 'is an input' check "${job[@]}" --port 'pipe:sh port.sh' --cut port.sh
ok "also for --mat" harmless 'is an input' sample "${job[@]}" --port 'pipe:sh port.sh' --mat port.sh

ok "--coefficients with no room" cramped 100 place/file fit "${job[@]}" --coefficients place/file
ok "nor is a new file left in part" cramped 100 place/new fit "${job[@]}" --coefficients place/new
ok "--cut with no room" cramped 20 place/file "${failing[@]}" --cut place/file
ok "a full device" harmless 'No space' fit "${job[@]}" --coefficients /dev/full
if run sample "${job[@]}" --mat /dev/null && grep -q 'needs libmatio' err; then
    skip "--mat needs libmatio"
else
    ok "--mat with no room" cramped 200 place/file sample "${job[@]}" --mat place/file
fi

# The first limit admits the path that is tried, and not the file with its first line.
campaign=(campaign --paths 1 --port linear --jobs 1 --out place)
echo earlier >place/failure-1-1.csv
ok "a kept failure with no room" cramped "$(($(wc -c <earlier.csv) - 20))" failure-1-1.csv "${campaign[@]}"
cp machine.ini place/failure-1-1.csv
ok "nor does it replace any of the machines" harmless 'failure-1-1.csv: is an input' \
    "${campaign[@]}" --machine place/failure-1-1.csv --machine head-table

search=(bench "${job[@]}" --cold 0 --search 1 --out place)
echo earlier >place/slowest-1-1.csv
ok "the slowest path with no room" cramped 100 slowest-1-1.csv "${search[@]}"
ln -sf ../part.csv place/slowest-1-1.csv
ok "nor does it replace the input" harmless 'slowest-1-1.csv: is an input' "${search[@]}"
rm place/slowest-1-1.csv && mkdir place/slowest-1-1.csv
ok "nor a folder" harmless 'slowest-1-1.csv: cannot be written' "${search[@]}"

fit=(fit "${job[@]}" --coefficients)
run "${fit[@]}" wanted
written() { run "${fit[@]}" "$1" && [ "$status" -eq 0 ] && [ -s wanted ] && cmp -s wanted "$2"; }
chmod 600 place/file
ln -s file place/link
ok "a link is followed" written place/link place/file
ok "and the file keeps its permissions" test -L place/link -a "$(stat -c %a place/file)" = 600
ln -s later place/ahead
ok "so is a link to a file that is not there yet" written place/ahead place/later
longest=$(printf %0255d 0)
ok "the longest name will do" written "$longest" "$longest"
echo earlier >log
"$program" "${fit[@]}" /dev/stdout >>log
ok "standard output is added to, and not replaced" cmp -s log <(echo earlier && cat wanted out)

# A report's cut.csv, as the input or the output of a later run.
rm -r place
run_plotless "${failing[@]}" --out place
ok "a failure's report has a cut" test -s place/cut.csv
ok "--cut is not put where the report would remove it" harmless 'another option' "${failing[@]}" --out place --cut place/cut.csv
ok "nor is --save-baseline" harmless 'another option' gate "${job[@]}" --out place --save-baseline place/results.json
ok "a batch spares a path that it found in the folder" harmless 'cut.csv: .*is an input' check place --out place

finish
