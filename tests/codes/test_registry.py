"""A design code is an object: nothing outside rcxl/codes asks which one it has, and what a code lacks is refused."""

import ast
import inspect
import re
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import pytest
from pytest import approx

import rcxl
from rcxl.books.kit import symbol
from rcxl.catalogue.arguments import Code
from rcxl.catalogue.cells import CellError
from rcxl.codes import registry, rules, topics
from rcxl.codes.symbols import SYMBOLS
from rcxl.codes.words import read_basis
from rcxl.core.standard import Setting, Standard
from rcxl.functions import catalogue, example_arguments

ROOT = Path(rcxl.__file__).parent
OUTSIDE = [path for path in ROOT.rglob("*.py") if path.relative_to(ROOT).parts[0] != "codes"]
NAMED = re.compile(r"TS ?500|ACI ?318|^ACI$|UBC|^20(02|14|19)$")


@pytest.fixture
def register(monkeypatch):
    def add(*standards):
        registry.STANDARDS.extend(standards)
        read_basis.cache_clear()

    before = list(registry.STANDARDS)
    yield add
    registry.STANDARDS[:] = before
    read_basis.cache_clear()


def questions(source):
    """The places in a module that ask for a code's edition, or compare anything with a code's name."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Attribute) and node.attr in ("edition", "aci", "ts500"):
            yield ast.unparse(node)
        if isinstance(node, ast.Compare):
            for part in ast.walk(node):
                if isinstance(part, ast.Constant) and NAMED.search(str(part.value)):
                    yield ast.unparse(node)
            if any(
                isinstance(side, ast.Attribute) and side.attr in ("word", "kin")
                for side in (node.left, *node.comparators)
            ):
                yield ast.unparse(node)
        if (
            isinstance(node, ast.Constant)
            and re.search(r'\bcode(=|<>)"\w|\(code,', str(node.value))
            and "[" not in node.value
        ):
            yield node.value


@pytest.mark.parametrize(
    "source",
    ["x.edition", "basis.concrete.word == w", "'TS 500' in title", "year > 2002", """'IF(code="TS500",1,2)'"""],
)
def test_a_question_is_noticed(source):
    assert list(questions(source))


def test_no_module_outside_the_codes_asks_which_code_it_has():
    found = {path.name: asked for path in OUTSIDE if (asked := list(questions(path.read_text(encoding="utf-8"))))}
    assert found == {}


@pytest.mark.parametrize("function", [f for f in catalogue().values() if "code" in f.signature], ids=lambda f: f.name)
def test_a_code_with_no_topics_is_refused_wherever_it_matters(function, register):
    register(Standard(word="BARE", title="Bare 1"), Standard(word="CALM", title="Calm 1", place="wind"))
    given = example_arguments(function)
    given += [None] * (len(function.arguments) - len(given))
    place = next(k for k, argument in enumerate(function.arguments) if isinstance(argument, Code))
    units = read_basis(given[place] or "").units

    def under(words):
        return function.cells(*given[:place], f"{words} {units}", *given[place + 1 :])

    result = under("BARE CALM net")
    if isinstance(result, CellError):
        assert result.code == "#NUM!"
        assert re.search(r"rcxl has no rules for .+ under (Bare|Calm) 1", result.message)
    else:
        # It needs no topic, so every code gives the same. The closed-form curvatures are ACI's under any code.
        for word in ("ACI318-19", "ACI318-19" if function.name.startswith("NL_") else "TS500"):
            assert result == under(f"{word} net")
        assert not function.name.startswith("WIND_") or function.name == "WIND_SPEED"


@pytest.mark.parametrize("standard", registry.STANDARDS, ids=repr)
def test_a_topic_has_the_parameters_of_its_protocol_and_every_provision_a_docstring(standard):
    for name, module in standard.topics.items():
        protocol = getattr(topics, name.title().replace("_", ""))
        for provision, declared in inspect.getmembers(protocol, inspect.isfunction):
            own = getattr(module, provision, None)
            if provision[0] != "_" and own.__name__ != "refuse":
                wanted = list(inspect.signature(declared).parameters)
                assert ["self", *inspect.signature(own).parameters][: len(wanted)] == wanted, provision
                assert own.__doc__, provision


def test_every_code_words_the_same_subjects():
    shared = read_basis("TS500").concrete.topics["wording"].CLAUSES.keys()
    assert all(shared <= standard.clauses.keys() for standard in registry.registered())
    assert all(standard.symbols.keys() <= SYMBOLS.keys() for standard in registry.STANDARDS)


def test_a_later_edition_keeps_the_rules_of_the_one_it_is_made_from(register):
    last = read_basis("ACI318-19").concrete
    edition = last.edition._replace(spiral_phi=0.8)
    register(replace(last, word="ACI318-99", title="ACI 318M-99", spelling="", shorthand="", edition=edition))
    assert rcxl.RC_IE(80, 36.5, 3e9, 1e9, "ACI318-99") == rcxl.RC_IE(80, 36.5, 3e9, 1e9, "ACI318-19")
    assert rcxl.RC_PHI(0, 420, "aci318-99 spiral") == 0.8
    assert read_basis("ACI").concrete is last


def test_an_annex_replaces_only_its_own_topics_and_brings_its_settings(register):
    shear = SimpleNamespace(
        concrete_shear=lambda rec, web: rec.basis.setting("k", 2) * web.b * web.d, note_stirrups=lambda *_: None
    )
    load = lambda: topics.Topics(shear=shear)  # noqa: E731
    register(Standard("XX", "Annex X", "annex", beside="TS500", settings=(Setting("k", (1, 5)),), load=load))
    assert rcxl.RC_VC(200, 500, 25, "TS500 XX") == 200
    assert rcxl.RC_VC(200, 500, 25, "k=3 xx TS500") == 300
    assert rcxl.RC_EC(25, "TS500 XX") == 30250
    for code, cause in (("ACI XX", "goes with TS500"), ("TS500 k=3", "not named"), ("TS500 XX k=9", "between 1 and 5")):
        with pytest.raises(rcxl.InputError, match=cause):
            rcxl.RC_VC(200, 500, 25, code)


def test_templates_take_a_new_code_from_the_registry(register):
    wording = SimpleNamespace(SYMBOLS={"M": "MEd"}, CLAUSES={})
    register(Standard("NEW", "New 1", load=lambda: topics.Topics(wording=wording)))
    assert 'IF(code="NEW","MEd",' in symbol("M")
    assert rules.cite(read_basis("NEW"), "shear") == "New 1"


def test_the_crushing_strain_may_differ_from_row_to_row(monkeypatch):
    materials = rules.materials(read_basis("TS500"))
    plain = materials.stress_block
    monkeypatch.setattr(
        materials, "stress_block", lambda rec, fc, fy: plain(rec, fc, fy)._replace(strain=0.004 - fc / 4e4)
    )
    fc, section = [20.0, 50.0], "RECT 400x400 8Ø24 dc=40"
    for call in (
        lambda fc: rcxl.RC_MR(250, 460, 6000, fc, 420, "TS500", 900, 60),
        lambda fc: rcxl.RC_AS(150, 250, 460, fc, 420, "TS500", 60),
        lambda fc: rcxl.COL_RATIO(section, 1500, 150, 60, fc, 420, "TS500"),
        lambda fc: rcxl.COL_MR(section, 1500, fc, 420, "TS500", 30),
        lambda fc: rcxl.COL_AS(section, 1500, 200, 60, fc, 420, "TS500"),
    ):
        assert call(fc) == approx([call(each) for each in fc])
    # Balanced: 0.85 × 13.333 × 0.85/365.2 × 0.0035/(0.0035 + 0.001826)
    assert rcxl.RC_RHOB(20, 420, "TS500") == approx(0.017333, rel=1e-4)
    assert len(rcxl.COL_DIAGRAM(section, 20, 420, "TS500")) == 41
