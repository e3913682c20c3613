"""A clause that was read in a text carries no †, in the editions for which it was read."""

import pytest

from rcxl import verification
from rcxl.codes import rules
from rcxl.codes.clauses import ACI_AND_CIRSOC, TEXTS
from rcxl.codes.words import read_basis


def citations(provisions):
    """Each edition's citation of each provision."""
    return {(part.removeprefix("ACI "), row.subject) for row in provisions for part in row.clause.split("; ")}


def test_no_provision_is_both_read_and_unconfirmed():
    assert not citations(verification.confirmed()) & citations(verification.unconfirmed())


def test_every_text_is_described():
    assert {row.text for row in verification.confirmed()} == {*TEXTS, ACI_AND_CIRSOC}


@pytest.mark.parametrize(
    ("subject", "code", "marked"),
    [
        ("wall curtains", "ACI318-19", False),
        ("wall curtains", "ACI318-14", True),
        ("wall curtains", "ACI318-02", True),
        ("end fixity", "EC2", False),
        ("end fixity", "EC2 UK", True),
        ("round web", "EC2", True),
    ],
)
def test_the_dagger_stays_on_what_was_not_read(subject, code, marked):
    assert rules.cite(read_basis(code), subject).endswith("†") == marked
