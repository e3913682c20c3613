"""COL_MR beside concreteproperties on seeded random sections: `python -m benchmarks.agreement [COUNT]`.

concreteproperties takes the neutral axis' angle and gives the moment; rcxl is then given that
moment's direction alone, and must find the axis and the moment for itself.
"""

import math
import sys

import numpy as np
from concreteproperties import stress_strain_profile as profiles
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from concreteproperties.pre import add_bar
from sectionproperties.pre.geometry import Geometry
from shapely import Polygon

import rcxl
from tests.sections.samples import KINDS, sample

TOLERANCE = 0.005


def difference(seed: int) -> float:
    """rcxl's moment over the peer's, less 1."""
    shape, rng = sample(seed), np.random.default_rng([seed, 1])
    fc, fy, theta = rng.uniform(20, 60), rng.choice([280, 420, 500]), rng.uniform(-math.pi, math.pi)
    beta = 0.65 if fc >= 55 else min(0.85, 0.85 - 0.05 * (fc - 28) / 7)
    block = profiles.RectangularStressBlock(compressive_strength=fc, alpha=0.85, gamma=beta, ultimate_strain=0.003)
    concrete = Concrete("concrete", 2.4e-6, profiles.ConcreteLinear(elastic_modulus=30e3), "grey", block, 3.0)
    steel = SteelBar("steel", 7.85e-6, profiles.SteelElasticPlastic(fy, 200e3, fracture_strain=10.0), "black")
    outline = Polygon(shape.outline, shape.holes)
    geometry = Geometry(outline, material=concrete)
    for x, y, area in shape.bars:
        geometry = add_bar(geometry, area=area, material=steel, x=x, y=y, n=12)
    N = rng.uniform(-0.02, 0.6) * 0.85 * fc * outline.area
    section = ConcreteSection(geometry, moment_centroid=(outline.centroid.x, outline.centroid.y))
    theirs = section.ultimate_bending_capacity(theta=theta, n=N)
    angle = math.degrees(math.atan2(theirs.m_y, theirs.m_x))
    return rcxl.COL_MR(shape.text, N / 1e3, fc, float(fy), "ACI318-19 nominal", angle) * 1e6 / theirs.m_xy - 1


def main(count: int) -> int:
    found = np.abs([difference(seed) for seed in range(count)])
    for place, kind in enumerate(KINDS[:count]):
        own = found[place :: len(KINDS)]
        print(f"{kind:10} {len(own):3} sections, largest difference {own.max():.4%}")
    print(f"{np.sum(found <= TOLERANCE)} of {count} within {TOLERANCE:.1%}; largest {found.max():.4%}")
    return int(found.max() > TOLERANCE)


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if sys.argv[1:] else 200))
