"""A function's arguments and help as VBA and Excel's function wizard take them."""

from typing import NamedTuple

from rcxl.catalogue.function import Function

LONGEST_HELP = 255

_RESERVED = """
    abs addressof and any array as attribute boolean byref byte byval call case cbool cbyte ccur cdate cdbl cdec cdecl
    cint circle clng clnglng clngptr close const csng cstr currency cvar cverr date debug decimal declare defbool
    defbyte defcur defdate defdbl defdec defint deflng deflnglng deflngptr defobj defsng defstr defvar dim do doevents
    double each else elseif empty end endif enum eqv erase event exit false fix for friend function get global gosub
    goto if imp implements in input inputb int integer is lbound len lenb let like lineinput local lock long longlong
    longptr loop lset me mod new next not nothing null on open option optional or paramarray preserve print private
    pset public put raiseevent redim rem resume return rset scale seek select set sgn shared single spc static stop
    string sub tab then to true type typeof ubound unlock until variant wend while with withevents write xor
"""
_USED_BY_WRAPPERS = "activeworkbook application caller err range rcxlresult thisworkbook xlpy"
_TAKEN = frozenset(f"{_RESERVED} {_USED_BY_WRAPPERS}".split())


class VbaParameter(NamedTuple):
    name: str
    optional: bool
    help: str


def parameters(function: Function) -> list[VbaParameter]:
    """The arguments, with "_" after a name that VBA, which ignores case, cannot take: `As` is `As_`."""
    taken, found = {*_TAKEN, function.name.lower()}, list[VbaParameter]()
    for argument in function.arguments:
        name = argument.name
        while name.lower() in taken:
            name += "_"
        taken.add(name.lower())
        optional = not argument.required or any(before.optional for before in found)
        found.append(VbaParameter(name, optional, argument.description[:LONGEST_HELP]))
    return found


def category(function: Function) -> str:
    return f"rcxl: {function.category}"
