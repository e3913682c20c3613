"""Physical constants and practice that belong to no one code."""

NOTES = "Course notes on TS 500"


TIME_EFFECTS = "TS 500 3.3.4"


#: Per °C, for concrete and steel alike.
THERMAL_EXPANSION = 1e-5
