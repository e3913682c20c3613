"""What EN 1992-1-1 section 5 asks of an elastic analysis: support moments, stiffness, imperfection and equilibrium."""

from math import sqrt

from tests.codes.cases import Near, table

W = 1.35 * 10 + 1.5 * 5
# Two 6 m spans: the reaction at an end is 3/8 of a span's load.
test_beams = table(
    {
        'BEAM_ENVELOPE(6,10,5,"EC2") | 1 | M span': W * 4.5,
        'BEAM_ENVELOPE(6,10,5,"EC2 6.10ab") | 1 | M span': (0.85 * 13.5 + 7.5) * 4.5,
        'BEAM_ENVELOPE(6,10,5,"EC2 UK 6.10ab") | 1 | M span': (0.925 * 13.5 + 7.5) * 4.5,
        'BEAM_ENVELOPE(6,10,5,"EC2 6.10ab",,,,,,,"E") | 1 | M span': W * 4.5,
        'BEAM_FACES({6,6},10,5,"EC2",,,,,400) | 1 | M right': W * (2.25 * 5.9 - 5.9**2 / 2),
        'BEAM_FACES(6,10,5,"EC2","fixed","fixed",,,400) | 1 | M left': W * (-3 + 3 * 0.2 - 0.2**2 / 2),
        # Light columns leave the ends almost free, so the least fixity governs.
        'BEAM_BARS(6,10,5,"300x700",30,30,500,"EC2",,,,{200,200,4}) | 1 | M left': -0.65 * W * 5.8**2 / 12,
        'BEAM_BARS(6,0,0,"300x700",30,30,500,"EC2",,,{1,2.1,100},{200,200,4}) | 1 | M left': (
            -0.65 * 135 * 2 * 3.8**2 / 5.8**2
        ),
        'BEAM_BARS(6,10,5,"300x700",30,30,500,"EC2",,,,200) | 1 | M left': 0,
        'BEAM_REACTIONS({4,3},10,5,"EC2",,"free") | 1 | Least R': 0.9 * 20 - (1.1 * 10 + 1.5 * 5) * 9 / 8,
        'BEAM_REACTIONS({6,1},10,5,"EC2",,"free") | 1 | Least R': 30 - (10 + 1.5 * 5) / 12,
    }
)


def around(value):
    return Near(*sorted((0.997 * value, 1.003 * value)))


#: 0.4 Ecm Ig of a 400 mm square, in kN·m².
EI = 0.4 * 22e6 * 3.8**0.3 * 0.4**4 / 12
#: Two cantilevers that a pinned beam joins, with 100 kN of dead load on each.
POSTS = '6,{},"400x400","900x900 pinned",30,0,0,{},"EC2",,,,,,,100'
#: A portal on pinned bases, whose beam has the stiffness of its columns.
PORTAL = '8,8,"400x400","400x400",30,0,0,10,"EC2","pinned"'
test_frames = table(
    {
        f"FRAME_DRIFT({POSTS.format(4, 10)}) | 1 | Drift": around(5e3 * 4**3 / (3 * EI)),
        f"FRAME_STABILITY({POSTS.format(4, 10)}) | 1 | Drift": around(1.2 * 5e3 * 4**3 / (3 * EI)),
        f"FRAME_DRIFT({PORTAL}) | 1 | Drift": around(10e3 * 8**3 / (4 * EI)),
    },
    {
        f"FRAME_COLUMNS({POSTS.format(height, 0)}) | C1-1 | Ms bottom": around(-135 * height * share * sqrt(0.75) / 200)
        for height, share in ((3, 1), (6.25, 0.8), (12, 2 / 3))
    },
)
