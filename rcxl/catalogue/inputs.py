"""The inputs of a kind of member, declared once for its functions, its schedule and its template.

    class RetainingWalls(Inputs):
        H: Array = required(length("H", "Height ...", 500, 2e4), "Height", headers="height")
        B: Array = optional(length("B", "Width of the base"), "Width of the base", designed="B")
        cover_base: Array = optional(COVER, "Clear cover at the underside", otherwise="cover")

The order of the fields is that of the functions' arguments, with `code` after the required ones. It is released, so a
new input goes at the end. An instance holds the values, and is what the member's check and design take.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar, Literal, NamedTuple, Self, TypeAlias, TypedDict, Unpack

import numpy as np

from rcxl.catalogue.arguments import Argument, Number
from rcxl.catalogue.common import CODE
from rcxl.catalogue.spread import each
from rcxl.core.arrays import Array, Mask, missing, starts_of, take
from rcxl.core.basis import Basis

#: The two lists of arguments that a kind has: that of its _CHECK function, and that of its _DESIGN function.
Purpose: TypeAlias = Literal["check", "design"]


class Held(NamedTuple):
    """The form in which a member holds an input, where that is not the plain array that its argument gives."""

    #: From the array of the argument's values.
    read: Callable[[Array], Any]
    #: To a text for each row, in a system of units; "" for none.
    write: Callable[[Any, str], Array]


class Options(TypedDict, total=False):
    """What `required` and `optional` take besides the argument and its label. `MemberInput` explains each."""

    symbol: str
    hint: str
    per: str
    only: Purpose
    otherwise: str
    assumed: Any
    if_blank: str
    if_zero: str
    if_none: str
    held: Held
    designed: str
    beside: tuple[str, ...]
    header: str
    headers: str
    load: bool
    extra: bool


class _Value:
    """A field of `Inputs`. It is worked out when it is first read, and is then an ordinary attribute."""

    name = ""

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, inputs: "Inputs | None", owner: type) -> Any:
        if inputs is None:
            return self
        value = inputs.__dict__[self.name] = inputs._value_of(self)
        return value

    def resolved(self, inputs: "Inputs", given: "Array | None") -> Any:
        """The field's value, from what was given for it."""
        raise NotImplementedError


