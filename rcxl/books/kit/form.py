"""A member's inputs on a template, and the calls that take them, from its kind's declaration."""

from functools import partial
from typing import Any

from rcxl.books.kit.calls import call
from rcxl.books.kit.formulas import Formula
from rcxl.books.kit.sheet import Sheet
from rcxl.books.kit.template import ARRAY_LIMIT, Template
from rcxl.catalogue.arguments import Choice, Number
from rcxl.catalogue.inputs import MemberInput
from rcxl.catalogue.lists import ListOf
from rcxl.core.quantities import TEXT
from rcxl.functions import find
from rcxl.kinds.kind import Kind

#: What an array formula may need round a call: its "=", and IFERROR(,"").
_ROOM = 13


class Form:
    """Ask for each input where it belongs, then for the rest, and then write the calls.

    An input that the template does not place is asked for by `ask_for_the_rest`, so that a new one needs no change
    here. `--set` takes every argument's name, beside that of its cell.
    """

    def __init__(self, book: Template, kind: Kind[Any]) -> None:
        self.book = book
        self._declared: dict[str, MemberInput] = dict(kind.inputs.declared)
        #: The expression that the calls pass for each argument; None for one that they leave out.
        self._passed: dict[str, str | None] = {}
        self._short_names: dict[str, str] = {}
        self._complete = False

    def ask(self, sheet: Sheet, argument: str, default: Any = None, *, name: str = "", **line: Any) -> Formula:
        """Write the line of an input, with its declared label, unit, sign and hint. None leaves it blank.

        `name` is its cell's, where that is not the argument's. `line` has other keywords of `Sheet.input`, or `label`;
        with `options` it is a drop-down that admits nothing else.
        """
        item = self._declared[argument]
        name = name or argument
        label = line.pop("label", item.label)
        line = {"hint": item.hint, "symbol": item.symbol or None} | line
        if "options" in line:
            cell = sheet.choice(name, label, default, **line | {"symbol": line["symbol"] or ""})
        else:
            cell = sheet.input(name, label, default, **_entry(item) | line)
        self.book.also_set_by(**{argument: name})
        self._passed[argument] = name
        if item.argument.none_is_zero:
            self._passed[argument] = self.book.value("", or_none(name))
        elif item.argument.keeps_zero:
            self._passed[argument] = self.book.value("", blank_kept(name))
        return cell

    def passes(self, argument: str, expression: str | None, *, set_by: str = "") -> None:
        """Say what the calls pass for an argument: a table's column, a formula, or None for nothing.

        `set_by` is the input that `--set` reaches by the argument's name; if left out, the name that is passed.
        """
        if argument not in self._declared:
            raise TypeError(f"{argument} is no input of this kind of member")
        self._passed[argument] = expression
        if expression is None:
            self.book.settled_by(**{argument: ""})
        if set_by or (expression or "").isidentifier():
            self.book.also_set_by(**{argument: set_by or str(expression)})

    def ask_for_the_rest(self, sheet: Sheet, heading: str = "Further inputs") -> None:
        """Write a blank line for each input that has not been asked for or passed.

        One that has no hint takes its argument's help.
        """
        rest = [argument for argument in self._declared if argument not in self._passed]
        if rest:
            sheet.heading(heading)
        for argument in rest:
            # A short name may be read as a cell, in some language.
            usable = len(argument) > 3 and self.book.can_define(argument)
            name = argument if usable else f"{argument}_in"
            item = self._declared[argument]
            is_symbol = len(argument) <= 3 and isinstance(item.argument, Number)
            symbol = item.symbol or (argument if is_symbol else "")
            self.ask(sheet, argument, name=name, symbol=symbol, hint=item.hint or _help(item))
            self.book.last.append(partial(self._refuse_clash, argument, name))
        self._complete = True

    def _refuse_clash(self, argument: str, name: str) -> None:
        """Raise ValueError where `--set`, which ignores case, would take a further input for another of the inputs."""
        for other in self.book.quantities:
            if other != name and other.lower() == argument.lower():
                raise ValueError(f"--set {argument} would set the template's {other}: give the input another name")

    def show(self, sheet: Sheet, argument: str, name: str, formula: str, main: bool = False) -> Formula:
        """Write the line with the value that an input has after the design."""
        item = self._declared[argument]
        if isinstance(item.argument, Number):
            return sheet.result(name, item.label, formula, item.argument.quantity, symbol=argument, main=main)
        return sheet.result(name, item.label, formula, TEXT, symbol="", main=main)

    def call(self, function: str, /, **instead: str | float | None) -> Formula:
        """A call that passes the form's inputs, but for those given `instead`."""
        return call(function, **self._arguments(function) | instead)

    def array_call(self, function: str, /, **instead: str | float | None) -> Formula:
        """The same for an array formula. Where that would be too long, the longest arguments get short names."""
        arguments = self._arguments(function) | instead
        for argument in sorted(arguments, key=lambda argument: -len(str(arguments[argument] or ""))):
            if len(call(function, **arguments)) + _ROOM < ARRAY_LIMIT:
                break
            arguments[argument] = self._short(str(arguments[argument]))
        return call(function, **arguments)

    def _arguments(self, function: str) -> dict[str, str | float | None]:
        """What the form passes for the arguments of a function."""
        if not self._complete:
            raise TypeError("ask for the rest of the inputs before writing a call")
        names = [argument.name for argument in find(function).arguments]
        return {name: self._passed[name] for name in names if name in self._passed}

    def _short(self, expression: str) -> str:
        """A short name for an argument: that of a range, or else of a cell with its value."""
        if expression not in self._short_names:
            short = self._short_names[expression] = f"u_{len(self._short_names) + 1}"
            # The name that it stands for may not be defined yet.
            self.book.last.append(lambda: self._define_short(short, expression))
        return self._short_names[expression]

    def _define_short(self, short: str, expression: str) -> None:
        """Define a short name, once every other name is defined."""
        area = self.book.names.get(expression)
        if area is not None and not area.single:
            self.book.define(short, area)
        else:
            self.book.value(short, f'IF({expression}="","",{expression})')


def or_none(cell: str) -> str:
    """A force as a _CHECK function takes it: a blank leaves its check out, and a 0 is an answer."""
    return f'IF({cell}="","",IF({cell}=0,"none",{cell}))'


def blank_kept(cell: str) -> str:
    """A cell as an argument that keeps its 0. A blank goes as empty text, which no host turns into a 0."""
    return f'IF({cell}="","",{cell})'


def _help(item: MemberInput) -> str:
    """An argument's help, as the hint of a cell that takes a 0 in place of the word "none"."""
    if item.argument.none_is_zero:
        return f'{item.argument.help}. Here, type 0 for "none".'
    return item.argument.help


def _entry(item: MemberInput) -> dict[str, Any]:
    """The keywords of `Sheet.input` that follow from an input's argument."""
    argument = item.argument.item if isinstance(item.argument, ListOf) else item.argument
    if isinstance(argument, Choice):
        return {"quantity": TEXT, "suggest": argument.words}
    if not isinstance(argument, Number):
        return {"quantity": TEXT, "text": True}
    words = [word for word in argument.words if not (word == "none" and argument.none_is_zero)]
    return {
        "quantity": argument.quantity,
        "text": argument.text is not None,
        "suggest": words,
        "low": None if argument.low < 0 else 0,
        "positive": argument.low > 0 and not argument.none_is_zero,
        "integer": argument.integer,
    }
