"""What Calc's menu asks of Python: JSON in, [job, *arguments], and JSON out, {"answer": ...} or {"refusal": ...}."""

import json
import sys
from collections.abc import Callable
from typing import Any

from rcxl.core.errors import InputError
from rcxl.hosts import commands


def _explain(*given: Any) -> None:
    from rcxl.hosts.libreoffice.explain import explain

    explain(*given)


_JOBS: dict[str, Callable[..., Any]] = {
    "new": commands.new_workbook,
    "report": commands.export_report,
    "explain": _explain,
    "reference": lambda: commands.reference_page().as_uri(),
}


def main() -> None:
    job, *arguments = json.load(sys.stdin.buffer)
    try:
        print(json.dumps({"answer": _JOBS[job](*arguments)}))
    except InputError as error:
        print(json.dumps({"refusal": str(error)}))


if __name__ == "__main__":
    main()
