"""Keeps a built-in adapter alive, and gives it one job after another.

    python3 serve.py MODULE FUNCTION PACKAGE==VERSION...
"""

import importlib
import importlib.metadata
import json
import os
import sys
from collections.abc import Callable

from job import Calibration, Job

# A run gives each core a program, and compile times are compared on one core.
ONE_CORE = {"QISKIT_PARALLEL": "FALSE", "RAYON_NUM_THREADS": "1", "OMP_NUM_THREADS": "1",
            "OPENBLAS_NUM_THREADS": "1", "MKL_NUM_THREADS": "1"}

# The tools load much of themselves in their first call, which is no part of a circuit's time.
WARM_UP = Job("warm-up", 3, ["XYZ", "IZZ", "XXI"], [0.1, 0.2, 0.3], 1.0, 1, 1, 1,
              [[0, 1], [1, 2]], ["cx"], [], 3, None)


def check(requirement: str) -> None:
    """Rows name the driver's versions, which an executor might not have."""
    package, wanted = requirement.split("==")
    try:
        found = importlib.metadata.version(package)
    except importlib.metadata.PackageNotFoundError:
        found = "none"
    if found != wanted:
        sys.exit(f"{sys.executable} has {found} of {package}, and the run began with {wanted}; "
                 f"pip install {requirement}")


def read(line: str) -> Job:
    fields = json.loads(line)
    measured = fields.pop("calibration")
    return Job(**fields, calibration=measured and Calibration(**measured))


def main() -> None:
    module, function, *requirements = sys.argv[1:]
    for requirement in requirements:
        check(requirement)
    os.environ.update(ONE_CORE)
    # Whatever a tool prints must stay out of the circuits.
    answers = os.fdopen(os.dup(1), "w", encoding="utf-8")
    os.dup2(2, 1)
    adapter: Callable[[Job], str] = getattr(importlib.import_module(module), function)
    adapter(WARM_UP)
    print("// ready", file=answers, flush=True)
    for line in sys.stdin.buffer:
        print(adapter(read(line.decode())), "// end", sep="\n", file=answers, flush=True)


if __name__ == "__main__":
    main()
