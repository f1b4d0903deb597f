"""Builds the jars with Maven, and puts them into the package.

With TROTTERBENCH_BUILT=1, it takes those of the last `mvn package` as they are.
"""

import os
import shutil
import subprocess
import zipfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface  # type: ignore[import]

# The application's jar leaves out what every Spark has. All but `run` and `sql` need only these.
LIBRARIES = """
    commons-codec commons-compress commons-io commons-lang3 commons-math3 commons-text
    compress-lzf lz4-java jackson-annotations jackson-core jackson-databind slf4j-api snappy-java
    parquet-column parquet-common parquet-encoding parquet-format-structures parquet-hadoop
    parquet-jackson jts-core""".split()

# Hadoop's two jars take 50 MB, and Parquet uses little of them.
PARTS = {
    "hadoop-client-api": [
        f"org/apache/hadoop/{part}" for part in
        ("conf/", "fs/", "io/", "util/", "classification/", "mapred/", "mapreduce/", "security/")],
    "hadoop-client-runtime": [
        f"org/apache/hadoop/{part}" for part in
        ("shaded/com/ctc/wstx/", "shaded/org/codehaus/stax2/", "thirdparty/com/google/common/",
         "shaded/org/apache/commons/collections4/")],
}


class Jars(BuildHookInterface):  # type: ignore[misc]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        if not os.environ.get("TROTTERBENCH_BUILT"):
            package(root)
        gather(root, root / "python/trotterbench/lib")


def package(root: Path) -> None:
    maven = shutil.which("mvn")
    if not maven:
        raise SystemExit("building trotterbench needs JDK 17 and Maven, and mvn is not on the PATH")
    subprocess.run([maven, "-B", "-q", "package", "-pl", "distribution", "-am",
                    "-Dmaven.test.skip", "-Dassembly.skipAssembly"], cwd=root, check=True)


def gather(root: Path, lib: Path) -> None:
    shutil.rmtree(lib, ignore_errors=True)
    (lib / "without-spark").mkdir(parents=True)
    for file in ("conf/jvm.options", "conf/log4j2.properties"):
        shutil.copy(root / file, lib)
    repack(root / "jobs/target/trotterbench.jar", lib, [""])
    for name in [*LIBRARIES, *PARTS]:
        jar = max((root / "distribution/target/spark/jars").glob(f"{name}-[0-9]*.jar"),
                  key=os.path.getmtime)
        repack(jar, lib / "without-spark", PARTS.get(name, [""]))


def repack(jar: Path, folder: Path, prefixes: list[str]) -> None:
    """Uncompressed, a jar loads sooner, and the wheel compresses it better as a whole."""
    kept = (*prefixes, "META-INF/LICENSE", "META-INF/NOTICE")
    with zipfile.ZipFile(jar) as whole, zipfile.ZipFile(folder / jar.name, "w") as part:
        for entry in whole.infolist():
            if entry.filename.startswith(kept):
                part.writestr(entry, whole.read(entry), zipfile.ZIP_STORED)
