#!/usr/bin/env bash
# JUnit XML and Markdown.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../../../support/tap.sh"

name=$'<b>&"|*[x](y)`\n# \x01\xff.csv'
cp "$datasets/five-points.csv" "$name"
job=("$name" --period 50ms)

# junit FILE FAILS ERRS: it parses, its counts are true, and whether it has failures and errors.
junit() {
    python3 - "$@" <<'END'
import sys
from xml.etree import ElementTree
suite = ElementTree.parse(sys.argv[1]).getroot()[0]
found = [len(suite.findall(path)) for path in ("testcase", "testcase/failure", "testcase/error")]
assert found == [int(suite.attrib[key]) for key in ("tests", "failures", "errors")]
assert [str(count > 0) for count in found[1:]] == sys.argv[2:]
END
}

run check "${job[@]}" --format junit
ok "a pass has no failure" junit out False False
ok "a name stays text in XML" grep -qF 'name="&lt;b&gt;&amp;&quot;|' out
run check "${job[@]}" --port linear --port builtin --format junit
ok "a campaign's failed case is one" junit out True False

run check "${job[@]}" --port linear --format markdown
ok "Markdown has the failed check" grep -q '^| FAIL | error.tip |' out
ok "a name stays text in Markdown" grep -qF '## FAIL: \<b\>\&"\|\*\[x\](y)\`\\n\# ' out

# Without gnuplot, for the plots are not the subject.
PATH=/nowhere run gate "${job[@]}" --base builtin --budget 0.001 --format markdown --out folder
ok "no verdict is an error, and not a skip" junit folder/junit.xml False True
ok "the gate's folder has the summary that was printed" cmp -s out folder/summary.md

ok "a table has no JUnit" refuses 'no TAP, JUnit' fit "$name" --format junit
ok "nor has a schedule" refuses 'no verdict' plan "$name" --schedule --format markdown
finish
