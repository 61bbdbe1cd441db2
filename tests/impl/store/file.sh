#!/usr/bin/env bash
# The coefficient file, from `sinebar fit` to a controller that has no fit.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../support/tap.sh"

controller=$build_dir/tests/impl/store/controller
stored=$source_dir/tests/impl/store/version-1

# gives_ticks FILE EXPECTED
gives_ticks() {
    "$controller" <"$1" >ticks.csv 2>err && tables_agree "$2" ticks.csv 1e-9
}

# loads PATH OPTION...
loads() {
    run fit "$@" --period 10ms --coefficients fit.txt && [ "$status" -eq 0 ] &&
        run sample "$1" --period 10ms --every 50 && cut -d, -f1,9- out >expected.csv &&
        gives_ticks fit.txt expected.csv
}

# rejects 'LINE: CAUSE' SED-SCRIPT
rejects() {
    sed -E "$2" "$stored.coefficients" | "$controller" >out 2>err
    [ $? -eq 2 ] && grep -q "^$1" err && [ ! -s out ]
}

links_no_fit() {
    nm -P "$1" >symbols && grep -q '^sb_motion_load T' symbols &&
        ! grep -E '^(sb_motion_fit|(position|orientation|rates|feed)_fit|(settle|knots|middle)_.*) ' symbols >out
}
links_fit() { ! links_no_fit "$1" && grep -q '^position_fit' out; }

ok "the controller links none of the fit" links_no_fit "$controller"
ok "the same test finds it in sinebar" links_fit "$program"

# Never make this file again: later versions must open it. Its ticks are the reference's.
ok "a stored file of version 1 gives its ticks" gives_ticks "$stored.coefficients" "$stored.csv"
{ printf '\xef\xbb\xbf' && sed 's/$/\r/' "$stored.coefficients" && echo; } >windows.txt
ok "also with a byte-order mark, CRLF and a blank line" gives_ticks windows.txt "$stored.csv"

for name in pole-crossing.csv pole-near-miss.csv pole-rest.csv holds-and-pivots.csv \
    feed-swings.csv uneven-steps.csv corners.cls; do
    ok "$name goes through a file" loads "$datasets/hard/$name"
done
ok "so does the reference's fit" loads "$datasets/side-milling.csv" --engine reference

line_of() { grep -n -m1 "^$1 " "$stored.coefficients" | cut -d: -f1; }
curve=$(line_of curve) piece=$(line_of piece) last=$(line_of checksum)
ok "another file" rejects '1: this is not' '1s/.*/x,y,z/'
ok "a later version" rejects '1: this library reads version 1' '1s/1/2/'
ok "a period of 0" rejects '2: a number is' '2s/ [0-9]+/ 0/'
ok "counts that do not add up" rejects '2: the paces do not add up' '3s/ [0-9]+/ 99/'
ok "a negative time" rejects '3: a pace has' '3s/[^ ]+$/-1/'
ok "a missing line" rejects "$((piece - 1)): another kind" "${curve}d"
ok "a missing number" rejects "$curve: a number is" "${curve}s/ [^ ]+$//"
ok "an axis that is no unit vector" rejects "$curve: a curve has" "${curve}s/[^ ]+$/2/"
ok "a line that is too long" rejects "$curve: the line is too long" "${curve}s/.*/&&&&&&/"
ok "NaN" rejects "$piece: a piece has" "${piece}s/[^ ]+$/nan/"
ok "a piece out of order" rejects "$piece: the pieces are not" "${piece}s/ 0/ 1/"
ok "a file cut short" rejects "$piece: the text ends" "${piece}q"
ok "a changed number" rejects "$last: the checksum is wrong" "${piece}s/[^ ]+$/1/"
ok "more after the end" rejects "$((last + 1)): there is more" "${last}p"

cp "$datasets/five-points.csv" path.csv
ok "an external port has no coefficients" refuses 'cannot give' fit path.csv --port float --coefficients report
ok "the input is not replaced" refuses 'is an input' fit path.csv --coefficients path.csv
ok "a missing folder is named" refuses 'no/fit: cannot be written' fit path.csv --coefficients no/fit

finish
