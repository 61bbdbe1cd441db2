#!/usr/bin/env bash
# What `make install` leaves, used as a stranger would.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

sanitized_finish "a sanitized library is not one to install"

prefix=$PWD/prefix
quietly() { "$@" >out 2>err; }
ok "it installs" quietly env MAKEFLAGS= make -s -C "$build_dir" install prefix="$prefix"
export PKG_CONFIG_PATH=$prefix/lib/pkgconfig
program=$prefix/bin/sinebar

run check "$prefix/share/sinebar/datasets/five-points.csv" --period 20ms --format json \
    --machine "$prefix/share/sinebar/datasets/machines/thesis-c-limit.ini"
ok "the program runs on the installed datasets" gives 0 '.verdict == "pass"'

library=$prefix/lib/libsinebar.so
ok "the library has a versioned soname" grep -q 'SONAME.*libsinebar.so.0$' <(objdump -p "$library")
only_public() { nm -D --defined-only -P "$library" >symbols && grep -q '^sb_motion_fit ' symbols && ! grep -v '^sb_' symbols >out; }
ok "and exports only sb_ names" only_public
ok "it needs only libc and libm" test "$(objdump -p "$library" | awk '/NEEDED/ { print $2 }' | grep -Evc '^(lib[cm]\.so|ld-)')" -eq 0

{
    printf '#include <sinebar/%s>\n' "$prefix"/include/sinebar/* | sed "s|$prefix/include/sinebar/||"
    echo 'int main(void) { return sb_machine_find("table-ac") == NULL; }'
} >user.c
# links COMPILER FLAG...: with the flags of pkg-config.
links() {
    read -r -a flags < <(pkg-config ${static:+--static} --cflags --libs sinebar)
    "$@" -Wall -Wextra -Wpedantic -Werror user.c "${flags[@]}" -o user 2>err && LD_LIBRARY_PATH=$prefix/lib ./user
}
ok "a C program links with the shared library" links cc -std=c11
static=yes ok "and with the static one" links cc -std=c11 -static
if command -v c++ >/dev/null; then
    ok "so does one in C++" links c++ -std=c++11 -x c++
else
    skip "there is no C++ compiler"
fi
read -r -a flags < <(pkg-config --cflags --libs sinebar-port)
ok "a port builds with no library" quietly cc -shared -fPIC "${flags[@]}" "$source_dir/examples/kinematics.c" -o port.so -lm

commands=$("$program" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p')
ok "the man page has every command" test "$(sed -n 's/^\.SS //p' "$prefix/share/man/man1/sinebar.1")" = "$commands" -a -n "$commands"
ok "the manual and the licence are there" test -s "$prefix/share/doc/sinebar/docs/checks.md" -a -s "$prefix/share/doc/sinebar/LICENSE"

# completes WANTED WORD...
completes() {
    local wanted=$1
    shift
    COMP_WORDS=("$program" "$@")
    COMP_CWORD=$#
    _sinebar "$program" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
    [ "${COMPREPLY[*]}" = "$wanted" ]
}
# shellcheck source=packaging/completion/sinebar
. "$prefix/share/bash-completion/completions/sinebar"
ok "completion gives a command" completes prove pro
ok "a command's own option" completes --width prove --wi
ok "a machine" completes "table-ac table-ab" check --machine tab
ok "and a port" completes "taylor1 taylor2" check --port tay

quietly env MAKEFLAGS= make -s -C "$build_dir" uninstall prefix="$prefix"
ok "uninstall leaves no file" test -z "$(find "$prefix" ! -type d)"

finish
