"""`rcxl schedule` reads every header that a release read, and adds columns of results only at the end.

Between them, the stored schedules of a kind use all its columns. schedules.json has each one's options, the other
headers by which its columns were read, and the results of its first member. A second member has blank steel.
"""

import pytest
from pytest import approx

from tests.released import record
from tests.released.releases import RELEASES, corrected
from tests.tools import some

#: The columns that every kind has.
MARKS = ("id", "storey", "case")
#: The results that are sentences, whose words may change.
REMARKS = ("governs", "not_checked", "explanation", "unconfirmed")

every = pytest.mark.parametrize(
    ("release", "name", "released"),
    [
        pytest.param(release, name, released, id=f"{release.name}-{name}")
        for release in RELEASES
        for name, released in release.recorded("schedules").items()
    ],
)


def stored_rows(release, name):
    return record.read_csv(release.folder / "schedules" / f"{name}.csv")


def same_cell(before, after):
    try:
        return float(after) == approx(float(before), rel=1e-7, abs=1e-7)
    except ValueError:
        return after == before


def renamings(aliases):
    """The fewest renamings of headers that use every alias: each header's first, then each one's second..."""
    most = max(map(len, aliases.values()), default=0)
    return [{header: names[k] for header, names in aliases.items() if k < len(names)} for k in range(most)]


def unread_aliases(rows, options, trials):
    """The aliases under which the first member has other results than under the stored headers."""
    headers, member = rows[:2]
    expected = record.scheduled([headers, member], options).rows
    assert expected

    def is_read(renaming):
        results = record.scheduled([[renaming.get(header, header) for header in headers], member], options)
        # What is missing names each input by the schedule's own header.
        for row in results.rows:
            for header, alias in renaming.items():
                row[-1] = row[-1].replace(f"({alias})", f"({header})")
        return results.rows == expected and "not read" not in results.said.lower()

    unread = []
    for renaming in trials:
        if not is_read(renaming):
            singly = [{header: alias} for header, alias in renaming.items() if not is_read({header: alias})]
            unread += singly or [renaming]
    return unread


@every
def test_the_results_keep_their_columns_and_values(release, name, released):
    was = released["results"]
    results = record.scheduled(stored_rows(release, name), released["options"])
    assert results.headers[: len(was)] == list(was), results.said
    assert "not read" not in results.said.lower()
    now = dict(zip(results.headers, results.rows[0], strict=True))
    changed = {header for header in was if header not in REMARKS and not same_cell(was[header], now[header])}
    assert changed == corrected(release, "schedules", name)


@every
def test_every_alias_of_an_input_is_read(release, name, released):
    aliases = {header: names for header, names in released["aliases"].items() if header not in MARKS}
    unread = unread_aliases(stored_rows(release, name), released["options"], renamings(aliases))
    assert {alias for renaming in unread for alias in renaming.values()} == corrected(release, "aliases", name)


@pytest.mark.sweep
@every
def test_every_alias_of_a_mark_is_read(release, name, released):
    aliases = {header: names for header, names in released["aliases"].items() if header in MARKS}
    assert unread_aliases(stored_rows(release, name), released["options"], some(renamings(aliases), 3, name)) == []
