"""Habits of the source that keep a swap or a mistaken name from passing unseen."""

import ast
import re
from collections import defaultdict
from functools import cache
from pathlib import Path

import rcxl
from rcxl.functions import lookup

PACKAGE = Path(rcxl.__file__).parent


@cache
def modules():
    return {path.relative_to(PACKAGE): ast.parse(path.read_text("utf-8")) for path in PACKAGE.rglob("*.py")}


def is_of_one_code(path):
    """Each code has its own provisions under the same names."""
    return path.parts[0] == "codes" and len(path.parts) > 2 and path.parts[1] != "topics"


def test_no_two_classes_share_a_name():
    homes = defaultdict(list)
    for path, tree in modules().items():
        for node in tree.body:
            if isinstance(node, ast.ClassDef) and not node.name.startswith("_") and not is_of_one_code(path):
                homes[node.name].append(path.as_posix())
    assert {name: paths for name, paths in homes.items() if len(paths) > 1} == {}


def test_no_template_or_schedule_writes_a_call_by_position():
    written = []
    for path, tree in modules().items():
        if path.parts[:2] in (("books", "templates"), ("bulk", "schedule")):
            docstrings = {node.value for node in ast.walk(tree) if isinstance(node, ast.Expr)}
            for node in ast.walk(tree):
                if isinstance(node, ast.Constant) and isinstance(node.value, str) and node not in docstrings:
                    names = re.findall(r"\b([A-Z]+_[A-Z0-9_]+)\(", node.value)
                    written += [f"{path.as_posix()}:{node.lineno} {name}" for name in names if lookup(name)]
    assert written == []
