"""What must work with no quantum library installed: the rows, the messages and the results."""

import json
import re
from pathlib import Path
from typing import Any

import numpy
import pytest  # type: ignore[import]
from support import PAIRS, ROOT, command_line, printed_rows, python, rows_of

import trotterbench as tb


def test_import_loads_no_library_and_starts_nothing() -> None:
    loaded = python("import sys, trotterbench; print(*sys.modules, trotterbench._jvm._current)")
    assert not {"numpy", "pandas", "qiskit", "matplotlib", "tqdm"} & {*loaded.split()}
    assert loaded.split()[-1] == "None"


def test_rows_equal_the_command_lines(tmp_path: Path) -> None:
    (tmp_path / "operator").write_text(json.dumps(PAIRS))
    (tmp_path / "parity").write_text("2 ZZI")
    frame = tb.simulate(PAIRS, orderings=["lex", "mctsp"], error_rate=numpy.array([1e-5, 0.1]),
                        steps=range(1, 3), state="zeros", device=["line", "all-to-all"],
                        observables={"parity": [("ZZI", 2)]}, seed=2**62 + 1)
    assert rows_of(frame) == printed_rows(
        "simulate", "operator", "--orderings", "lex,mctsp", "--error-rates", "0.00001,0.1",
        "--steps", "1,2", "--state", "zeros", "--devices", "line,all-to-all",
        "--observables", "parity", "--seed", 2**62 + 1, cwd=tmp_path)
    types = frame.dtypes.astype(str)
    assert list(types[["cnots", "state_fidelity", "ordering", "cutoff"]]) == [
        "Int64", "float64", "string", "float64"]


def test_text_equals_the_command_lines() -> None:
    file = ROOT / "examples/chain.txt"
    assert tb.compile(file, device="line", synthesis="network", format="qasm3") == command_line(
        "compile", file, "--device", "line", "--synthesis", "network", "--format", "qasm3").stdout


def test_bad_input_has_the_command_lines_message(tmp_path: Path) -> None:
    (tmp_path / "operator").write_text("[['X', 1],\n['Z', 2j]]")
    cases: list[tuple[Any, dict[str, Any]]] = [
        ("paper:H2_*", {"steps": 0}), ("paper:H2_*", {"orderings": "lxe"}), ("nowhere.txt", {}),
        ([("X", 1), ("Z", 2j)], {})]
    for operator, settings in cases:
        flags = [f"--{key}={value}" for key, value in settings.items()]
        said = command_line("simulate", operator if isinstance(operator, str) else "operator",
                            *flags, cwd=tmp_path)
        with pytest.raises(ValueError) as refusal:
            tb.simulate(operator, **settings)
        assert f"trotterbench: {refusal.value}\n" == said.stderr


def test_keywords_and_objects_are_checked() -> None:
    cases: list[tuple[dict[str, Any], str]] = [
        ({"stpes": 2}, "did you mean 'steps'"), ({"shots": 5}, "no use for the key 'shots'"),
        ({"ordering": "lex", "orderings": "mag"}, "given twice"), ({"steps": [1, 2]}, "one value"),
        ({"device": 5}, "no Qiskit backend"), ({"compiler": 5}, "no function")]
    for settings, message in cases:
        with pytest.raises(ValueError, match=message):
            tb.compile(PAIRS, format="qasm2", **settings)
    operators: list[object] = [None, [], 5, [("X", float("nan"))], [("XX", 1), ("X", 1)]]
    for operator in operators:
        with pytest.raises(ValueError):
            tb.simulate(operator)


def test_several_operators_keep_their_names() -> None:
    def names(operators: object) -> list[str]:
        return list(tb.simulate(operators, engine="none", ordering="lex").hamiltonian)

    assert names({"paper": PAIRS, "h=0.5": {"XZ": 1}}) == ["paper", "h=0.5"]
    assert names([PAIRS, ROOT / "examples/chain.txt", PAIRS]) == ["operator", "chain", "operator-2"]


