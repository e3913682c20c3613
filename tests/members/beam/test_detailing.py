from math import sqrt

import pytest

import rcxl
from rcxl.functions import evaluate

LB = 0.12 * (420 / 1.15) / (0.35 * 5 / 1.5)
ROOT = sqrt(4000)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ('BAR_LD("Ø16","bottom",25,420,"TS500")', LB * 16),
        ('BAR_LD("2Ø14+2Ø36","top",25,420,"TS500",30)', LB * 36 * 1.4 * 100 / 96 * 1.2),
        ('BAR_LD("Ø16","bottom",25,420,"TS500",0,0,0.3)', 320),
        ('BAR_LD("Ø10","bottom",50,"S220","TS500")', 400),
        ('BAR_LDH("Ø16","bottom",25,420,"TS500")', 0.75 * LB * 16),
        ('BAR_LAP("Ø16","bottom",25,420,"TS500",0,0,0.5,"",0.5)', 1.25 * LB * 16),
        ('BAR_LAP("Ø16","bottom",25,420,"TS500",0,0,0,"",0,"tie")', 1.8 * LB * 16),
        ('BAR_LD("#6","bottom",4000,60000,"ACI US")', 60000 / (25 * ROOT) * 0.75),
        ('BAR_LD("#8","top",4000,80000,"ACI US",0.75)', 3 * 80000 * 1.3 * 1.15 / (40 * ROOT)),
        ('BAR_LD("Ø25","bottom",100,420,"ACI318-14")', 420 / (1.7 * 8.3) * 25),
        ('BAR_LD("#3","bottom",9000,60000,"ACI US")', 12),
        ('BAR_LDH("#8","top",4000,60000,"ACI318-14 US",0,0,0,"","cover")', 0.7 * 1200 / ROOT),
        ('BAR_LDH("#6","top",4000,60000,"ACI US",0,0,0,"","both")', 60000 * (13 / 15) * 0.75**1.5 / (55 * ROOT)),
        ('BAR_LDC("#8","top",5000,60000,"ACI US")', 18),
        ('BAR_LAP("#8","bottom",4000,60000,"ACI US")', 1.3 * 3000 / ROOT),
        ('BAR_LAP("#8","bottom",4000,60000,"ACI US",0,0,0.5,"",0.5)', 3000 / ROOT),
        ('BAR_CUTOFF(800,600,3,"parabolic","Ø26",460,"TS500")', 1.5 + 0.52),
        ('BAR_CUTOFF(800,600,3,"linear","Ø16",450,"TS500","bent")', 0.75 + 0.15),
        ('BAR_EXTENSION("#11",14,"ACI US")', 12 * 1.41),
        ('RC_BF(300,120,5,"interior","TS500")', 900),
        ('RC_BF(300,100,8,"simple","TS500","L")', 900),
        ('RC_BF(12,5,24,"simple","ACI318-14 US")', 84),
        ('RC_BF(12,5,24,"simple","ACI318-02 US")', 72),
        ('RC_BF(12,5,24,"simple","ACI US","L",40)', 32),
        ("RC_MFACE(-100,-150,400)", -80),
        ("RC_VFACE(-150,50,400)", 140),
        ('RC_ASSUPPORT(900,"end","TS500")', 300),
        ('RC_ASSUPPORT(900,"interior","ACI")', 225),
        ('RC_ASSUPPORT(900,"end","TS500","high",700)', 450),
        ('RC_ASSUPPORT(900,"end","TS500","high",1400)', 700),
        ('RC_ASSUPPORT(900,"end","TS500","low",1400)', 420),
        ('RC_ASSUPPORT(900,"end","TS500","low",700)', 300),
        ('RC_ASWEB(300,600,560,"TS500")', 0),
        ('BAR_WEB(300,600,560,25,420,"TS500")', "none"),
        ('BAR_WEB(300,650,610,25,420,"TS500")', "2Ø12"),
        ('BAR_WEB(500,1200,1140,25,420,"TS500")', "6Ø12"),
        ('BAR_WEB(18,48,45,1.5,60000,"ACI US","#4")', "6#4"),
        ('RC_REDISTRIBUTION(250,400,1000,25,420,"TS500")', 0.1),
        ('RC_REDISTRIBUTION(250,400,1204.1666667,28,420,"ACI")', 0.09),
        ("RC_VIEST(100,200,300,500,1500,25)", (0.8 + 17 * 0.01 * 0.25) * 150),
        ("RC_VIEST(100,0,300,500,1500,25)", 225),
        ("RC_SHEAR_MODE(1,500)", "shear compression"),
        ('RC_MODE(250,400,1900,28,420,"ACI")', "transition"),
        ('RC_MODE(250,400,4000,28,420,"ACI")', "compression-controlled"),
        ('RC_MODE(250,400,RC_RHOL(28,420,"ACI")*1E5,28,420,"ACI")', "tension-controlled"),
        ('RC_MODE(250,400,RC_RHOB(25,420,"TS500")*1E5,25,420,"TS500")', "balanced"),
        ('RC_D_SHEAR(63,10,4900,"ACI US")', 20),
    ],
)
def test_by_hand(formula, expected):
    assert evaluate(formula).value == pytest.approx(expected)


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ('BAR_LD("Ø50","top",25,420,"TS500")', "40 mm"),
        ('BAR_LD("Ø16","top",25,420,"ACI",0,0,0,"plain")', "deformed"),
        ('BAR_LAP("#14","top",25,420,"ACI")', "no tension laps"),
        ('RC_ASSUPPORT(900,"end","TS500","high")', "without the top steel"),
        ('RC_ASSUPPORT(900,"end","TS500","",900)', "give seismic"),
        ('RC_ASSUPPORT(900,"end","ACI","high",900)', "for TS 500"),
        ("RC_MFACE(100,150,0.4)", "section size"),
        ("RC_VFACE(10,100,400)", "deep beam"),
        ('RC_TORSION_AVS(90,150,300,500,450,25,25,420,420,"TS500")', "enlarge b, h or fc"),
    ],
)
def test_refusals(formula, words):
    assert words in evaluate(formula).value.message


