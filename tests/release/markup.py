"""markup.py TEXT FILE...: each page, XML or CSV file holds TEXT as text, and nothing active."""

import csv
import re
import sys
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree


class Page(HTMLParser):
    text = ""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        assert tag != "script", "a script"
        assert not any(name.startswith("on") for name, _ in attrs), "an event handler"

    def handle_data(self, data: str) -> None:
        self.text += data


def page_text(content: str) -> str:
    page = Page()
    page.feed(content)
    page.close()
    return page.text


def xml_text(content: str) -> str:
    root = ElementTree.fromstring(content)
    assert not any(node.tag.endswith("script") for node in root.iter()), "a script"
    return "".join(root.itertext()) + "".join(node.get("name", "") for node in root.iter())


def markdown_text(content: str) -> str:
    """Outside the indented blocks, the only markup is a heading, labels and table rows."""
    prose = [line for line in content.splitlines() if not line.startswith("    ")]
    width = 0
    for line in prose:
        bare = re.sub(r"^## |^\*\*[^*]*\*\*:", "", re.sub(r"\\.", "", line))
        assert not re.search(r"[`*<>\[\]$#@&]", bare), line
        assert bare.startswith("|") or "|" not in bare, line
        assert width in (0, bare.count("|")) or not bare, line
        width = bare.count("|")
    return re.sub(r"\\(.)", r"\1", "\n".join(prose))


def csv_text(content: str) -> str:
    """Spreadsheets part cells at commas or at semicolons. Digits after a minus are a number."""
    for delimiter in ",;":
        for row in csv.reader(content.splitlines(), delimiter=delimiter):
            assert not any(re.match(r" *([=+@]|-\D)", cell) for cell in row), row
    return content.replace('""', '"')


READERS = {
    ".html": page_text,
    ".xml": xml_text,
    ".svg": xml_text,
    ".md": markdown_text,
    ".csv": csv_text,
}

for file in map(Path, sys.argv[2:]):
    shown = READERS[file.suffix](file.read_text("utf-8"))
    assert sys.argv[1] in shown.replace("\u2060", ""), f"{file} lacks the text"
