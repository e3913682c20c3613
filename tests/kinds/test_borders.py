"""Zeros, blanks and "none" in members near their limits, for every kind and code."""

import re

import pytest

from rcxl.catalogue.arguments import Choice, Number
from tests.kinds.near_limits import Checked, check, loaded, near_limit, past_limits, times
from tests.kinds.samples import CASES, SAMPLES
from tests.tools import some

pytestmark = pytest.mark.sweep


#: TS 500 6.3.8 lowers the most steel for any redistribution, however little.
STEPS_OF_THE_CODES = {"redistribution"}
#: A blank cu says that the soil is no clay. Under a clay of any strength, sliding has a cap (EN 1997-1 6.5.3(12)).
#: A beam's blank d is each face's own depth, which no one value stands for.
BLANK_IS_A_VALUE = {"cu", "d"}


def of_each_sample(seed):
    """Every sample, under one seeded code or in a thorough run under all."""
    return [case for name in SAMPLES for case in some([c for c in CASES if c[0] == name], 1, f"{name} {seed}")]


def nought_of(item, value):
    """What stands for a zero in an input that may be as small as that; otherwise None."""
    argument = item.argument
    if not isinstance(argument, Number) or argument.integer or not argument.low <= 0 <= argument.high:
        return None
    return "none" if argument.none_is_zero and not isinstance(value, list) else times(value, 0)


def jumps(at_zero, at_hair):
    """The checks whose ratio jumps, and those that fail with a hair alone or with none."""
    jumped = {}
    for title in at_zero.rows.keys() & at_hair.rows.keys():
        before, after = at_zero.rows[title].ratio, at_hair.rows[title].ratio
        if before is not None and after is not None and abs(after - before) > 0.01 * max(before, 1):
            jumped[title] = (before, after)
    return jumped | dict.fromkeys(at_zero.failures ^ at_hair.failures, "fails on one side")


def worse_of(checked, other):
    """Each check with the greater of its two ratios."""
    rows = checked.rows.items()
    return Checked({title: max(row, other.rows.get(title, row), key=lambda row: row.ratio or 0) for title, row in rows})


@pytest.mark.parametrize(("name", "basis"), of_each_sample("hair"))
def test_a_hair_is_as_nothing(name, basis):
    kind, inputs = near_limit(name, basis)
    noughts = {key: nought_of(kind.inputs.declared[key], value) for key, value in inputs.items()}
    keys = [key for key, nought in noughts.items() if nought is not None and key not in STEPS_OF_THE_CODES]
    moments = [key for key in keys if key.startswith("M")]
    shears = [key for key in keys if key.startswith("V")]
    jumped = {}
    compared = 0
    for group in filter(None, [*([key] for key in keys), moments, shears]):
        at_zero = check(kind, inputs | {key: noughts[key] for key in group}, basis)
        at_hair = check(kind, inputs | {key: times(inputs[key], 1e-6) for key in group}, basis)
        if at_zero and at_hair:
            compared += 1
            if group == ["M1", "M2"]:
                # A connection's lone zeros are blanks, with Eurocode 2's simple β. A hair is no milder than either.
                at_zero = worse_of(at_zero, check(kind, inputs | dict.fromkeys(group, 0), basis))
            jumped |= {(*group, title): change for title, change in jumps(at_zero, at_hair).items()}
    assert compared
    assert jumped == {}


def values_of(item, value, units):
    """Values all over the range of an input, its own first. A text other than a choice has no range."""
    argument = item.argument
    if isinstance(argument, Choice):
        return [value, *argument.words]
    if not isinstance(argument, Number):
        return []
    ends = [end / argument.quantity.factor(units) for end in (argument.low, argument.high)]
    multiples = [times(value, factor) for factor in (0.03, 0.2, 0.5, 0.8, 0.95, 1.05, 1.1, 1.25, 2, 5, 30, -1)]
    whole = range(int(argument.low), int(min(argument.high, 30)) + 1) if argument.integer else []
    return [value, *argument.words, 0, *ends, *multiples, *whole]


@pytest.mark.parametrize(("name", "basis"), of_each_sample("blank"))
def test_a_blank_does_not_pass_where_every_value_fails(name, basis):
    kind, _ = near_limit(name, basis)
    wrongly_passed = []
    for inputs in past_limits(name, basis, count=5):
        for key, value in inputs.items():
            item = kind.inputs.declared[key]
            if (
                item.is_required
                or item.only
                or key in BLANK_IS_A_VALUE
                or not (values := values_of(item, value, basis.split()[-1]))
            ):
                continue
            # A beam's span may be as short as its clear span.
            stand_in = "ln" if key == "span" else item.if_blank
            if stand_in in inputs:
                values.append(inputs[stand_in])
            blank = check(kind, inputs | {key: None}, basis)
            if blank and blank.passes:
                tried = (
                    check(kind, inputs | {key: other}, basis)
                    for other in values
                    if other != 0 or not item.argument.zero_is_blank
                )
                if not any(checked and checked.passes for checked in tried):
                    wrongly_passed.append((key, check(kind, inputs, basis).failures))
    assert wrongly_passed == []


def lessened(callout):
    """Less and less of the steel of a callout, down to none."""
    spaced = re.fullmatch(r"(.*/)([\d.]+)", callout)
    if spaced:
        return [f"{spaced[1]}{float(spaced[2]) * wider:g}" for wider in (1.3, 2.5)] + ["none"]
    return [re.sub(r"Ø\d+", f"Ø{size}", callout) for size in (10, 6)] + ["none"]


#: Stronger hinges put more shear on a member, and the limits on the most steel are met with less.
EASED_BY_LESS = re.compile("Capacity shear|Joint shear|Maximum|Most")


@pytest.mark.parametrize(("name", "basis"), [case for case in of_each_sample("steel") if case[0] != "joint"])
def test_less_steel_never_helps(name, basis):
    kind, inputs = near_limit(name, basis)
    steel = [key for key, value in inputs.items() if kind.inputs.declared[key].designed and "Ø" in str(value)]
    overloaded = loaded(kind, inputs, 1.25)
    before = check(kind, overloaded, basis)
    assert any(not EASED_BY_LESS.match(title) for title in before.failures)
    passed = []
    for key in steel:
        for callout in lessened(inputs[key]):
            after = check(kind, overloaded | {key: callout}, basis)
            if after and after.passes:
                passed.append((key, callout))
    assert passed == []


@pytest.mark.parametrize(("name", "basis"), of_each_sample("sign"))
def test_nothing_passes_at_a_negative_ratio(name, basis):
    kind, inputs = near_limit(name, basis)
    members = [inputs, *past_limits(name, basis, count=5)]
    members += [inputs | {key: times(value, -1)} for key, value in inputs.items() if not isinstance(value, str)]
    negative = set()
    for member in members:
        if checked := check(kind, member, basis):
            negative |= {title for title, row in checked.rows.items() if row.status == "OK" and (row.ratio or 0) < 0}
    assert negative == set()