def test_torsion_by_ts_500():
    given = (25, 150, 300, 600, 560, 22, 25, 420, 420, "TS500")
    fctd, fyd, area, perimeter = 1.75 / 1.5, 420 / 1.15, 220 * 520, 2 * 740
    leg = 25e6 / (2 * area * fyd)
    assert rcxl.RC_TCR(300, 600, 25, "TS500") == pytest.approx(1.35 * fctd * 18)
    assert rcxl.RC_TORSION_AVS(*given) == pytest.approx(2 * leg + (150e3 - 0.52 * fctd * 168000) / (fyd * 560))
    assert rcxl.RC_TORSION_AS(*given) == pytest.approx(leg * perimeter)
    assert rcxl.RC_TORSION_SMAX(*given) == pytest.approx(perimeter / 8)
    assert rcxl.RC_TORSION_AVS(14, 0, *given[2:]) == pytest.approx(2.3 * 0.3 * 300 * fctd / fyd)


def test_torsion_by_aci():
    given = (28, 57, 14, 24, 21.5, 1.5, 3000, 60000, 60000, "ACI318-14 US", "#4")
    leg = 28 * 12 / (0.75 * 2 * 0.85 * 10.5 * 20.5 * 60)
    assert rcxl.RC_TTH(14, 24, 3000, "ACI US") == pytest.approx(0.75 * sqrt(3000) * 336**2 / 76 / 12000)
    assert rcxl.RC_TORSION_AVS(*given) == pytest.approx(2 * leg + (57 / 0.75 - 2 * sqrt(3000) * 0.301) / (60 * 21.5))
    assert rcxl.RC_TORSION_AS(*given) == pytest.approx(leg * 62)
    assert rcxl.RC_TORSION_AS(6, *given[1:]) == pytest.approx((5 * sqrt(3000) * 336 - 25 * 14 * 62) / 60000)


@pytest.mark.parametrize("code", ["TS500", "ACI"])
def test_a_small_torque_leaves_the_design_for_shear(code):
    given = (1, 150, 300, 600, 560, 25, 25, 420, 420, code)
    assert rcxl.RC_TORSION_AVS(*given) == rcxl.RC_AVS(150, 300, 560, 25, 420, code)
    assert rcxl.RC_TORSION_AS(*given) == 0
