"""What is designed passes its check; and members that are designed in part get one verdict by every route."""

import numpy as np
import pytest
from pytest import approx

import rcxl
from rcxl.bulk.schedule.run import Job, run
from rcxl.core import quantities as q
from tests.tools import some

CODES = ["TS500 SI", "ACI318-02 SI", "ACI318-14 MKS", "ACI318-19 US"]
COUNT = 12


def sample(basis, seed):
    """Draws a value between two limits in SI, and gives it in the units of the basis."""
    rng, units = np.random.default_rng(seed), basis.split()[1]

    def draw(quantity, low, high):
        return float(f"{rng.uniform(low, high) * quantity.factor('SI') / quantity.factor(units):.3g}")

    return rng, draw


def spaced(rng, draw, sizes, legs):
    return f"{rng.choice(legs)}L-{rng.choice(sizes)}/{draw(q.SIZE, 70, 220)}"


def scheduled(tmp_path, basis, members):
    lines = [members[0].keys(), *(member.values() for member in members)]
    (path := tmp_path / "members.csv").write_text("\n".join(",".join(map(str, line)) for line in lines))
    return run(Job(path, basis))


def verdict_of(checks):
    try:
        ratio = rcxl.RC_UTILISATION(checks)
    except rcxl.InputError:
        ratio = None
    status, governs, left_out = (rcxl.RC_VERDICT(checks, part) for part in ("status", "governs", "not checked"))
    return status, ratio and approx(ratio), governs, left_out


def of_schedule(results):
    return [(v.status, v.ratio, v.governs, "; ".join(v.not_checked)) for v in results.verdicts]


def of_template(book, basis, members, **inputs):
    code, units = basis.split()
    book.update(code=code, units=units, **inputs)
    for key in members[0].keys() - inputs.keys() - {"frame"}:
        book.set(key, [member[key] for member in members])
    found = zip(*(book[name][: len(members)] for name in ("status", "ratio", "governs", "not_checked")), strict=True)
    return [(status, ratio or None, governs, left_out) for status, ratio, governs, left_out in found]


def columns(basis, seed):
    rng, draw = sample(basis, seed)
    return [
        {
            "id": f"C{k}",
            "b": "round" if k % 5 == 4 else draw(q.SIZE, 260, 600),
            "h": draw(q.SIZE, 400, 700),
            "bars": rng.choice(["8Ø20", "12Ø22", "8Ø26"]),
            "dc": draw(q.SIZE, 60, 75),
            "fc": "C30",
            "fy": "S420",
            "ln": draw(q.LENGTH, 2, 6),
            "N": draw(q.FORCE, -200, 2500),
            "Mx": draw(q.MOMENT, -200, 200),
            "My": draw(q.MOMENT, -60, 60) * (k % 3 > 0),
            "ties": spaced(rng, draw, ["Ø10", "Ø12"], [4, 5]),
            "Vy": draw(q.FORCE, -250, 250),
            "Vx": draw(q.FORCE, -90, 90) * (k % 3 > 0),
        }
        for k in range(COUNT)
    ]


def section_of(column, bars):
    if column["b"] == "round":
        return rcxl.SEC_CIRCLE(column["h"], bars, column["dc"])
    return rcxl.SEC_RECT(column["b"], column["h"], bars, column["dc"])


def column_check(c, basis, bars, ties):
    given = c["N"], c["Mx"], c["My"], section_of(c, bars), "C30", "S420", basis
    return rcxl.COL_CHECK(*given, ties, c["Vy"], c["Vx"] or "none", c["ln"])


@pytest.mark.sweep
@pytest.mark.parametrize("basis", some(CODES, 2, "column"))
def test_a_column_by_every_route(tmp_path, opened, basis):
    members = columns(basis, 1)
    expected = [verdict_of(column_check(c, basis, c["bars"], c["ties"])) for c in members]
    assert {status for status, *_ in expected} == {"OK", "FAIL"}
    assert of_schedule(scheduled(tmp_path, basis, members)) == expected
    assert of_template(opened("column_schedule"), basis, members) == expected


@pytest.mark.parametrize("basis", CODES)
def test_a_designed_column_passes_its_check(basis):
    passed = 0
    for c in columns(basis, 2):
        given = c["N"], c["Mx"], c["My"], c["b"], c["h"], c["dc"], "C30", "S420", basis
        bars, ties, word = rcxl.COL_DESIGN(*given, Vy=c["Vy"], Vx=c["Vx"] or "none", ln=c["ln"])[1][:3]
        status, _, governs, left_out = verdict_of(column_check(c, basis, bars, ties))
        assert word.startswith(status)
        assert "tie" not in left_out and "shear" not in left_out
        assert status == "OK" or governs in ("slenderness", "axial limit", "axial force and bending", "least size")
        passed += status == "OK"
    assert passed >= COUNT / 2


def beams(basis, seed):
    rng, draw = sample(basis, seed)
    cover = draw(q.SIZE, 41, 42)
    return [
        {
            "id": f"B{k}",
            "b": draw(q.SIZE, 280, 500),
            "h": draw(q.SIZE, 500, 1000),
            "cover": cover,
            "bottom": rng.choice(["4Ø20", "5Ø22"]),
            "top": rng.choice(["4Ø22", "5Ø20"]),
            "stirrups": spaced(rng, draw, ["Ø10", "Ø12"], [2, 4]),
            "fc": "C30",
            "fy": "S420",
            "M_sag": draw(q.MOMENT, 30, 300),
            "M_hog": draw(q.MOMENT, 30, 350),
            "V": draw(q.FORCE, 30, 350),
            "T": draw(q.MOMENT, 0, 40) * (k % 2),
            "span": draw(q.LENGTH, 3, 9),
            "support": rng.choice(["end", "interior"]),
        }
        for k in range(COUNT)
    ]


