"""Rewrite a copy of the source, so that one build holds every mutant."""

import importlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

clang = importlib.import_module("clang.cindex")
Kind = clang.CursorKind

COMPARISONS = {b"<", b"<=", b">", b">=", b"==", b"!="}
CHECKERS = {"results_check", "results_check_least", "results_limited", "results_require", "results_undecided"}
PATCHES = [
    ("oracle/results/results.h", b"} check;", b"const char *site;\n} check;"),
    ("oracle/results/record.c", b"size_t counts[", b"mutant_results(report);\nsize_t counts["),
]


class Source:
    """A file, and the text to be put into it."""

    def __init__(self, path: Path, flags: list[str]) -> None:
        self.path = path
        self.text = path.read_bytes()
        self.insertions: list[tuple[int, str]] = []
        unit = clang.Index.create().parse(str(path), ["-xc", *flags])
        self.functions = {
            node.spelling: node
            for node in unit.cursor.get_children()
            if node.kind == Kind.FUNCTION_DECL
            and node.is_definition()
            and node.location.file.name == str(path)
        }

    def text_of(self, node: Any) -> str:
        return " ".join(self.text[node.extent.start.offset : node.extent.end.offset].decode().split())

    def operator(self, node: Any) -> bytes:
        if node.kind == Kind.UNARY_OPERATOR:
            return self.text_of(node)[:1].encode()
        if node.kind != Kind.BINARY_OPERATOR:
            return b""
        left, right = node.get_children()
        return self.text[left.extent.end.offset : right.extent.start.offset].strip()

    def conditions(self, node: Any, tested: bool = False) -> Iterator[Any]:
        """Comparisons, and whatever else is tested; but not a loop's end, or a pointer."""
        children = list(node.get_children())
        operator = self.operator(node)
        wrapper = node.kind in (Kind.PAREN_EXPR, Kind.UNEXPOSED_EXPR)
        logical = operator in (b"&&", b"||", b"!") or (tested and wrapper)
        if not logical and (tested or operator in COMPARISONS):
            if not (operator and children[0].type.kind == clang.TypeKind.POINTER):
                yield node
            return
        for index, child in enumerate(children):
            if node.kind != Kind.FOR_STMT or child.kind == Kind.COMPOUND_STMT:
                asks = index == 0 and node.kind in (Kind.IF_STMT, Kind.CONDITIONAL_OPERATOR)
                yield from self.conditions(child, logical or asks)

    def wrap(self, node: Any, call: str) -> None:
        self.insertions += [(node.extent.start.offset, call), (node.extent.end.offset, ")")]

    def site(self, node: Any) -> str:
        return f"{self.path}:{node.extent.start.line}"

    def checks_wrap(self) -> Iterator[str]:
        for name, function in self.functions.items():
            for node in () if name in CHECKERS else function.walk_preorder():
                if node.kind == Kind.CALL_EXPR and node.spelling in CHECKERS:
                    self.wrap(node, f'mutant_check("{self.site(node)}", ')
                    yield self.site(node)
                elif node.kind == Kind.CALL_EXPR and node.spelling == "results_verdict":
                    self.wrap(list(node.get_arguments())[1], f'mutant_verdict("{self.site(node)}", ')
                    yield self.site(node)

    def rewritten(self) -> bytes:
        text = self.text
        for offset, addition in sorted(self.insertions, key=lambda one: one[0])[::-1]:
            text = text[:offset] + addition.encode() + text[offset:]
        return text.replace(b"#include", b'#include "tests/mutation/mutant.h"\n#include', 1)


def instrument(judges: dict[str, list[str]], flags: list[str]) -> tuple[dict[Path, bytes], dict[str, str]]:
    """The files that change, and what each condition's number or check's site stands for."""
    checking = {str(path) for path in Path("oracle").rglob("*.c") if b"results_" in path.read_bytes()}
    files: dict[Path, bytes] = {}
    places: dict[str, str] = {}
    for name in sorted(checking | set(judges)):
        source = Source(Path(name), flags)
        for function in judges.get(name, []):
            for node in source.conditions(source.functions[function]):
                source.wrap(node, f"mutant_condition({len(places)}, ")
                places[str(len(places))] = f"{source.site(node)} {source.text_of(node)}"
        places.update({site: site for site in source.checks_wrap()})
        if source.insertions:
            files[source.path] = source.rewritten()
    for name, old, new in PATCHES:
        text = files.get(Path(name)) or Path(name).read_bytes()
        if text.count(old) != 1:
            raise ValueError(f"{name} does not hold {old!r} once")
        files[Path(name)] = text.replace(old, new)
    host = Path("oracle/base/memory.c")  # every program links it
    files[host] = host.read_bytes() + b'#include "tests/mutation/mutant.c"\n'
    return files, places
