"""validate.py SCHEMA FILE...: say of each file whether it is valid, undescribed or invalid.

An undescribed file is valid, but has a member that the schema does not name.
"""

import importlib
import json
import sys
from pathlib import Path
from typing import Any

Validator = importlib.import_module("jsonschema").Draft202012Validator


def closed(node: Any) -> Any:
    """The schema, with no other members allowed in an object that lists its own."""
    if not isinstance(node, dict):
        return node
    lists_members = node.get("type") == "object" and "properties" in node
    copy = {key: closed(value) for key, value in node.items()}
    return {**copy, "additionalProperties": False} if lists_members else copy


def shape(key: str, value: Any) -> Any:
    """All that the schema can tell of a member of a figure or a check."""
    if isinstance(value, dict):
        return [(name, shape(name, member)) for name, member in value.items()]
    if isinstance(value, (int, float)):
        return type(value), (value > 0) - (value < 0)
    return type(value) if key in ("name", "meaning", "unit", "section", "detail") else value


def thinned(document: Any) -> Any:
    """With one figure and one check of each shape, since the validator is slow."""
    figures, checks = document.get("figures"), document.get("checks")
    if not isinstance(figures, dict) or not isinstance(checks, list):
        return document
    names = {repr(shape("", one)): name for name, one in figures.items()}.values()
    return {
        **document,
        "figures": {name: figures[name] for name in names},
        "checks": list({repr(shape("", one)): one for one in checks}.values()),
    }


def constant_refuse(word: str) -> None:
    raise ValueError(f"{word} is not JSON")


def judge(schema: Any, file: str) -> str:
    try:
        document = json.loads(Path(file).read_text("ascii"), parse_constant=constant_refuse)
    except ValueError as cause:
        print(f"{file}: {cause}", file=sys.stderr)
        return "invalid"
    document = thinned(document)
    error = next(Validator(closed(schema)).iter_errors(document), None)
    if error is None:
        return "valid"
    print(f"{file}: {list(error.absolute_path)}: {error.message[:200]}", file=sys.stderr)
    return "undescribed" if Validator(schema).is_valid(document) else "invalid"


def main() -> None:
    schema = json.loads(Path(sys.argv[1]).read_text("ascii"))
    Validator.check_schema(schema)
    for file in sys.argv[2:]:
        print(file, judge(schema, file))


main()
