#!/usr/bin/env bash
# The manual's table of figures is the catalogue's.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../support/tap.sh"

"$build_dir/packaging/figures" >figures.md
ok "docs/figures.md is up to date; make figures-page writes it" cmp figures.md "$source_dir/docs/figures.md"

finish
