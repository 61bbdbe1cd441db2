# shellcheck shell=bash
# A short job, and a library to run on it.
# shellcheck source=tests/support/tap.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../../support/tap.sh"

head -n 4 "$datasets/side-milling.csv" >part.csv
cp "$build_dir/tests/oracle/controllers/remote/.libs/unruly.so" .
ln -s "$program" sinebar
job=(part.csv --feed 2000)

# try SPEC [OPTION...]
try() { run check "${job[@]}" --format json --port "$@"; }
