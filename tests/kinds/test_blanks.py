"""Every optional input of every kind says what its blank means."""

import pytest

from rcxl.kinds.registry import MEMBER_KINDS


@pytest.mark.parametrize("kind", MEMBER_KINDS.values(), ids=MEMBER_KINDS)
def test_every_optional_input_says_what_its_blank_means(kind):
    optional = [item for item in kind.inputs.declared.values() if not item.is_required]
    assert [item.name for item in optional if not item.if_blank] == []
