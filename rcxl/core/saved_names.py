"""Calls of rcxl functions as each spreadsheet saves them."""

import re

_PREFIX = re.compile(r"(?:.*!)?(?:_xludf\.|_xldudf_(?:rcxl_)?|_xll\.|rcxl\.|org\.rcxl\.functions\.)*", re.I | re.S)


def plain_name(saved: str) -> str:
    r"""A function's name in capitals, without what a host puts before it.

    `[1]!RC_MR`, `'C:\...\rcxl.xlam'!RC_MR`, `_xludf.RC_MR`, `_xldudf_RC_MR`, `_xll.RC_MR`,
    `ORG.RCXL.FUNCTIONS.RC_MR` and `rc_mr` are all RC_MR.
    """
    return _PREFIX.sub("", saved, count=1).upper()
