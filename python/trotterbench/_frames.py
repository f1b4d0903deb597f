"""Java's columns as a DataFrame."""

from typing import Any

import numpy
import pandas  # type: ignore[import]

TEXT = pandas.StringDtype()


def frame(columns: list[tuple[str, str, list[Any]]]) -> pandas.DataFrame:
    return pandas.DataFrame({name: _array(kind, values) for name, kind, values in columns},
                            copy=False)


def _array(kind: str, values: list[Any]) -> Any:
    if kind == "DOUBLE":
        return numpy.array(values, dtype=float)
    if kind == "TEXT":
        return pandas.array(values, dtype=TEXT)
    return pandas.arrays.IntegerArray(
        numpy.array([value or 0 for value in values], dtype=numpy.int64),
        numpy.array([value is None for value in values], dtype=bool))
