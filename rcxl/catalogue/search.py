"""Find functions by an engineer's words, best first."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache
from itertools import pairwise

from rcxl.catalogue.function import Function
from rcxl.catalogue.tasks import TASKS

#: The words and phrases of a line mean the same, whichever code or country they come from.
_SAME = """
resistance, capacity, strength, kapasite, dayanim
moment, bending, flexure, flexural, egilme
anchorage, development, embedment, bond, kenetlenme
lap, lap splice, splice, lapping, bindirme
stirrup, link, hoop, shear reinforcement, shear steel, etriye
steel, bar, rebar, reinforcement, reinforcing, donati
least, minimum, min
largest, maximum, max, greatest, most
required, need, needed, require
utilisation, utilization, demand over capacity, dcr, unity check
punching, two way shear, zimbalama
shear, one way shear, kesme
torsion, torque, torsional, twist, burulma
slender, slenderness, second order, p delta, narinlik
magnifier, magnified, magnification, amplification
interaction, pm, p m, nm, n m
crack, cracking, catlak
deflection, sag, sehim
hook, hooked, kanca
circle, circular, round
tee, t beam, flanged, flange
storey, story, kat
inertia, second moment of area, moment of inertia
elasticity, young, elastic modulus, e modulus
combination, combo, kombinasyon
axial, normal force
web, skin, side face
analyse, analyze, analysis
column, kolon
beam, kiris
cover, paspayi
wind, ruzgar
"""
_IDLE = frozenset(("a", "an", "the", "of", "for", "in", "on", "to", "and", "or", "how", "what", "is", "do", "i", "s"))
#: What a word counts for in the task that a function does, its name, its summary and the rest of its help.
_WEIGHTS = (6, 4, 4, 1)
#: A summary's first words say what the function gives.
_OPENING = 5


def _plain(text: str) -> list[str]:
    """Words in lower case, without accents or plural endings."""
    letters = unicodedata.normalize("NFKD", text.casefold().replace("ı", "i"))
    words = re.findall(r"[^\W_]+", "".join(sign for sign in letters if not unicodedata.combining(sign)))
    return [re.sub(r"(?<=\w\w)ies$", "y", word).removesuffix("s" * (len(word) > 3)) for word in words]


@cache
def _meanings() -> dict[str, str]:
    groups = [[" ".join(_plain(phrase)) for phrase in line.split(",")] for line in _SAME.strip().splitlines()]
    return {phrase: group[0] for group in groups for phrase in group}


@cache
def _phrases() -> re.Pattern[str]:
    return re.compile(rf"\b(?:{'|'.join(sorted(_meanings(), key=len, reverse=True))})\b")


def _words(text: str) -> list[str]:
    meant = _phrases().sub(lambda found: _meanings()[found[0]], " ".join(_plain(text)))
    return [word for word in meant.split() if word not in _IDLE]


@cache
def _fields(function: Function) -> tuple[list[str], ...]:
    tasks = (task.wanted for group in TASKS.values() for task in group if task.function == function.name)
    rest = [function.category, function.details, *(argument.help for argument in function.arguments)]
    return _words(" ".join(tasks)), _words(function.name), _words(function.summary), _words(" ".join(rest))


def terms(function: Function) -> str:
    """Every word that finds a function, in its usual form."""
    return " ".join(dict.fromkeys(word for field in _fields(function) for word in field))


def _score(function: Function, asked: list[str], typed: str) -> float:
    """0 unless every word is found, and one of them in more than the small print."""
    fields, counts = _fields(function), []
    for word in asked:
        # The last word may still be being typed.
        partial = word == asked[-1] and len(word) >= 3
        found = (
            weight if word in field else weight / 2 * (partial and any(own.startswith(word) for own in field))
            for field, weight in zip(fields, _WEIGHTS, strict=True)
        )
        counts.append(max(found))
    by_name = (
        100 * (typed == function.name) + 2 * (typed in function.name) + 20 * ("_" in typed and typed in function.name)
    )
    if not all(counts) or max(counts) <= _WEIGHTS[-1]:
        return by_name
    pairs = set(pairwise(asked))
    together = sum(2 * len(pairs & set(pairwise(field))) for field in fields[:3])
    opening = len(set(asked) & set(fields[2][:_OPENING]))
    # Between equals, a function that a task names comes first, and then the one that says least besides.
    usual = any(function.name in task.others for group in TASKS.values() for task in group)
    return by_name + sum(counts) + together + opening + usual + 1 / len(fields[2])


def search(functions: Iterable[Function], query: str) -> list[Function]:
    """The functions that match every word of a query, or a part of whose name it is. A blank query finds them all."""
    asked, typed = _words(query[:200]), query.strip().upper()
    if not typed:
        return list(functions)
    scores = {function: _score(function, asked or _plain(query) or [typed], typed) for function in functions}
    return sorted((function for function, score in scores.items() if score), key=lambda function: -scores[function])
