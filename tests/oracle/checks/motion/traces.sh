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

# gcode BLOCK...: write part.ngc, a block a line.
gcode() {
    printf '%s\n' "$@" >part.ngc
}

# drive POINT...: write run.txt, the ticks and x y z A C of going through the points at $stride
# (0.02) a tick. A point that is given twice is a rest of 100 ticks. In place of a point,
# "w500" is a rest of 500 ticks, and "f600" sets the feed from there on, in mm/min.
drive() {
    printf '%s\n' "$@" | awk -F, -v stride="${stride:-0.02}" '
    sub(/^f/, "") { stride = $0 / 60000; next }
    {
        sub(/^r/, "")
        rest = 100
        if (sub(/^w/, "")) {
            rest = $0 + 0
            for (j = 1; j <= 5; j++) $j = at[j]
        }
        size = 0
        for (j = 1; j <= 5; j++) size += ($j - at[j]) ^ 2
        n = NR == 1 ? 1 : (size == 0 ? rest : int(sqrt(size) / stride + 0.999))
        for (i = 1; i <= n; i++) {
            printf "%d", tick++
            for (j = 1; j <= 5; j++) printf " %.6f", at[j] + ($j - at[j]) * i / n
            print " "
        }
        for (j = 1; j <= 5; j++) at[j] = $j
    }' >run.txt
}

# record POINT...: the same, from rest to rest.
record() {
    drive "$1" w10 "${@:2}" w10
}

# thin CONDITION: keep the rows of run.txt at which this awk condition on `tick` holds. They have times.
thin() {
    awk '{ tick = $1; $1 = sprintf("%.3f", tick / 1000) } '"$1" run.txt >thin.txt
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

# judge OPTION...: audit run.txt, with nothing left to guess.
judge() {
    audit run.txt --columns "${columns:-tick,x,y,z,A,C}" --period 1ms "$@"
}

# verdict STATUS DESCRIPTION FILTER, of the last run. Beside what `gives` has, the filter may use
# line(NAME), where a figure is; judged(NAME); and says(PATTERN), of the verdict's sentence.
verdict() {
    ok "$2" gives "$1" 'def line(name): .figures[name].at.line;
        def judged(name): .checks | any(.name == name);
        def says(pattern): .summary | test(pattern);
        '"$3"
}

# passes DESCRIPTION CHECK [FILTER]: the last run passed, and made this check.
passes() {
    verdict 0 "$1" "judged(\"$2\") and (${3:-true})"
}

# fails DESCRIPTION 'CHECK...' [FILTER]: these checks of the last run did not pass, and no others.
fails() {
    verdict 1 "$1" "(failed | join(\" \")) == \"$2\" and (${3:-true})"
}

# undecided DESCRIPTION 'CHECK...' [FILTER]: likewise, where that leaves no verdict.
undecided() {
    verdict 3 "$1" "(failed | join(\" \")) == \"$2\" and (${3:-true})"
}

# catches DESCRIPTION CHECK [FILTER]: this check of the last run failed, whatever else did.
catches() {
    verdict 1 "$1" "(.checks | any(.name == \"$2\" and .verdict == \"fail\")) and (${3:-true})"
}
