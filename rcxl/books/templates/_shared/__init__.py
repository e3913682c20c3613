"""The parts that several templates share.

Here is what they take from UBC-97's own tables. Every other code is reached through the registry.
"""

from rcxl.codes.ubc97 import limits, pressure

UBC_OCCUPANCIES = tuple(pressure.IMPORTANCE)
#: The number of height bands in Table 16-G.
UBC_BANDS = len(pressure.HEIGHTS) - 1
UBC_IMPORTANCE_CLAUSE = pressure.IW_TABLE
UBC_SCOPE_CLAUSE = limits.SCOPE
