# shellcheck shell=bash
# A job of a few ticks, and what the tests of formats share.
# shellcheck source=tests/support/tap.sh
. "$(dirname "${BASH_SOURCE[0]}")/../support/tap.sh"

release=$source_dir/tests/release
cp "$release/stored/part.csv" .
quick=(--period 50ms --jobs 1)
# shellcheck disable=SC2034 # the tests use it
job=(part.csv "${quick[@]}")

# Like run, but gnuplot is not found.
run_plotless() { PATH=/nowhere run "$@"; }

has_validator() { /usr/bin/python3 -c 'import importlib.util as u; assert u.find_spec("jsonschema")' 2>/dev/null; }

# validate FILE...: prints "FILE valid", "FILE undescribed" or "FILE invalid" for each.
validate() { /usr/bin/python3 "$release/validate.py" "$source_dir/docs/results.schema.json" "$@"; }