def test_a_function_is_a_compiler_and_fails_alone() -> None:
    def mine(job: dict[str, Any]) -> str:
        assert job["paulis"] == ["X"]
        if job["time"] == 2:
            raise KeyError("too long")
        return f'OPENQASM 2.0; include "qelib1.inc"; qreg q[1]; rx({job["coeffs"][0] * 2}) q[0];'

    with pytest.warns(UserWarning, match="1 cell failed.*too long|another time") as caught:
        frame = tb.simulate([("X", 0.3)], compiler=mine, time=[1, 2, 3], engine="none")
    assert "KeyError: 'too long'" in str(caught[-1].message)
    assert caught[0].filename == __file__
    assert list(frame[frame.compiler == "mine"].process_fidelity) == pytest.approx(
        [1, numpy.cos(0.6) ** 2])
    with pytest.raises(ValueError, match="too long") as refusal:
        tb.compile([("X", 0.3)], compiler=mine, time=2, format="qasm2")
    assert isinstance(refusal.value.__cause__, KeyError)


def test_a_changed_function_makes_new_cells() -> None:
    def cell(synthesis: str, **settings: Any) -> Any:
        def mine(job: dict[str, Any]) -> str:
            return tb.compile(PAIRS, synthesis=synthesis, format="qasm2")

        return tb.simulate(PAIRS, compiler=mine, engine="none", **settings).cell_id.iloc[-1]

    assert cell("star") == cell("star")
    assert len({cell("star"), cell("ladder"), cell("star", compiler_version="mine=2")}) == 3


def test_paths_follow_the_working_directory(tmp_path: Path, monkeypatch: Any) -> None:
    tb.simulate(PAIRS, engine="none")
    (tmp_path / "é.txt").write_text("1 XYZX")
    monkeypatch.chdir(tmp_path)
    assert {*tb.simulate("é.txt", engine="none").qubits} == {4}


def test_run_stores_what_read_gives_without_spark(tmp_path: Path, with_spark: Any) -> None:
    ran = python(f"""
import trotterbench as tb
def mine(job):
    return tb.compile(list(zip(job["paulis"], job["coeffs"])), synthesis="star", format="qasm2")
def ctrl_c(job):
    raise KeyboardInterrupt
try:
    tb.run({PAIRS}, out="out", seed=5, compiler=ctrl_c)
except KeyboardInterrupt:
    pass
print(*tb.run({PAIRS}, out="out", compiler=mine).cell_id)""", cwd=tmp_path, env=with_spark)
    assert (tmp_path / "out/report.html").exists()
    with pytest.warns(UserWarning, match="run 1 has"):
        frame = tb.read(tmp_path / "out")
    assert list(frame.cell_id) == ran.split() and len(frame) == 48
    assert rows_of(frame.sort_values("cell_id")) == printed_rows(
        "sql", "SELECT * FROM latest ORDER BY cell_id", "--results", tmp_path / "out",
        env=with_spark)
    assert command_line("report", "--results", tmp_path / "out").returncode == 0
    with pytest.raises(ValueError, match="holds no results"):
        tb.read(tmp_path)


def test_what_is_missing_is_named(tmp_path: Path) -> None:
    said = command_line("list", env={"PATH": str(tmp_path)})
    assert said.returncode == 1 and re.fullmatch("trotterbench: needs Java 17.*\n", said.stderr)
    with pytest.raises(ImportError, match="pip install pyspark"):
        tb.run(PAIRS, out=tmp_path)
    with pytest.raises(ImportError, match="pip install pyspark"):
        tb.read("hdfs://localhost/results")


def test_advice_equals_the_command_lines(tmp_path: Path) -> None:
    (tmp_path / "operator").write_text(json.dumps(PAIRS))
    advice = tb.advise(PAIRS, device="line", time=0.5, effort=1)
    assert rows_of(advice.table) == printed_rows(
        "advise", "operator", "--device=line", "--time=0.5", "--effort=1", "--to=best",
        cwd=tmp_path)
    assert advice.qasm == (tmp_path / "best").read_text()
    assert advice.is_worth_running
    assert not tb.advise(PAIRS, time=0.5, effort=1, error_rate=1, drop_budget=0).is_worth_running


def test_advice_shows_names_as_text() -> None:
    name = r"<b>$\nonsense$"
    shown = tb.advise({name: PAIRS}, observables={name: {"ZII": 1}}, effort=1)._repr_html_()
    assert "&lt;b&gt;" in shown and "<b>" not in shown and "<img" in shown
