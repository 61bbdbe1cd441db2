# shellcheck shell=bash
# Programs, and a plain controller to record.
# shellcheck source=tests/support/tap.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../../support/tap.sh"

# program POINT...: write part.ngc. A point is X,Y,Z[,A,C]; an "r" before it makes a rapid.
# The Nth point is on line N.
program() {
    printf '%s\n' "$@" | awk -F, '{
        rapid = sub(/^r/, "") || NR == 1
        printf "G%d X%s Y%s Z%s A%s C%s F1200\n", !rapid, $1, $2, $3, $4 + 0, $5 + 0
    }' >part.ngc
}

# drive POINT...: write run.txt, the ticks and x y z A C of going through the points at $stride
# (0.02) a tick. A point that is given twice is a rest of 100 ticks.
drive() {
    printf '%s\n' "$@" | awk -F, -v stride="${stride:-0.02}" '{
        sub(/^r/, "")
        size = 0
        for (j = 1; j <= 5; j++) size += ($j - at[j]) ^ 2
        n = NR == 1 ? 1 : (size == 0 ? 100 : int(sqrt(size) / stride + 0.999))
        for (i = 1; i <= n; i++) {
            printf "%d", tick++
            for (j = 1; j <= 5; j++) printf " %.6f", at[j] + ($j - at[j]) * i / n
            print " "
        }
        for (j = 1; j <= 5; j++) at[j] = $j
    }' >run.txt
}

# audit TRACE OPTION...: against part.ngc, as JSON.
audit() {
    run audit "$@" --path part.ngc --format json --machine "${machine:-linuxcnc-xyzac}"
}

# limited LINE...: write limits.ini, the LinuxCNC machine with these lines, and use it.
limited() {
    printf '%s\n' '[machine]' 'base = linuxcnc-xyzac' "$@" >limits.ini
    machine=limits.ini
}
