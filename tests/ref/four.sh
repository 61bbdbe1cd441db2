#!/usr/bin/env bash
# The reference's objects for four dimensions call none of those for three, whose vectors are shorter.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

nm -P -g "$build_dir/libref4.a" | cut -d ' ' -f 1 | grep -Ei '^(four_)?(ref|rough)_' | sort -u >names
nm -P -g --defined-only "$build_dir"/ref/number/{band,jet,real}.o | cut -d ' ' -f 1 >scalar

is_apart() { ! grep -Ev '^(four_|ref_rotation_)' names | grep -vxFf scalar >out; }
ok "the sphere's functions have names of their own" grep -qx four_ref_sphere_bezier names
ok "and all others take scalars alone" is_apart

finish