def beam_arguments(m, basis):
    given = {key: m[key] for key in ("M_sag", "M_hog", "V", "b", "h", "cover", "fc", "fy", "span", "support")}
    return given | {"code": basis, "T": m["T"] or "none"}


@pytest.mark.sweep
@pytest.mark.parametrize("basis", some(CODES, 2, "beam"))
def test_a_beam_by_every_route(tmp_path, opened, basis):
    members = beams(basis, 3)
    expected = []
    for m in members:
        given = beam_arguments(m, basis) | {key: m[key] for key in ("bottom", "top", "stirrups")}
        expected.append(verdict_of(rcxl.BEAM_CHECK(**given, web_bars=rcxl.BEAM_DESIGN(**given)[1][3])))
    assert {status for status, *_ in expected} == {"OK", "FAIL"}
    assert of_schedule(scheduled(tmp_path, basis, [m | {"web_bars": ""} for m in members])) == expected
    assert of_template(opened("beam_schedule"), basis, members, cover=members[0]["cover"]) == expected


@pytest.mark.parametrize("basis", CODES)
def test_a_designed_beam_passes_its_check(basis):
    for m in beams(basis, 4):
        given = beam_arguments(m, basis)
        *steel, word = rcxl.BEAM_DESIGN(**given)[1][:6]
        chosen = dict(zip(("bottom", "top", "bars2", "web_bars", "stirrups"), steel, strict=True))
        status, _, governs, _ = verdict_of(rcxl.BEAM_CHECK(**given, **chosen))
        assert word.startswith(status)
        assert status == "OK" or governs in ("deep beam", "web in torsion")


@pytest.mark.sweep
@pytest.mark.parametrize("basis", some(CODES, 2, "slab_connection"))
def test_a_slab_connection_by_every_route(tmp_path, opened, basis):
    _, draw = sample(basis, 5)
    members, expected, steeled = [], [], 0
    for k in range(6):
        d, position = draw(q.SIZE, 220, 260), ["interior", "edge", "corner"][k % 3]
        slab = {
            "V": draw(q.FORCE, 550, 1100) / (1 + k % 3) ** 1.3,
            "c1": draw(q.SIZE, 400, 500),
            "c2": draw(q.SIZE, 400, 500),
        }
        slab |= {"d": d, "fc": "C30", "position": position, "M1": draw(q.MOMENT, 0, 30), "h": 1.2 * d, "fyw": "S420"}
        steel, lines, word = rcxl.PUNCH_DESIGN(**slab, code=basis)[1][:3]
        expected.append(verdict_of(rcxl.PUNCH_CHECK(**slab, code=basis, steel=steel, lines=lines)))
        assert word.startswith(expected[-1][0])
        assert steel == "none" or word == "OK"
        steeled += steel != "none"
        members.append({"id": f"P{k}"} | slab)
        book = opened("punching").update(code=basis.split()[0], units=basis.split()[1], drop="none", capital="no")
        book.update(N=slab["V"], N_above=None, p=0, M2=0, about="perimeter centroid", reinforcement="stirrups")
        book.update(**{key: value for key, value in slab.items() if key != "V"})
        assert (book["verdict"], book["ratio"]) == expected[-1][:2]
    assert steeled
    assert of_schedule(scheduled(tmp_path, basis, members)) == expected


@pytest.mark.parametrize("code", ["TS500", "ACI318-19"])
def test_a_span_of_a_continuous_beam_has_the_check_of_a_beam(code):
    header, row = rcxl.BEAM_BARS([7], 25, 15, "300x650", 40, 30, 420, code)
    span = dict(zip((title.split(" (")[0] for title in header), row, strict=True))
    given = (
        span["M span"],
        0,
        span["V"],
        300,
        650,
        40,
        30,
        420,
        code,
        span["Bottom"],
        None,
        span["End stirrups"],
        7,
        "simple",
    )
    checks = rcxl.BEAM_CHECK(*given, M_dead=25 * 49 / 8, M_live=15 * 49 / 8, zone="end", sustained=0.3)
    assert (rcxl.RC_VERDICT(checks, "status"), span["Check"]) == ("OK", "OK")
    assert rcxl.RC_UTILISATION(checks, "Sagging moment") == approx(span["M/Mr"])


@pytest.mark.parametrize("code", ["TS500", "ACI318-19"])
def test_the_frame_column_template_has_the_check_of_a_column(opened, code):
    book = opened("frame_column").update(code=code, bars="10Ø24", dc=65, drift=1, widths=[300, 400])
    N, top, foot, Rm = (
        [value for value in book[name] if value != ""] for name in ("loads", "tops", "feet", "axial_shares")
    )
    shears = [abs(a - b) / 3.5 for a, b in zip(top, foot, strict=True)]
    given = N, top, 0, rcxl.SEC_RECT(300, 400, "10Ø24", 65), 30, 420, code, book["ties"], shears
    checks = rcxl.COL_CHECK(*given, ln=3.5, k=book["k"], frame="braced", M1x=foot, Rm=Rm, ln_y=4, k_y=1)
    assert book["verdict"] == rcxl.RC_VERDICT(checks, "status")
    assert f"{rcxl.RC_VERDICT(checks, 'governs')} at {rcxl.RC_UTILISATION(checks):.2f}" in book["problem"]
