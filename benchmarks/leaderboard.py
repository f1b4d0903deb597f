"""Makes results/leaderboard from a run of conf/leaderboard.json.

    ./trotterbench run --config conf/leaderboard.json --out RESULTS
    python3 benchmarks/leaderboard.py RESULTS

It draws with Matplotlib, which comes with phoenix-quantum.
"""

import argparse
import json
import statistics
import subprocess
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure  # type: ignore[import]

HOME = Path(__file__).parent.parent
QUERY = """SELECT hamiltonian, qubits, coalesce(device, 'all-to-all') AS device, revision,
  coalesce(compiler, ordering) AS method, cnots AS gates, two_qubit_depth AS depth,
  1 - coalesce(state_fidelity, local_fidelity) AS infidelity, compile_seconds AS seconds
  FROM latest WHERE experiment = 'leaderboard' ORDER BY qubits, hamiltonian, device"""
RIVALS = {"qiskit": "#0072b2", "qiskit-mcts": "#56b4e9", "tket": "#009e73", "phoenix": "#cc79a7"}
OURS = ["tuned", "free", "layers"]
SCORES = {"gates": "Two-qubit gates", "depth": "Two-qubit depth", "infidelity": "Infidelity",
          "seconds": "Compile seconds"}
INTRODUCTION = """# Leaderboard

`benchmarks/leaderboard.py` made this from a run of `conf/leaderboard.json`. Less is better
everywhere. The infidelity is one minus the state fidelity, or minus the local fidelity where a
circuit is too wide for that. Compile times are from the run itself, so ours include the JVM's
warming up, and the rivals' leave out Python's start.

*trotterbench* is `network` with the ordering that the manual advises: `layers` for a spin lattice
and `tuned` for all else. The *best rival* is chosen anew for each case and each score.

![Each compiler's scores in each case](leaderboard.png)
"""

# A Hamiltonian on a device: each method's row.
Case = dict[str, Any]


def cases(launcher: str, results: str) -> dict[str, Case]:
    printed = subprocess.run([launcher, "sql", QUERY, "--results", results, "--format=json"],
                             stdout=subprocess.PIPE, check=True).stdout
    found: dict[str, Case] = {}
    for row in json.loads(printed):
        name = row["hamiltonian"].split("_")[0]
        case = found.setdefault(f"{name}, {row['qubits']} qubits, {row['device']}", {})
        case[row["method"]] = row
        if row["method"] == ("layers" if name in ("ising", "heisenberg") else "tuned"):
            case["trotterbench"] = row
    for name, case in found.items():
        if missing := [method for method in [*OURS, *RIVALS] if method not in case]:
            raise SystemExit(f"{name}: no row of {', '.join(missing)}; see the view 'failures'")
    return found


def is_scored(case: Case, score: str) -> bool:
    return all(row[score] is not None and row[score] > 0 for row in case.values())


def best_rival(case: Case, score: str) -> Any:
    return min((case[rival] for rival in RIVALS), key=lambda row: float(row[score]))


def ratio(case: Case, method: str, score: str) -> float:
    return float(case[method][score] / best_rival(case, score)[score])


def table(heading: str, header: list[str], rows: list[list[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return f"\n## {heading}\n\n" + "".join(f"| {' | '.join(line)} |\n" for line in lines)


def summary(found: dict[str, Case]) -> str:
    scored = {score: {name: case for name, case in found.items() if is_scored(case, score)}
              for score in SCORES}
    means = [[method] + [
        f"{statistics.geometric_mean(ratio(c, method, s) for c in scored[s].values()):.2f}"
        for s in SCORES] for method in ["trotterbench", *OURS, *RIVALS]]
    means.append(["Cases"] + [str(len(scored[score])) for score in SCORES])
    means.append(["Cases that trotterbench loses"] + [
        str(sum(ratio(case, "trotterbench", score) > 1 for case in scored[score].values()))
        for score in SCORES])

    def beside(name: str, score: str) -> str:
        if name not in scored[score]:
            return "not scored for all"
        ours, rival = found[name]["trotterbench"][score], best_rival(found[name], score)
        form = "{}" if isinstance(ours, int) else "{:.3g}"
        text = f"{form.format(ours)} / {form.format(rival[score])} ({rival['method']})"
        return f"**{text}**" if ours > rival[score] else text

    first = next(iter(found.values()))
    return (INTRODUCTION
            + table("Geometric means over the best rival", ["Method", *SCORES.values()], means)
            + table("trotterbench / the best rival, in bold where we lose",
                    ["Case", *SCORES.values()],
                    [[name] + [beside(name, score) for score in SCORES] for name in found])
            + table("Versions", ["Rival", "Revision"],
                    [[rival, f"`{first[rival]['revision']}`"] for rival in RIVALS]))


def draw(found: dict[str, Case], file: Path) -> None:
    figure = Figure(figsize=(13, 1.2 + 0.28 * len(found)), layout="constrained")
    panels = figure.subplots(1, len(SCORES), sharey=True)
    for panel, (score, title) in zip(panels, SCORES.items()):
        for (method, colour), marker in zip({**RIVALS, "trotterbench": "black"}.items(), "os^vx"):
            panel.scatter([case[method][score] for case in found.values()], list(found),
                          color=colour, marker=marker, label=method, zorder=2)
        panel.set(xscale="log", title=title, ylim=(len(found) - 0.5, -0.5))
        panel.grid(color="0.9")
    figure.legend(*panels[0].get_legend_handles_labels(), loc="outside upper center", ncols=5)
    figure.savefig(file, dpi=90)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("results")
    parser.add_argument("--to", type=Path, default=HOME / "results" / "leaderboard")
    parser.add_argument("--launcher", default=str(HOME / "trotterbench"))
    given = parser.parse_args()
    found = cases(given.launcher, given.results)
    if not found:
        raise SystemExit(f"{given.results} has no rows of the experiment 'leaderboard'")
    given.to.mkdir(parents=True, exist_ok=True)
    (given.to / "README.md").write_text(summary(found), encoding="utf-8")
    draw(found, given.to / "leaderboard.png")


if __name__ == "__main__":
    main()