@dataclass
class MemberInput(_Value):
    """One input of a kind of member. Make it with `required` or `optional`."""

    #: How one value is read, with its limits and help. It takes the field's name.
    argument: Argument
    #: What a template calls it, with its symbol and the hint that shows when its cell is selected.
    label: str
    is_required: bool
    symbol: str = ""
    hint: str = ""
    #: A function takes a list of it, with one value for each "case" or "section".
    per: str = ""
    #: It is an argument of the _CHECK function alone, or of the _DESIGN function alone.
    only: Purpose | None = None
    #: Where it is blank, it is as this other input; or this value, or a function of the basis that gives the value.
    otherwise: str = ""
    assumed: Any = None
    #: What its blank, its 0 and its "none" mean, for the help. Without `if_zero`, a lone 0 is a blank.
    if_blank: str = ""
    if_zero: str = ""
    if_none: str = ""
    held: Held | None = None
    #: Where it is blank a design chooses it, and shows it under this title.
    designed: str = ""
    #: In a schedule without a column for it, it is designed only where one of these inputs is.
    beside: tuple[str, ...] = ()
    #: A schedule's header for it, if that is not its name; and the other headers that are read as it.
    header: str = ""
    headers: str = ""
    #: In a schedule it is a load, which differs between the rows of one member.
    load: bool = False
    #: In a schedule it never stops a run: a cell that cannot be read is named as not checked.
    extra: bool = False

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name
        self.argument = self.argument.but(name)

    @property
    def key(self) -> str:
        """The name of its column in a schedule."""
        return self.header or self.name

    @property
    def meanings(self) -> str:
        """The sentences that say what its blank, its 0 and its "none" mean."""
        zero_is_blank = self.argument.numeric and not self.if_zero and not self.argument.keeps_zero
        if_zero = self.if_zero or ("refused" if self.argument.keeps_zero else "")
        cases = {"Blank or 0" if zero_is_blank else "Blank": self.if_blank, "0": if_zero, '"none"': self.if_none}
        return ". ".join(f"{typed}: {meaning}" for typed, meaning in cases.items() if meaning)

    @cached_property
    def function_argument(self) -> Argument:
        """The argument as a worksheet function takes it."""
        argument = self.argument
        if self.per:
            argument = each(argument, self.per)
            argument = argument if self.is_required else argument.optional()
        return argument.but(remark=self.meanings)

    @property
    def blank(self) -> Any:
        """What stands for it where it is left out."""
        default = None if self.per else self.argument.default
        return np.nan if default is None and self.argument.numeric else default

    def blanks(self, count: int) -> Array:
        """So many rows in which it is left out."""
        return np.full(count, self.blank, dtype=float if self.argument.numeric else object)

    def resolved(self, inputs: "Inputs", given: "Array | None") -> Any:
        """The values that were given, with the blanks filled in as declared."""
        values = self.blanks(len(inputs.member)) if given is None else given
        if self.otherwise:
            values = np.where(_is_blank(values), getattr(inputs, self.otherwise), values)
        elif self.assumed is not None:
            assumed = self.assumed(inputs.basis) if callable(self.assumed) else self.assumed
            values = np.where(_is_blank(values), assumed, values)
        return self.held.read(values) if self.held else values

    def shown(self, values: Any, units: str) -> list[Any]:
        """Values as a design gives them back: numbers in working units, or text, which is "" for none."""
        if self.held:
            return self.held.write(values, units).tolist()
        if not isinstance(self.argument, Number):
            return [str(value or "") for value in values.tolist()]
        words = {number: word for word, number in reversed(list(self.argument.words.items()))}
        return ["" if np.isnan(value) else words.get(value, value) for value in values.tolist()]


def required(argument: Argument, label: str, **options: Unpack[Options]) -> Any:
    """Declare an input that must be given."""
    return MemberInput(argument, label, True, **options)


def optional(argument: Argument, label: str, default: Any = None, **options: Unpack[Options]) -> Any:
    """Declare an input that may be left out. It is then `default` in working units, or else NaN or None.

    Of a list, `argument` says whether single entries may be blank too.
    """
    if not options.get("per") and (argument.required or default is not None):
        argument = argument.optional(default)
    return MemberInput(argument, label, False, **options)


@dataclass
class _Unlisted(_Value):
    """A field that no user gives."""

    default: Any

    def resolved(self, inputs: "Inputs", given: "Array | None") -> Any:
        """The values that were given, or else the default in every row."""
        return np.full(len(inputs.member), self.default) if given is None else given


def unlisted(default: Any) -> Any:
    """Declare a field that no user gives, but that a structure or a design may set."""
    return _Unlisted(default)


