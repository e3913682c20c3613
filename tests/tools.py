"""Outside programs that some tests need, and seeded samples.

Without its program a test is skipped, but in CI it fails.
"""

import os
import random
import shutil

import pytest


def program(*names):
    for name in names:
        if path := shutil.which(name):
            return path
    if os.environ.get("CI"):
        pytest.fail(f"{names[0]} is not installed")
    pytest.skip(f"{names[0]} is not installed")


def libreoffice():
    return program("soffice", "libreoffice")


def chromium():
    return program("chromium", "chromium-browser", "google-chrome")


#: With RCXL_THOROUGH set, the wide sweeps take all their cases.
THOROUGH = bool(os.environ.get("RCXL_THOROUGH"))


def some(cases, count, seed):
    """A seeded sample of the cases, or all of them in a thorough run.

    Mark the test `sweep`, so that .ci/run gives it that run.
    """
    cases = list(cases)
    return cases if THOROUGH else random.Random(seed).sample(cases, min(count, len(cases)))
