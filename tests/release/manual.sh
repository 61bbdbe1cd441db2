#!/usr/bin/env bash
# Run each command that the manual or --help shows, on small files of the names that it uses.
# The fenced blocks of docs/porting.md are run by tests/examples/guide.sh.
# shellcheck source=tests/examples/setting.sh
. "$(dirname "$0")/../examples/setting.sh"

sanitized_finish "the manual's commands take too long"

# commands_of PAGE: those in its indented blocks, each on one line and without its comment.
commands_of() {
    awk '/^```/ { fenced = !fenced } !fenced && sub(/^    /, "")' "$1" |
        sed -e ':join' -e '/\\$/ { N; s/ *\\\n */ /; b join; }' -e 's/^\$ //' -e 's/  *# .*//' |
        grep -E '^([A-Z_]+=[^ ]+ )*(\./|\.ci/|build/|examples/|tests/|/usr/|(sinebar|make|autoreconf|mkdir|gcovr|gdb|taskset|halsampler|cyclictest|target-program|scp|ssh-keygen|echo|printf) )'
}

# stand_in NAME SCRIPT
stand_in() { printf '#!/bin/bash\n%s\n' "$2" >"bin/$1" && chmod +x "bin/$1"; }

mkdir -p bin build/tests/zoo programs tests/zoo
ok "the example ports build" examples_make chain.so sampler.so chain

# The last of an option counts, so this makes a long job short. Plots have tests of their own.
# shellcheck disable=SC2016
stand_in sinebar 'case "$*" in
*--help) ;;
campaign*) set -- "$@" --paths 64 ;;
bench*--paced*) set -- "$@" --duration 50ms --priority 0 --cold 0 --search 1 ;;
bench*) set -- "$@" --period 20ms --cold 0 --search 1 ;;
gate*--base\ *) set -- "$@" --budget 0.1 ;;
compare*side-milling*) set -- "$@" --period 50ms ;;
esac
exec "'"$program"'" "$@"'
stand_in gnuplot 'echo "<svg></svg>"'
# shellcheck disable=SC2016
{
    stand_in gdb 'shift; "${@/myport/examples\/sampler}" <inputs.txt >/dev/null'
    stand_in ssh 'exec "${@: -1}"'
    stand_in scp 'cp examples/chain "${2#*:}"'
    stand_in ssh-keygen 'echo key >"${@: -1}.pub"'
    stand_in taskset 'exec "${@:3}"'
}
stand_in halsampler "sinebar sample part.ngc --machine \${MACHINE:-mill.ini} | awk -F, 'NR > 1 { print \$1, \$9, \$10, \$11, \$12, \$13 }'"
stand_in target-program 'exec python3 examples/port.py'
PATH=$PWD/bin:$PATH HOME=$PWD
ln -s prefix .local
ln -s ../bin/sinebar build/
ln -s "$build_dir/tests/zoo/.libs" build/tests/zoo/
ln -s "$source_dir/tests/zoo/paths" tests/zoo/
ln -s "$datasets" examples/chain .
mv chain mill
for port in myport old new a b; do
    cp examples/chain.so $port.so
done
printf 'x,y,z,i,j,k\n0,0,0,0.6,0,0.8\n2,0.5,0,0.48,0.36,0.8\n' | tee part.csv day.csv >programs/one.csv
printf 'FEDRAT/400\nGOTO/0,0,0,0.6,0,0.8\nGOTO/2,0.5,0,0.48,0.36,0.8\n' | tee part.cls >extra.cls
printf 'G21 G90\nG0 X0 Y0 Z0 A20 C10\nG1 X2 Y0.5 A21 C12 F400\nM2\n' >part.ngc
printf '[machine]\nbase = table-ac\n[C]\nvelocity = 40 rpm\n' >mill.ini
printf '[proved]\nfeed.min >= 390 mm/min\n' >claims.ini
mkdir three-axis
printf 'G0 X0 Y0 Z0\nG1 X2 F240\n' >three-axis/part.nc
printf '[machine]\nbase = xyz\n' >three-axis/mill.ini
# One step of 0.004 mm a millisecond, from rest to rest.
awk 'BEGIN {
    print "t,Left,Back,Up" >"three-axis/scope.csv"
    for (i = -10; i <= 510; i++) {
        steps = i < 0 ? 0 : (i > 500 ? 500 : i)
        printf "%.5f %d, 0, 0, 0\n", 1 + i / 1000, steps >"three-axis/run.steps"
        printf "%.3f,%.6f,0,0\n", 1 + i / 1000, steps * 0.004 >"three-axis/scope.csv"
    }
}'
for k in 1 2; do
    sinebar check part.csv --shard $k/2 --format json >shard-$k.json
done

# ends_with PATTERN FOLDER COMMAND: its exit status matches.
ends_with() {
    (cd "$2" && bash -c "$3") >out 2>err </dev/null
    status=$?
    [[ $status =~ $1 ]]
}

# with PROGRAM COMMAND...
with() { if command -v "$1" >/dev/null; then "${@:2}"; else skip "$1 is not installed"; fi; }

# Whatever is not run here is run elsewhere, or is no part of sinebar.
command_try() {
    local folder=$1 command=$2
    case $command in
    ./bootstrap* | .ci/* | autoreconf* | ./configure* | "make -C build "* | *build-coverage* | gcovr*) ;; # builds
    tests/fuzz/* | *tests/mutation/* | cyclictest* | *slurm.sh*) ;;
    *linuxcnc.so*) ;; # tests/examples/linuxcnc.sh
    *parallel.sh*) with parallel ok "$command" ends_with '^0$' . "SINEBAR=sinebar ${command/ 64 / 2 }" ;;
    *baseline*) with valgrind ok "$command" ends_with '^0$' . "$command" ;;
    *"--path part.nc "*) ok "$command" ends_with '^0$' three-axis "$command" ;;
    *SINEBAR_MISTAKE*) ok "$command" ends_with '^1$' . "$command" ;;
    *"sinebar gate"* | *--paced*) ok "$command" ends_with '^[013]$' . "$command" ;; # a timing
    *) ok "$command" ends_with '^0$' "$folder" "$command" ;;
    esac
}

declare -A tried
page_try() {
    while IFS= read -r command; do
        [ -n "${tried[$command]:-}" ] || command_try "$1" "$command"
        tried[$command]=yes
    done
}
for page in "$source_dir"/docs/*.md "$source_dir/README.md"; do
    page_try . < <(commands_of "$page")
done
page_try examples < <(commands_of "$source_dir/examples/README.md")
MACHINE=linuxcnc-xyzac halsampler >run.halsampler 2>err
page_try . < <("$program" --help | sed -n '/^Examples:/,$s/^  //p')
ok "commands were found" test "${#tried[@]}" -gt 60

links_hold() {
    local page link
    for page in "$source_dir"/{README.md,docs/*.md,examples/README.md,datasets/README.md}; do
        while IFS='#' read -r link heading; do
            link=$(dirname "$page")/${link:-$(basename "$page")}
            [ -e "$link" ] && { [ -z "$heading" ] || sed -n 's/^#* //p' "$link" | tr 'A-Z ' 'a-z-' |
                tr -cd 'a-z0-9_\n-' | grep -qx -- "$heading"; } || echo "$page: $link#$heading"
        done < <(sed "s/\`[^\`]*\`//g" "$page" | grep -oP '\]\(\K[^):]+(?=\))')
    done >err
    [ ! -s err ]
}
ok "every link leads to a file, and to its heading" links_hold

finish
