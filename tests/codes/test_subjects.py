"""Every subject that is cited is one that some standard lists.

For a subject that it does not know, `rules.cite` gives the code's title alone, so a mistyped one would lose its †.
"""

import ast
from functools import cache
from importlib import import_module
from pathlib import Path

import rcxl
from rcxl.codes import rules
from rcxl.codes.registry import STANDARDS
from rcxl.functions import catalogue
from rcxl.members.checks.check import CheckType

ROOT = Path(rcxl.__file__).parent
LISTED = {subject for standard in STANDARDS for subject in standard.clauses}
#: The calls that take a subject, with its place among their arguments.
PLACE_OF_SUBJECT = {
    "cited": 0,
    "wind_cited": 0,
    "seismic_clause": 0,
    "citing": 0,
    "cite": 1,
    "CheckType": CheckType._fields.index("subject"),
}
#: These check no member, and some of them need their spreadsheet or run when they are imported.
NOT_IMPORTED = {"hosts", "udfs", "__main__"}


@cache
def modules():
    """The modules of rcxl."""
    catalogue()  # Imported in another order, the functions would be listed in that order.
    found = []
    for path in sorted(ROOT.rglob("*.py")):
        parts = path.relative_to(ROOT.parent).with_suffix("").parts
        if NOT_IMPORTED.isdisjoint(parts):
            found.append(import_module(".".join(parts).removesuffix(".__init__")))
    return found


def check_types_in(value):
    """The check types that a value is or holds."""
    if isinstance(value, CheckType):
        return [value]
    if isinstance(value, dict):
        return check_types_in(list(value.items()))
    if isinstance(value, tuple | list | set | frozenset):
        return [check_type for item in value for check_type in check_types_in(item)]
    return []


def literals_in(node):
    """The texts that an expression may come to, as far as they are written in it."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        return [node.value]
    if isinstance(node, ast.IfExp):
        return literals_in(node.body) + literals_in(node.orelse)
    if isinstance(node, ast.BoolOp):
        return [text for value in node.values for text in literals_in(value)]
    return []


def subjects_passed(call, namespace):
    """The literals that a call passes as a subject. `namespace` is that of its module."""
    is_bare = isinstance(call.func, ast.Name)
    name = call.func.id if is_bare else getattr(call.func, "attr", "")
    if name not in PLACE_OF_SUBJECT:
        return []
    # A code may have a `cite` of its own, which takes the number of a clause.
    if is_bare and name == "cite" and namespace.get("cite") is not rules.cite:
        return []
    place = PLACE_OF_SUBJECT[name]
    arguments = call.args[place : place + 1] + [keyword.value for keyword in call.keywords if keyword.arg == "subject"]
    return [text for argument in arguments for text in literals_in(argument) if text]


def subjects_written(source, namespace):
    """The line and the text of each literal subject in a module's source."""
    calls = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call)]
    return [(call.lineno, subject) for call in calls for subject in subjects_passed(call, namespace)]


def test_the_subject_of_every_declared_check_is_listed():
    declared = {
        (check_type.name, check_type.subject)
        for module in modules()
        for name, value in vars(module).items()
        if not name.startswith("__")
        for check_type in check_types_in(value)
        if check_type.subject
    }
    assert len(declared) > 15
    assert sorted((name, subject) for name, subject in declared if subject not in LISTED) == []


def test_every_subject_that_is_written_in_a_call_is_listed():
    written = [
        (module.__name__, line, subject)
        for module in modules()
        for line, subject in subjects_written(Path(module.__file__).read_text("utf-8"), vars(module))
    ]
    assert len(written) > 15
    assert [(name, line, subject) for name, line, subject in written if subject not in LISTED] == []


def test_each_way_to_write_a_subject_is_seen():
    source = """
SHEAR.citing("a" if kind == "wall" else "b")
rules.cite(basis, subject or "c")
cite(basis, "d")
cited(subject="e")
CheckType("Shear", q.FORCE, "f", "Add stirrups")
"""
    assert [subject for _, subject in subjects_written(source, {"cite": rules.cite})] == list("abcdef")
    assert subjects_written('cite(basis, "12.8.4")', {"cite": print}) == []
