"""TEXT: a value in a number format, as an English-language spreadsheet writes it."""

import re
from datetime import datetime, timedelta
from decimal import ROUND_HALF_UP, Decimal, localcontext
from typing import Any

from rcxl.core.syntax import NotComputable
from rcxl.recalc.corrections.operators import as_number, as_text, error

_TOKEN = re.compile(r'"[^"]*"|\\.|AM/PM|General|E[+-]0+|y+|m+|d+|h+|s+|[#0,.]*[#0][#0,.]*|.', re.I | re.S)
_FIGURES = re.compile(r"(?P<whole>(?:[#0][#0,]*?)?)(?:(?P<point>\.)(?P<places>0*#*))?(?P<thousands>,*)")
_MONTHS = "January February March April May June July August September October November December"
_DAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday"


def _unsupported() -> NotComputable:
    return NotComputable("this number format in TEXT is not supported")


def _literal(token: str) -> str:
    if token[0] in '"\\':
        return token[1:-1] if token[0] == '"' else token[1:]
    if token.isalnum() or token[0] in "#0[?*_@" or len(token) > 1:
        raise _unsupported()
    return token


def _number(value: Decimal, tokens: list[str], sign: str) -> str:
    numeric = [token for token in tokens if re.fullmatch(r"[#0,.]*[#0][#0,.]*", token)]
    powers = [token for token in tokens if re.fullmatch(r"E\+0+", token, re.I)]
    if not numeric:
        return sign + "".join(map(_literal, tokens))
    form = _FIGURES.fullmatch(numeric[0])
    if form is None or len(numeric) > 1 or "/" in tokens or (powers and form["whole"] != "0"):
        raise _unsupported()
    value, places = value * 100 ** tokens.count("%") / 1000 ** len(form["thousands"]), form["places"] or ""
    with localcontext(rounding=ROUND_HALF_UP):
        figures, _, power = f"{value:.{len(places)}{'E' if powers else 'f'}}".partition("E")
    whole, _, fraction = figures.partition(".")
    whole = whole.lstrip("0").zfill(form["whole"].count("0"))
    if "," in form["whole"]:
        whole = re.sub(r"(?<=\d)(?=(?:\d{3})+$)", ",", whole)
    written = {numeric[0]: whole + (form["point"] or "") + fraction.rstrip("0").ljust(places.count("0"), "0")}
    written |= {token: f"{token[0]}{int(power) if value else 0:+0{len(token) - 1}d}" for token in powers}
    return sign * bool(float(figures)) + "".join(written[t] if t in written else _literal(t) for t in tokens)


def _date(moment: datetime, tokens: list[str]) -> str:
    codes = [token.lower() for token in tokens]
    month, day = _MONTHS.split()[moment.month - 1], _DAYS.split()[moment.weekday()]
    hour = (moment.hour - 1) % 12 + 1 if "am/pm" in codes else moment.hour
    words = {"yy": f"{moment.year % 100:02}", "yyyy": str(moment.year), "mmm": month[:3], "mmmm": month}
    words |= {"ddd": day[:3], "dddd": day, "am/pm": "AM" if moment.hour < 12 else "PM"}
    text = ""
    for place, code in enumerate(codes):
        before, after = ("".join(c[0] for c in part if c[0] in "ymdhs") for part in (codes[:place], codes[place + 1 :]))
        minutes = before.endswith("h") or after.startswith("s")
        numbers = {"m": moment.minute if minutes else moment.month, "d": moment.day, "h": hour, "s": moment.second}
        if code not in words and code[0] in numbers and len(code) <= 2:
            text += f"{numbers[code[0]]:0{len(code)}}"
        else:
            text += words.get(code) or _literal(tokens[place])
    return text


def formatted(start: datetime, value: Any, form: Any) -> Any:
    """`start` is the day from which dates count. Raises NotComputable for a format that is not known here."""
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(as_text(form)):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    if len(sections) > 3 or (isinstance(value, str) and "@" in sections[0] and sections != [["@"]]):
        raise _unsupported()
    if isinstance(value, bool) or sections == [["@"]]:
        return as_text(value)
    try:
        number = as_number(value)
    except ValueError:
        if re.fullmatch(r"[\d\s.,:/%-]*\d[\d\s.,:/%-]*", value):
            raise NotComputable("TEXT of a date or number that is itself text is not supported") from None
        return value
    chosen = 1 if number < 0 and len(sections) > 1 else 2 if number == 0 and len(sections) > 2 else 0
    tokens = sections[chosen]
    if [token.lower() for token in tokens] == ["general"] and not chosen and len(as_text(number)) <= 11:
        return as_text(number)
    if not any(token[0].lower() in "ymdhs" for token in tokens):
        return _number(Decimal(f"{abs(number):.15g}"), tokens, "-" * (number < 0 and not chosen))
    if not 0 <= number < 2_950_000:
        return error("Value")
    # Excel counts a 29 February 1900, which never was.
    if number < 61 and start.year < 1900 and not any(token[0].lower() in "hs" for token in tokens):
        raise NotComputable("TEXT of a date before March 1900 is not supported")
    return _date(start + timedelta(seconds=round(number * 86400)), tokens)
