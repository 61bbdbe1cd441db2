#!/bin/sh
# usage: manual.sh PROGRAM DOCDIR
# Write the man page from the program's own help, so that the two cannot differ.
set -eu
program=$1

verbatim() {
    echo .nf
    sed -e 's/\\/\\e/g' -e 's/-/\\-/g' -e "s/^[.']/\\\\\\&&/"
    echo .fi
}

cat <<END
.TH SINEBAR 1 "" "$("$program" --version)" "User Commands"
.SH NAME
sinebar \\- test oracle and benchmark suite for five-axis CNC motion
.SH SYNOPSIS
.B sinebar
.I COMMAND
.RI [ PATH ]
.RI [ OPTION ...]
.SH DESCRIPTION
sinebar compares a controller's joint commands with an arbitrary-precision reference at every tick.
A tool path is CSV, APT or G-code.
Files and options use mm, degrees and mm/min.
.PP
END
"$program" --help | sed -n '/^Commands:/,/^$/p; /^Built-in/,/^$/p' | verbatim
echo .SH COMMANDS
for command in $("$program" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p'); do
    echo ".SS $command"
    "$program" "$command" --help | sed '/^Exit status/d' | verbatim
done
cat <<END
.SH EXIT STATUS
.TP
.B 0
All checks hold.
.TP
.B 1
A check fails.
.TP
.B 2
Bad usage or input, or an output that could not be written.
.TP
.B 3
No verdict: a proof is undecided, or a timing is too noisy.
.SH SEE ALSO
The manual is in
.IR $2 .
.BR gnuplot (1)
draws the plots.
END
