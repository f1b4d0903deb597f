"""The tests are of the installed package. `.ci/python` builds and installs it, and runs them."""

import os
from pathlib import Path
from typing import Any

import pytest  # type: ignore[import]


@pytest.fixture(name="with_spark")  # type: ignore[misc]
def _with_spark(tmp_path: Path) -> dict[str, str]:
    """Variables under which Maven's copy of Spark stands in for pyspark, which is 450 MB."""
    package = tmp_path / "site/pyspark"
    package.mkdir(parents=True)
    (package / "__init__.py").touch()
    (package / "jars").symlink_to(Path(__file__).parents[2] / "distribution/target/spark/jars")
    paths = filter(None, [os.environ.get("PYTHONPATH"), str(package.parent)])
    return {**os.environ, "PYTHONPATH": os.pathsep.join(paths)}


def pytest_configure(config: Any) -> None:
    config.addinivalue_line("filterwarnings", "ignore::DeprecationWarning")
