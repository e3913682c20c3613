"""Calls of built-in functions, written round the cases where the engine differs from a spreadsheet."""

from rcxl.recalc.corrections import lookups, operators, texts

#: The functions that are calculated in Python.
OWN = operators.FUNCTIONS | texts.FUNCTIONS | lookups.FUNCTIONS

#: The places of the arguments that are text, where the engine would write a number to 17 figures.
_TEXT = {
    **dict.fromkeys(("CLEAN", "LEFT", "LEN", "MID", "NUMBERVALUE", "REPT", "RIGHT", "TRIM"), (0,)),
    **dict.fromkeys(("EXACT", "FIND", "TEXTAFTER", "TEXTBEFORE"), (0, 1)),
    "CONCAT": tuple(range(255)),
    "TEXTJOIN": (0, *range(2, 255)),
    "SUBSTITUTE": (0, 1, 2),
}
#: The places of the arguments that are numbers, where the engine would misread text.
_NUMBER = {
    **dict.fromkeys(("DAY", "MONTH", "YEAR"), (0,)),
    **dict.fromkeys(("LEFT", "RIGHT"), (1,)),
    **dict.fromkeys(("FV", "PMT", "PV"), (0, 1, 2, 3, 4)),
    "ADDRESS": (0, 1),
    "MID": (1, 2),
}
#: The place of the argument that sets a lookup's kind of match, and what makes it exact: the engine does that fast.
_EXACT = {"MATCH": 2, "VLOOKUP": 3, "HLOOKUP": 3, "XLOOKUP": 4, "XMATCH": 2}
#: The place of the values, in functions that would pass over an error among them.
_VALUES = {"SUMIF": 2, "SUMIFS": 0}
#: The functions whose whole call `call` rewrites.
GUARDED = ("INDIRECT", "TEXT", "VALUE", "DATEVALUE", "CONVERT", "NUMBERVALUE")


def _exact(name: str, given: list[str]) -> bool:
    mode = given[_EXACT[name] :][:1] if name in _EXACT else None
    return mode in (["0"], ["FALSE"], [""]) or (name[0] == "X" and mode in ([], ["2"]))


def prepared(name: str, arguments: list[str]) -> tuple[str, list[str]]:
    """The name to call, and its arguments."""
    given = list(arguments)
    for place, text in enumerate(arguments):
        if place in _TEXT.get(name, ()) and text[:1] not in '"':
            given[place] = f"RCXL_CONCATENATE({text})"
        elif place in _NUMBER.get(name, ()) and text:
            given[place] = f"(0+{text})"
    if name not in OWN or _exact(name, given):
        return name, given
    if name == "XLOOKUP" and not given[3]:
        given[3] = "NA()"
    return f"RCXL_{name}", given


def call(name: str, given: list[str], site: int) -> str:
    called, ready = prepared(name, given)
    arguments = ",".join(ready)
    text = f"{called}({arguments})"
    if name == "INDIRECT":
        return f"INDIRECT(RCXL_ADDRESS({site},{arguments}))"
    if name == "TEXT":
        return f"RCXL_TEXT({site},{arguments})"
    if name in ("VALUE", "DATEVALUE"):
        return f"{name}(RCXL_READABLE({site},{arguments}))"
    if name in ("CONVERT", "NUMBERVALUE"):
        return f'RCXL_SURE({site},{text},ISNUMBER({text}),"{name} is not supported with these arguments")'
    if name in _VALUES and len(given) > 2:
        return f'IF(ISERROR(SUM({given[_VALUES[name]]})),RCXL_MATCHED("{name}",{arguments}),{text})'
    return text
