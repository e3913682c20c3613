"""ACI 318: what an elastic frame analysis may assume."""

from rcxl.codes.aci318.clauses import Clause

#: Parts of the gross moment of inertia, for beams and for columns.
CRACKED = 0.35, 0.70
STIFFNESS = Clause("10.11.1", "Table 6.6.3.1.1(a)")
ARRANGEMENTS = Clause("8.9.2", "6.4.2")
FAR_ENDS = Clause("8.9.1", "6.3.1.2")
#: Design moments are taken this part of the support's width from its centre line: at the face.
MOMENT_SECTION = 1 / 2
FACE = Clause("8.7.3", "9.4.2.1")
MAGNIFIED_BEAMS = Clause(
    "10.13.7", "6.6.4.6.3", unconfirmed="Beams of a sway frame take the magnified end moments of its columns"
)


MOMENT_SECTION_WORDS = "from the support's width a: a/2, the face"
#: Gravity load that sways a storey by more than this part of its height sways it appreciably (6.6.4.6.1).
APPRECIABLE_SWAY = 1 / 1500
