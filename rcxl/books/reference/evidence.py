"""The pages that count the examples and list the provisions that were read and those that are unconfirmed."""

from collections.abc import Sequence

from rcxl import verification
from rcxl.books.reference.markdown import escaped, page, table
from rcxl.codes.clauses import TEXTS
from rcxl.verification import KINDS, Tally, coverage

_TITLES = [title for title, _ in KINDS.values()]


def _counts(title: str, tallies: Sequence[Tally]) -> str:
    return table((title, *_TITLES), [(tally.name, *tally.counts) for tally in tallies])


def _examples() -> str:
    verdicts = [verification.check(example) for example in verification.examples()]
    functions = coverage.by_function(verdicts)
    rows = [
        (f"`{reach.examples.name}`", *reach.examples.counts, ", ".join(reach.outside) or "none") for reach in functions
    ]
    return page(
        "The examples, counted",
        "These are the examples that `rcxl verify` runs. [Verification](../verification.md) explains their kinds.",
        "## By family",
        _counts("Family", verification.tallies(verdicts)),
        "## By code",
        _counts("Code", coverage.by_code(verdicts)),
        "## By function",
        f"{sum(bool(reach.outside) for reach in functions)} of {len(functions)} functions take part in an example "
        "whose number is from outside rcxl. An example of a table checks one of its cells.",
        table(("Function", *_TITLES, "Has an outside number under"), rows),
    )


def _unconfirmed() -> str:
    return page(
        "Unconfirmed provisions",
        "These provisions are in use, but no standard, textbook or vendor's manual at hand confirms them. Each "
        "carries † wherever it shows. Check those that you rely on against your own copy of the standard. A rule of "
        "ACI 318 may be here for the earlier editions, and [read in a text](confirmed.md) for 318-19.",
        table(("Clause", "Provision"), [tuple(map(escaped, provision)) for provision in verification.unconfirmed()]),
    )


def _confirmed() -> str:
    """List the provisions that name the text in which they were read, and say what each text is."""
    return page(
        "Provisions read in a text",
        "Each of these provisions was compared with the text beside it. **No text of ACI 318-19, 318-14 or 318-02, or "
        "of ASCE 7, was at hand**: their rules were read in a later edition, a national adoption or a textbook. "
        "A provision that is neither here nor among the [unconfirmed](unconfirmed.md) rests on the "
        "[other sources](../verification.md#the-sources).",
        "## The texts",
        table(("Text", "What it is"), list(TEXTS.items())),
        "## The provisions",
        table(
            ("Clause", "Provision", "Read in"),
            [tuple(map(escaped, provision)) for provision in verification.confirmed()],
        ),
    )


def pages() -> dict[str, str]:
    return {
        "verification/examples.md": _examples(),
        "verification/unconfirmed.md": _unconfirmed(),
        "verification/confirmed.md": _confirmed(),
    }
