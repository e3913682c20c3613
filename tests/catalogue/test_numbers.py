"""The working cannot lie: every step's printed numbers give its value, or the step says why it has none."""

from random import Random

import pytest

from rcxl.catalogue.common import CODE
from rcxl.catalogue.line import Line
from rcxl.catalogue.steps import lines_of, member_lines
from rcxl.catalogue.working import member_working, working
from rcxl.codes.registry import STANDARDS
from rcxl.core.basis import Basis
from rcxl.core.errors import InputError
from rcxl.core.quantities import AREA, SYSTEMS
from rcxl.core.record import Record
from rcxl.functions import catalogue, evaluate, example_arguments, find
from tests.catalogue.pencil import fault, faults
from tests.tools import some

CODES = [standard.word for standard in STANDARDS if standard.place == "concrete"]


def bases(basis, seed):
    """The example's own basis in each system of units, or under each concrete code if it names one."""
    if basis.concrete is None or basis.seismic:
        return [basis._replace(units=units) for units in SYSTEMS]
    named = (CODE.read(f"{code} {units}", basis) for code in CODES for units in some(SYSTEMS, 1, seed + code))
    return [other._replace(wind=basis.wind, spiral=basis.spiral) for other in named]


@pytest.mark.sweep
@pytest.mark.parametrize("name", [name for name in catalogue() if name != "RC_EXPLAIN"])
def test_every_step_of_every_example_gives_its_value(name):
    function = find(name)
    own, values = function.read(*function.ranges(example_arguments(function)))
    worked = 0
    for basis in bases(own, name):
        rec = Record(basis)
        try:
            function.result_of(rec, values)
        except InputError:
            continue  # a function of one code alone
        worked += 1
        lines = lines_of(rec) + (member_lines(rec.members()[0], basis) if rec.members else [])
        assert not faults(lines), basis
    assert worked


def lines_for(formula):
    return working(*evaluate(formula).calls[-1])


def by_symbol(lines):
    return {line.symbol: line for line in lines}


def groups_of(lines):
    groups = {}
    for line in lines:
        if line.heading:
            groups[line.step] = [line]
        elif groups:
            groups[next(reversed(groups))].append(line)
    return groups


def test_a_step_reads_as_an_engineer_writes_it():
    step = by_symbol(lines_for('RC_VC(250, 460, "C25", "TS500")'))["Vcr"]
    assert (step.formula, step.numbers) == ("0.65 fctd b d", "0.65 × 1.167 MPa × 250 mm × 460 mm")
    assert (round(step.value, 1), step.unit, step.clause) == (87.2, "kN", "TS 500 Eq. 8.1")


@pytest.mark.parametrize(
    ("call", "symbol", "formula", "numbers"),
    [
        ('RC_VC(10, 18, 4000, "TS500 US")', "fctk", "0.35 √fck; fck in MPa", "0.35 × √27.58 MPa"),
        ('RC_VC(25, 46, 250, "TS500 MKS")', "fctk", "0.35 √fck; fck in MPa", "0.35 × √24.52 MPa"),
        ('RC_EC(4000, "ACI318-19 US")', "Ec", "57000 √fc; fc in psi", "57000 × √4000 psi"),
        ('RC_EC(250, "ACI318-19 MKS")', "Ec", "4700 √fc; fc in MPa", "4700 × √24.52 MPa"),
    ],
)
def test_an_empirical_formula_says_which_units_it_takes(call, symbol, formula, numbers):
    step = by_symbol(lines_for(call))[symbol]
    assert (step.formula, step.numbers) == (formula, numbers)


def test_a_solved_step_shows_its_equilibrium():
    step = by_symbol(lines_for('RC_MR(250, 460, 1000, 25, 420, "ACI318-19")'))["c"]
    assert (step.formula, step.numbers) == ("solved: Cc = As σs", "solved: 420 kN = 1000 mm² × 420 MPa")


