import json
import subprocess
import sys
from pathlib import Path
from typing import Any

ROOT = Path(__file__).parents[2]
PAIRS = [("XXI", 0.7), ("IZY", -0.4), ("ZIZ", 0.3), ("IIX", 0.2), ("III", 1.5)]
SLOW = dict(operators="heisenberg:lattice=10", engine="exact", steps=range(20, 400))


def command_line(*words: object, **options: Any) -> "subprocess.CompletedProcess[str]":
    program = Path(sys.executable).with_name("trotterbench")
    return subprocess.run([program, *map(str, words)], capture_output=True, text=True, **options)


def printed_rows(*words: object, **options: Any) -> list[dict[str, Any]]:
    done = command_line(*words, "--format", "json", **options)
    assert done.returncode == 0, done.stderr
    return untimed(json.loads(done.stdout))


def rows_of(frame: Any) -> list[dict[str, Any]]:
    return untimed(frame.astype(object).where(frame.notna(), None).to_dict("records"))


def untimed(rows: list[dict[str, Any]]) -> list[dict[str, Any]]:
    assert rows
    return [{key: row[key] for key in row if not key.endswith("_seconds")} for row in rows]


def python(code: str, **options: Any) -> str:
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True,
                          timeout=300, **options)
    assert done.returncode == 0, done.stderr
    return str(done.stdout)