class Inputs:
    """The inputs of some members of one kind, in N and mm, with a row for each load case or section.

    `member` rises, and says whose each row is. A field is an array with an element for each row; one that was not
    given is blank. Fields are taken when they are first read, so a view of some rows costs only what it uses.
    """

    #: Its inputs by name, in order.
    declared: ClassVar[Mapping[str, MemberInput]]
    _fields: ClassVar[frozenset[str]]

    def __init_subclass__(cls) -> None:
        fields = {name: field for name, field in vars(cls).items() if isinstance(field, _Value)}
        cls._fields = frozenset(fields)
        cls.declared = {name: field for name, field in fields.items() if isinstance(field, MemberInput)}

    def __init__(self, basis: Basis, member: Array, /, **given: Array) -> None:
        self._refuse_unknown(given)
        self.basis = basis
        self.member = member
        self._given = given
        #: Where a view's fields come from: other inputs, and their rows or None for all.
        self._source: tuple[Inputs, Array | None] | None = None

    @classmethod
    def listed(cls, purpose: Purpose) -> list[MemberInput]:
        """The inputs that the _CHECK function takes, or the _DESIGN function."""
        return [item for item in cls.declared.values() if item.only in (None, purpose)]

    @classmethod
    def arguments(cls, purpose: Purpose) -> list[Argument]:
        """The arguments of the _CHECK function, or of the _DESIGN function."""
        listed = cls.listed(purpose)
        first = [item.function_argument for item in listed if item.is_required]
        last = [item.function_argument for item in listed if not item.is_required]
        return [*first, CODE, *last]

    def left_out(self, name: str) -> Mask:
        """The rows in which an input was left blank, whatever has been put in its place since."""
        if self._source is not None:
            source, rows = self._source
            return source.left_out(name) if rows is None else source.left_out(name)[rows]
        if name not in self._given:
            return np.ones(len(self.member), dtype=bool)
        return _is_blank(self._given[name])

    def replace(self, **values: Any) -> Self:
        """The same members with other values in some fields, given as the member holds them."""
        self._refuse_unknown(values)
        other = self._view(self.member, self._source or (self, None))
        other.__dict__.update({name: value for name, value in vars(self).items() if name in self._fields})
        other.__dict__.update(values)
        return other

    def take(self, rows: Array) -> Self:
        """Some rows, which may repeat. Each keeps its number in `member`."""
        return self._view(self.member[rows], (self, rows))

    def first_rows(self) -> Self:
        """A row for each member: its first."""
        return self.take(starts_of(self.member))

    def of_members(self, members: Array) -> Self:
        """All the rows of some members, which rise and are numbered afresh."""
        rows = np.flatnonzero(np.isin(self.member, members))
        return self._view(np.searchsorted(members, self.member[rows]), (self, rows))

    def _view(self, member: Array, source: "tuple[Inputs, Array | None]") -> Self:
        """Inputs of the same kind, whose fields come from `source`."""
        view = object.__new__(type(self))
        view.basis = self.basis
        view.member = member
        view._source = source
        return view

    def _value_of(self, field: _Value) -> Any:
        """A field that is read for the first time."""
        if self._source is None:
            return field.resolved(self, self._given.get(field.name))
        source, rows = self._source
        values = getattr(source, field.name)
        if rows is None:
            return values
        return take(values, rows) if isinstance(values, tuple) else values[rows]

    def _refuse_unknown(self, values: Mapping[str, Any]) -> None:
        """Raise TypeError for a name that is no field."""
        if not self._fields.issuperset(values):
            raise TypeError(f"{type(self).__name__} has no field {min(values.keys() - self._fields)}")


class Free:
    """What is left to a design: for each input that can be designed, the members in which it may be chosen."""

    def __init__(self, **masks: Mask) -> None:
        self.masks = masks

    @classmethod
    def where_blank(cls, inputs: Inputs) -> "Free":
        """Every input that can be designed, in the members that leave it blank."""
        members = inputs.first_rows()
        return cls(**{name: members.left_out(name) for name, item in inputs.declared.items() if item.designed})

    def __getattr__(self, name: str) -> Mask:
        try:
            return self.__dict__["masks"][name]
        except KeyError:
            raise AttributeError(f"{name} is no input that is designed") from None

    @property
    def anything(self) -> Mask:
        """The members in which something is left to the design."""
        return np.any(list(self.masks.values()), axis=0)

    def replace(self, **masks: Mask) -> "Free":
        """The same, but for some inputs."""
        return Free(**self.masks | masks)

    def take(self, members: Array) -> "Free":
        """The same of some members, which may repeat."""
        return Free(**{name: mask[members] for name, mask in self.masks.items()})


def _is_blank(values: Array) -> Mask:
    """Where a number is NaN, or anything else is None."""
    return np.isnan(values) if values.dtype.kind == "f" else missing(values)