@pytest.mark.parametrize("code", ["TS500", "ACI318-19"])
def test_bars_in_layers_show_each_layers_force(code):
    lines = lines_for(f'RC_BARS_MR(250, 500, "8Ø22", 25, 25, 420, "{code}", "Ø8", "6Ø20")')
    layered = [line for line in lines if line.step.endswith("layer by layer")]
    assert [(bool(line.numbers), bool(fault(line))) for line in layered] == [(True, False)] * 2


@pytest.mark.parametrize(
    ("formula", "numbers"),
    [
        ("0.65 fctd b d", "0.66 × 1.167 MPa × 250 mm × 460 mm"),
        ("0.65 fctd b d", "0.65 × 1.167 MPa × 250 mm × 460"),
        ("0.65 fctd b d", "0.65 × 1.167 MPa × 250 mm × 460 mm; as 2 kN ≤ 1 kN"),
        ("solved: Cc = As σs", "solved: 400 kN = 1000 mm² × 420 MPa"),
        ("0.65 fctd b d", ""),
        ("", ""),
    ],
)
def test_the_pencil_finds_a_false_or_silent_step(formula, numbers):
    assert fault(Line("Cracking strength", formula, 87.2, "kN", numbers=numbers))


def test_numbers_that_do_not_give_the_value_are_not_shown():
    rec = Record(Basis())
    rec.step("A", "Right", 6e4, AREA, "b h", b=200.0, h=300.0)
    rec.step("A", "Wrong", 7e4, AREA, "b h", b=200.0, h=300.0)
    assert [line.numbers for line in lines_of(rec)] == ["200 mm × 300 mm", ""]


def test_a_check_is_worked_under_its_own_governing_case():
    call = 'COL_CHECK({1500,900,300}, {150,20,100}, 40, "RECT 400x400 8Ø22 dc=45", 30, 420, "TS500", "3L-Ø8/150", '
    call += "{90,20,120}, 25, 5)"
    lines, table = lines_for(call), evaluate(call).value[1:]
    groups, made = groups_of(lines), [row for row in table if row[5] != "NOT CHECKED"]
    first = ["Materials", "Slenderness, about x", "Slenderness, about y"]
    assert list(groups) == [*first, *(row[0] for row in made if row[0] not in first)]
    assert {"fcd", "fyd", "fctd", "Ec"} <= set(by_symbol(groups["Materials"]))
    assert (groups["Axial force and bending"][0].formula, groups["Shear, along y"][0].formula) == ("case 1", "case 3")
    assert by_symbol(groups["Shear, along y"])["N/Ag"].value == pytest.approx(300e3 / 400**2)
    for row in made:
        assert next(line for line in groups[row[0]] if line.step == "Demand against limit").value == row[4]
    steps = [(line.step, line.numbers, line.value) for line in lines if line.symbol]
    assert len(steps) == len(set(steps))
    assert all(isinstance(value, float) for _, _, value in steps)


def test_a_check_that_does_not_apply_leaves_no_steps():
    lines = lines_for(find("BEAM_CHECK").example)
    assert not {"Hogging moment", "Web in torsion", "Skin bars"} & set(groups_of(lines))
    assert not {"At/s", "Asl", "As2"} & set(by_symbol(lines))


@pytest.mark.parametrize(
    ("name", "noun"), [("FRAME_COLUMN_BARS", "Column"), ("FRAME_BEAM_BARS", "Beam"), ("BEAM_BARS", "Span")]
)
def test_a_structure_gives_the_working_of_its_worst_member_or_of_one_named(name, noun):
    function = find(name)
    given = example_arguments(function)
    header, *rows = function.cells(*given)
    ratios = {str(row[0]).removesuffix(".0"): row[header.index("Governing ratio")] for row in rows}
    worst, last = max(ratios, key=ratios.get), list(ratios)[-1]
    for names, member in (((), worst), (("none such", last.lower()), last)):
        ((title, lines),) = member_working(function, given, names)
        assert title == f"{noun} {member}"
        assert pytest.approx(ratios[member]) in [line.value for line in lines if line.step == "Demand against limit"]


