#!/usr/bin/env bash
# Seeded random programs with rotary words, that keep returning to the singular axis.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../support/tap.sh"

# A machine, its inner and outer letters, and the inner angle of its singular axis.
machines=('table-ac A C 0' 'head-head A C 0' 'head-table B C 0' 'nutating B C 0' 'table-ab A B 90')

# draw SEED INNER OUTER POLE: the program in random.ngc, and the angles of each block in words.
draw() {
    awk -v seed="$1" -v inner="$2" -v outer="$3" -v pole="$4" '
        function pick(n) { seed = seed * 16807 % 2147483647; return int(seed / 7) % n }
        BEGIN {
            split("G0,G94 G1 F9000,G93 G1 F60", moves, ",")
            split("0,0.25,-20,180,-360,500", turns, ",")
            print "G21 G90"
            for (n = 0; n < 8; n++) {
                a = pole + (pick(2) ? 0 : pick(2) ? 0.5 : pick(161) - 80)
                c += turns[1 + pick(6)]
                x += n == 1 ? 5 : pick(2) * (pick(21) - 10)
                print (n ? moves[1 + pick(3)] : "G0"), "X" x + 0, "Y0 Z0", inner a, outer c
                print a, c >"words"
            }
        }' >random.ngc
}

# Each rotary joint ends on its word, and travels as far as the words say: a wrong turn or solution
# adds or saves 180 degrees, and rounding the corners about the axis tolerance at each block.
follows_words() {
    run sample random.ngc "$@"
    tail -n +2 out | cut -d, -f12,13 | tr , ' ' >ticks
    [ "$status" -eq 0 ] && awk '
        function size(x) { return x < 0 ? -x : x }
        FNR == 1 { way = NR == 1 ? 1 : -1 }
        { for (j = 1; j <= 2; j++) {
              if (FNR > 1) travel[j] += way * size($j - at[way, j])
              at[way, j] = $j
        } }
        END { for (j = 1; j <= 2; j++)
                  if (!(size(at[1, j] - at[-1, j]) < 1e-4 && size(travel[j]) < 2)) exit 1 }' words ticks
}

first=$((${SINEBAR_SEED:-1} * 1000))
echo "# SINEBAR_SEED=${SINEBAR_SEED:-1}"
for ((seed = first; seed < first + $(rounds 10); seed++)); do
    read -r base inner outer pole <<<"${machines[seed % ${#machines[@]}]}"
    coordinates=$([ $((seed % 2)) -eq 0 ] && echo tip || echo joints)
    printf '%s\n' '[machine]' "base = $base" "[$inner]" 'velocity = 400' 'acceleration = 4000' \
        "[$outer]" 'velocity = 720' 'acceleration = 6000' >machine.ini
    draw "$seed" "$inner" "$outer" "$pole"
    options=(--machine machine.ini --coordinates "$coordinates" --plan --period 5ms)
    ok "program $seed on $base in $coordinates coordinates follows its words" follows_words "${options[@]}"
    run check random.ngc "${options[@]}" --format json
    ok "and keeps to the reference and the limits" gives 0 '.verdict == "pass"'
done

finish
