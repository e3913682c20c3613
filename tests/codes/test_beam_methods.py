"""Where the codes take different ways through a beam, each says which."""

import numpy as np
import pytest

from rcxl.codes import rules
from rcxl.codes.cracks import CrackMethod
from rcxl.codes.deflection import DeflectionMethod
from rcxl.codes.words import read_basis
from rcxl.core.record import Record
from rcxl.sections.beam import Web
from tests.codes.cases import QUIET, Refused, table

SPACING = {
    'RC_VR(300, 500, 200, 250, 30, 420, "TS500") | notes': QUIET,
    'RC_VR(300, 500, 200, 251, 30, 420, "TS500") | notes': "s is above d/2",
    'RC_VR(300, 500, 200, 250, 30, 420, "ACI318-19") | notes': QUIET,
    'RC_VR(300, 500, 200, 251, 30, 420, "ACI318-19") | notes': "s is above d/2",
    'RC_VR(300, 500, 200, 375, 30, 500, "EC2") | notes': QUIET,
    'RC_VR(300, 500, 200, 376, 30, 500, "EC2") | notes': "s is above 0.75 d",
}
ANGLE = {
    'RC_VMAX(300, 500, 30, "TS500", , , 2)': Refused("45°"),
    'RC_VMAX(300, 500, 30, "ACI318-14", , , 1)': Refused("45°"),
    'RC_VMAX(300, 500, 30, "EC2", , , 2)': 300 * 450 * 0.6 * (1 - 30 / 250) * 20 / 2.5 / 1000,
}

test_provisions = table(SPACING, ANGLE)


@pytest.mark.parametrize(("code", "last_steps"), [("TS500", ["Vc"]), ("ACI318-19", ["φVc"]), ("EC2", [])])
def test_the_concrete_share_is_shown_where_it_adds_to_the_stirrups(code, last_steps):
    rec = Record(read_basis(code))
    web = Web(b=np.array([300.0]), d=np.array([500.0]), fc=np.array([30.0]), axial=np.zeros(1))
    rules.shear(rec.basis).show_concrete_share(rec, web)
    assert [step.symbol for step in rec.steps[-1:]] == last_steps


@pytest.mark.parametrize("code", ["TS500", "TBDY2018", "ACI318-02", "ACI318-19"])
def test_struts_at_45_degrees_ask_nothing_more_of_a_beam(code):
    basis = read_basis(code)
    assert rules.shear(basis).LARGEST_COT == 1
    assert not rules.shear(basis).SHIFTS_MOMENT
    assert not rules.torsion(basis).SHARES_STRUTS
    assert not rules.detailing(basis).CHECKS_FLANGE_SHEAR
    assert not rules.flexure(basis).REDISTRIBUTION_CONDITIONS


@pytest.mark.parametrize("code", ["EC2", "EC2 UK"])
def test_a_truss_of_variable_angle_has_its_further_checks(code):
    basis = read_basis(code)
    assert rules.shear(basis).LARGEST_COT == 2.5
    assert rules.shear(basis).SHIFTS_MOMENT
    assert rules.torsion(basis).SHARES_STRUTS
    assert rules.detailing(basis).CHECKS_FLANGE_SHEAR
    assert "class B or C" in rules.flexure(basis).REDISTRIBUTION_CONDITIONS


@pytest.mark.parametrize(
    ("code", "deflection", "cracks"),
    [
        ("TS500", DeflectionMethod.EFFECTIVE_INERTIA, CrackMethod.STEEL_STRESS),
        ("ACI318-19", DeflectionMethod.EFFECTIVE_INERTIA, CrackMethod.BAR_SPACING),
        ("EC2", DeflectionMethod.MEAN_CURVATURE, CrackMethod.MEAN_STRAIN),
    ],
)
def test_each_code_names_its_methods_in_service(code, deflection, cracks):
    service = rules.service(read_basis(code))
    assert service.DEFLECTION_METHOD is deflection
    assert service.CRACK_METHOD is cracks
