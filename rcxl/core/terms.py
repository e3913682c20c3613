"""The kind of quantity that a symbol in a formula stands for, so that a step need only give its value."""

from rcxl.core import quantities as q

_BY_LETTER = {
    letter: quantity
    for letters, quantity in (
        ("A", q.AREA),
        ("MT", q.MOMENT),
        ("CFNPVW", q.FORCE),
        ("Efvστ", q.STRESS),
        ("IJ", q.INERTIA),
        ("BHLl", q.LENGTH),
        ("abcdehirstuxyzDØδΔ", q.SIZE),
    )
    for letter in letters
}
_BY_NAME = {
    name: quantity
    for names, quantity in (
        ("Ce Cm Cq Iw e0 esh esu", q.RATIO),
        ("aggregate clear cover gap larger_side least_side Ktr po", q.SIZE),
        ("Av_s At_s", q.AREA_PER_LENGTH),
        ("N_Ag root_fc", q.STRESS),
        ("EI", q.RIGIDITY),
        ("φe φi φu φy", q.CURVATURE),
    )
    for name in names.split()
}
_WORDS = {"arm", "change", "creep", "factors", "index", "limit", "lines", "ratio", "rows", "share", "used"}


def quantity_of(symbol: str) -> q.Quantity:
    """By its first letter, as engineers write: A is an area, M a moment, f a stress, b a size, and ρ a ratio."""
    return _BY_NAME.get(symbol) or (q.RATIO if symbol in _WORDS else _BY_LETTER.get(symbol[0], q.RATIO))
