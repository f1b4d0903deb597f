"""The manual's page and the notebook run as they stand."""

import re
from typing import Any

import nbclient  # type: ignore[import]
import nbformat  # type: ignore[import]
from support import ROOT


def test_the_manual() -> None:
    names: dict[str, Any] = {}
    for block in re.findall("(?s)```python\n(.*?)```", (ROOT / "docs/python.md").read_text()):
        exec(block, names)
    assert names["observable"].num_qubits == 5
    assert {*names["rows"].compiler.dropna()} == {"mine", "qiskit"}
    assert {*names["circuit"].count_ops()} == {"u", "cx"}


def test_the_notebook() -> None:
    notebook = nbformat.read(ROOT / "examples/chain.ipynb", 4)
    nbclient.execute(notebook, timeout=300)
    shown = [out.get("data", {}) for cell in notebook.cells for out in cell.get("outputs", [])]
    assert any(re.search("(?s)<table.*<img", data.get("text/html", "")) for data in shown)
    assert any("image/png" in data for data in shown)
