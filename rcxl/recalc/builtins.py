"""How spreadsheet functions take their arguments, and which of them the engine is trusted with."""

from collections.abc import Sequence

from rcxl.core.syntax import Node


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


#: Every argument may be a range, and several ranges may stand for one.
TAKE_LISTS = _words(
    """AND AVEDEV AVERAGE AVERAGEA CONCAT COUNT COUNTA DEVSQ GCD GEOMEAN HARMEAN KURT LCM MAX MAXA MEDIAN MIN MINA MODE
    MODE.SNGL OR PRODUCT SKEW STDEV STDEV.P STDEV.S STDEVP SUM SUMSQ VAR VAR.P VAR.S VARP XOR"""
)
#: Their arguments are worked as arrays even outside an array formula.
TAKE_ARRAYS = _words(
    """CHOOSECOLS CHOOSEROWS CORREL COVAR COVARIANCE.P COVARIANCE.S DROP FILTER FREQUENCY GROWTH HSTACK INTERCEPT LINEST
    LOGEST MDETERM MINVERSE MMULT PEARSON RSQ SLOPE SORT SORTBY STEYX SUMPRODUCT SUMX2MY2 SUMX2PY2 SUMXMY2 TAKE TOCOL
    TOROW TRANSPOSE TREND UNIQUE VSTACK"""
)
#: The places, from 0, where other functions take a range; every other place takes one value.
_RANGES: dict[str, Sequence[int]] = {
    **dict.fromkeys(
        _words(
            """COUNTBLANK COUNTIF INDEX IRR ISREF LARGE OFFSET PERCENTILE PERCENTILE.EXC PERCENTILE.INC QUARTILE
            QUARTILE.EXC QUARTILE.INC SMALL TRIMMEAN"""
        ),
        (0,),
    ),
    **dict.fromkeys(_words("HLOOKUP MATCH RANK RANK.AVG RANK.EQ VLOOKUP XMATCH"), (1,)),
    **dict.fromkeys(_words("FORECAST FORECAST.LINEAR LOOKUP XLOOKUP"), (1, 2)),
    **dict.fromkeys(_words("AVERAGEIF SUMIF"), (0, 2)),
    **dict.fromkeys(_words("AVERAGEIFS MAXIFS MINIFS SUMIFS"), (0, *range(1, 255, 2))),
    **dict.fromkeys(_words("CHOOSE IF NPV"), range(1, 255)),
    **dict.fromkeys(_words("NETWORKDAYS WORKDAY"), (2,)),
    "COUNTIFS": range(0, 255, 2),
    "SERIESSUM": (3,),
    "TEXTJOIN": range(2, 255),
}
TAKE_CRITERIA = _words("AVERAGEIF AVERAGEIFS COUNTIF COUNTIFS MAXIFS MINIFS SUMIF SUMIFS")
TAKE_DATES = _words(
    "DATEDIF DAY DAYS DAYS360 EDATE EOMONTH ISOWEEKNUM MONTH NETWORKDAYS WEEKDAY WEEKNUM WORKDAY YEAR YEARFRAC"
)
#: They may give a reference to cells.
GIVE_CELLS = _words("CHOOSE IF INDEX INDIRECT OFFSET XLOOKUP")
_GIVE_ARRAYS = _words(
    """CHOOSECOLS CHOOSEROWS DROP FILTER FREQUENCY GROWTH HSTACK LINEST LOGEST INDIRECT MINVERSE MMULT MUNIT OFFSET
    SEQUENCE SORT SORTBY TAKE TEXTSPLIT TOCOL TOROW TRANSPOSE TREND UNIQUE VSTACK XLOOKUP"""
)
#: These are worked element by element without help.
SPREAD_THEMSELVES = _words("IF IFERROR TEXT")
#: Each of their arguments is one value.
_TAKE_VALUES = _words(
    """ABS ACOS ACOSH ACOT ADDRESS ARABIC ASIN ASINH ATAN ATAN2 ATANH CEILING CEILING.MATH CEILING.PRECISE CHAR CLEAN
    CODE COMBIN CONCATENATE CONVERT COS COSH COT CSC DATE DATEDIF DATEVALUE DAY DAYS DAYS360 DEGREES DELTA EDATE EOMONTH
    ERF ERFC ERROR.TYPE EVEN EXACT EXP FACT FALSE FIND FIXED FLOOR FLOOR.MATH FLOOR.PRECISE FV GAMMA GAMMALN GESTEP HOUR
    HYPERLINK IFERROR IFNA IFS INDIRECT INT ISBLANK ISERR ISERROR ISEVEN ISLOGICAL ISNA ISNONTEXT ISNUMBER ISODD
    ISOWEEKNUM ISTEXT LEFT LEN LN LOG LOG10 LOWER MID MINUTE MOD MONTH MROUND MUNIT N NA NORM.DIST NORM.INV NORM.S.DIST
    NORM.S.INV NORMDIST NORMINV NORMSDIST NORMSINV NOT NOW NUMBERVALUE ODD PERMUT PI PMT POWER PROPER PV QUOTIENT
    RADIANS RAND RANDBETWEEN REPLACE REPT RIGHT ROMAN ROUND ROUNDDOWN ROUNDUP SEARCH SEC SECOND SEQUENCE SIGN SIN SINH
    SQRT SQRTPI STANDARDIZE SUBSTITUTE SWITCH T T.INV TAN TANH TEXT TEXTAFTER TEXTBEFORE TEXTSPLIT TIME TIMEVALUE TINV
    TODAY TRIM TRUE TRUNC UNICHAR UNICODE UPPER VALUE WEEKDAY WEEKNUM YEAR YEARFRAC"""
)
#: The engine knows more functions than these, but only these are tested against a spreadsheet.
SUPPORTED = _TAKE_VALUES.union(TAKE_LISTS, TAKE_ARRAYS, _RANGES)
#: After the first, the engine calculates only those of their arguments that it needs.
BRANCH = _words("CHOOSE IF IFERROR IFS SWITCH")
#: What they give changes with the time, the file's name or by chance.
VOLATILE = _words("CELL NOW RAND RANDBETWEEN TODAY")


def takes_value(name: str, place: int) -> bool:
    return name not in TAKE_LISTS and name not in TAKE_ARRAYS and place not in _RANGES.get(name, ())


def takes_array(name: str, place: int) -> bool:
    """Whether an argument is worked as an array even outside an array formula."""
    return (name == "INDEX" and place == 0) or (name in ("LOOKUP", "XLOOKUP", "FORECAST", "TEXTJOIN") and place > 0)


def gives_many(name: str, arguments: Sequence[Node], many: Sequence[bool]) -> bool:
    """Whether a call may give more than one value, when the arguments that take one value have one."""
    if name == "INDEX":
        return len(arguments) < 3 or not all(part.kind == "number" and float(part.text) for part in arguments[1:])
    return name in _GIVE_ARRAYS or (name in ("IF", "CHOOSE") and any(many))