def test_other_calls_have_no_members():
    assert member_working(find("RC_MR"), example_arguments(find("RC_MR"))) == []
    assert member_working(find("BEAM_BARS"), ["no spans"]) == []


def random_column(pick, between):
    section = pick(["RECT 400x600 10Ø20 dc=50", "CIRCLE 600 12Ø22 dc=55", "RECT 300x300 4Ø16 dc=40"])
    sway = {"frame": "sway", "k": 1.3, "beta_s": 1.2, "ln": "3 m", "M1x": "20 kN·m"}
    sway |= pick([{}, {"Msx": "-60 kN·m", "Ms1x": "50 kN·m"}])
    return "COL_CHECK", {
        "N": between(-300, 2500, "kN"),
        "Mx": between(-150, 200, "kN·m"),
        "My": pick([0, between(-60, 60, "kN·m")]),
        "section": section,
        "fy": "S420",
        "ties": pick([None, "Ø8/300", "4L-Ø10/80"]),
        "Vy": between(1, 300, "kN"),
        "ln": pick([None, "3 m", "6 m"]),
        "M1x": pick([None, between(-50, 50, "kN·m")]),
        **pick([{}, {"frame": "braced"}, sway]),
    }


def random_beam(pick, between):
    flange = pick([{}, {"bf": "800 mm", "hf": "80 mm"}])
    depth = pick([{}, {}, {"d": "520 mm"}])
    return "BEAM_CHECK", flange | depth | {
        "M_sag": between(0, 400, "kN·m"),
        "M_hog": between(0, 300, "kN·m"),
        "V": between(1, 400, "kN"),
        "b": "350 mm",
        "h": pick(["600 mm", "1000 mm"]),
        "cover": "30 mm",
        "fy": "S420",
        "bottom": pick(["3Ø18", "8Ø26", "2Ø14+2Ø20"]),
        "top": pick([None, "4Ø20"]),
        "bars2": pick([None, "2Ø16"]),
        "stirrups": pick([None, "Ø8/350 mm", "4L-Ø10/100 mm"]),
        "span": "6 m",
        "support": pick(["simple", "end", "cantilever"]),
        "T": pick([None, between(1, 60, "kN·m")]),
        "M_dead": pick([None, between(-100, 150, "kN·m")]),
        "M_live": pick([None, "40 kN·m"]),
        "partitions": pick([None, "fragile"]),
    }


def random_slab(pick, between):
    steel = {"steel": "16L-Ø10/100 mm", "lines": 5, "fyw": "S420", "kind": pick(["stirrups", "studs"])}
    return "PUNCH_CHECK", pick([{}, steel, {"drop1": "2000 mm", "drop_depth": "80 mm"}]) | {
        "V": between(100, 900, "kN"),
        "c1": "400 mm",
        "c2": pick(["400 mm", "900 mm", "round"]),
        "d": "220 mm",
        "h": "260 mm",
        "position": pick(["interior", "edge", "corner"]),
        "M1": pick([None, between(-80, 80, "kN·m")]),
        "M2": pick([None, between(-80, 80, "kN·m")]),
        "about": pick([None, "column"]),
    }


@pytest.mark.parametrize("member", [random_column, random_beam, random_slab])
def test_every_step_of_random_members_gives_its_value(member, count=30):
    random, worked = Random(13), 0

    def between(low, high, unit):
        return [[f"{random.uniform(low, high):.1f} {unit}"] for _ in range(3)]

    for _ in range(count):
        name, named = member(random.choice, between)
        units = "SI" if "section" in named else random.choice(SYSTEMS)
        named |= {"fc": random.choice(["C25", "C45"]), "code": f"{random.choice(CODES)} {units}"}
        lines = working(find(name), [named.get(argument.name) for argument in find(name).arguments])
        worked += lines[-1].step == "Result"
        assert not faults(lines), named
    assert worked > count / 2
