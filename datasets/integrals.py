"""Computes the integrals of the bundled suites with Psi4. `remake` runs this.

Usage: integrals.py WORK_FOLDER ENERGIES_FILE

Writes FCIDUMP files to the work folder, with plan.tsv to say which Hamiltonians are made from
each, and Psi4's energies of the valence spaces to the energies file.
"""

import os
import sys
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations_with_replacement
from pathlib import Path
from typing import Any

import numpy as np
import psi4  # type: ignore[import]
from numpy.typing import NDArray

Array = NDArray[np.float64]
Wavefunction = Any

PAPER_SUITES = {2: "paper", 3: "paper", 4: "paper-8"}
VALENCE_SIZES = (2, 3, 4)
SCF_TOLERANCE = 1e-6
DEGENERATE = 1e-8


@dataclass(frozen=True)
class Molecule:
    name: str
    scf_energy: float
    atoms: list[tuple[str, float, float, float]]
    charge: int = 0
    multiplicity: int = 1
    paper_mappings: tuple[str, ...] = ("jw", "bk")

    def hamiltonian_name(self, mapping: str, source: str, orbitals: int) -> str:
        """The authors' scheme, in which the spin of O2_triplet follows the source."""
        formula, *spin = self.name.split("_")
        return "_".join([formula, "sto-3g", mapping.upper(), source, *spin, f"AS{orbitals}"])


@dataclass(frozen=True)
class Integrals:
    """Over molecular orbitals in order of energy; the two-body ones in chemists' order."""

    constant: float
    one_body: Array
    two_body: Array

    def by_paper_recipe(self, kept: int) -> "Integrals":
        """Keeps the lowest orbitals, and folds in all orbitals, those too, as doubly occupied."""
        field = 2 * np.einsum("pqii->pq", self.two_body) - np.einsum("piiq->pq", self.two_body)
        return Integrals(
            self.constant + float(np.trace(2 * self.one_body + field)),
            (self.one_body + field)[:kept, :kept],
            self.two_body[:kept, :kept, :kept, :kept],
        )

    def write(self, file: Path, electrons: int, unpaired: int) -> None:
        """Psi4's own FCIDUMP writer takes neither ROHF nor changed integrals."""
        size = len(self.one_body)
        pairs = list(combinations_with_replacement(range(size), 2))
        with file.open("w") as out:
            out.write(f"&FCI NORB={size}, NELEC={electrons}, MS2={unpaired} &END\n")
            for (p, q), (r, s) in combinations_with_replacement(pairs, 2):
                out.write(f"{self.two_body[p, q, r, s]:.16e} {p + 1} {q + 1} {r + 1} {s + 1}\n")
            for p, q in pairs:
                out.write(f"{self.one_body[p, q]:.16e} {p + 1} {q + 1} 0 0\n")
            out.write(f"{self.constant:.16e} 0 0 0 0\n")


def run_scf(molecule: Molecule) -> Wavefunction:
    psi4.core.clean()
    psi4.core.clean_options()
    atoms = [" ".join(map(str, atom)) for atom in molecule.atoms]
    psi4.geometry("\n".join([f"{molecule.charge} {molecule.multiplicity}", *atoms, "symmetry c1"]))
    psi4.set_options(
        {"basis": "sto-3g", "scf_type": "pk", "e_convergence": 1e-11, "d_convergence": 1e-10,
         "maxiter": 500}
    )
    if molecule.multiplicity > 1:
        psi4.set_options({"reference": "rohf", "guess": "gwh"})
    energy, wavefunction = psi4.energy("scf", return_wfn=True)
    if abs(energy - molecule.scf_energy) > SCF_TOLERANCE:
        sys.exit(f"{molecule.name}: the SCF energy is {energy}, not {molecule.scf_energy}")
    fix_gauge(wavefunction)
    return wavefunction


def fix_gauge(wavefunction: Wavefunction) -> None:
    """Settles what the SCF leaves to rounding: signs, and rotations among degenerate orbitals.

    Each set of degenerate orbitals is turned so that its overlaps with fixed, generic vectors form
    a triangular matrix with a positive diagonal. A lone orbital just gets its sign.
    """
    orbitals = np.asarray(wavefunction.Ca())
    energies = np.asarray(wavefunction.epsilon_a())
    starts = {0, wavefunction.nbeta(), wavefunction.nalpha(), len(energies)}
    starts |= {p for p in range(1, len(energies)) if energies[p] - energies[p - 1] > DEGENERATE}
    bounds = sorted(starts)
    for start, end in zip(bounds, bounds[1:]):
        probes = np.cos(np.outer(np.arange(1, len(orbitals) + 1), np.arange(1, end - start + 1)))
        rotation, triangle = np.linalg.qr(orbitals[:, start:end].T @ probes)
        orbitals[:, start:end] = orbitals[:, start:end] @ (rotation * np.sign(np.diag(triangle)))


def molecular_integrals(wavefunction: Wavefunction) -> Integrals:
    orbitals = wavefunction.Ca()
    helper = psi4.core.MintsHelper(wavefunction.basisset())
    return Integrals(
        wavefunction.molecule().nuclear_repulsion_energy(),
        np.asarray(orbitals).T @ np.asarray(wavefunction.H()) @ np.asarray(orbitals),
        np.array(helper.mo_eri(orbitals, orbitals, orbitals, orbitals)),
    )


def valence_spaces(wavefunction: Wavefunction) -> Iterator[tuple[int, int]]:
    """Frozen and active orbitals: half of the active ones are empty, where the molecule allows."""
    alpha, beta, total = wavefunction.nalpha(), wavefunction.nbeta(), wavefunction.nmo()
    for size in VALENCE_SIZES:
        # A triplet in two orbitals is a single determinant, with nothing to correlate.
        if alpha - beta < size <= total:
            yield max(0, min(alpha - (size + 1) // 2, beta, total - size)), size


def casci_energy(wavefunction: Wavefunction, frozen: int, size: int) -> float:
    """The lowest energy with these numbers of α and β electrons, whatever its total spin."""
    psi4.set_options(
        {"restricted_docc": [frozen], "active": [size], "fci": True, "ms0": False,
         "diag_method": "rsp"}
    )
    return float(psi4.energy("detci", ref_wfn=wavefunction))


def main(work: Path, energies_file: Path) -> None:
    with Path(__file__).with_name("molecules.toml").open("rb") as catalogue:
        molecules = [Molecule(name, **entry) for name, entry in tomllib.load(catalogue).items()]
    os.chdir(work)
    psi4.core.set_output_file("psi4.out", False)
    psi4.core.IOManager.shared_object().set_default_path(str(work))
    plan = []
    energies = ["molecule\talpha\tbeta\torbitals\tscf_energy\tcasci_energy"]
    for molecule in molecules:
        print(molecule.name, file=sys.stderr)
        wavefunction = run_scf(molecule)
        scf_energy = wavefunction.energy()
        integrals = molecular_integrals(wavefunction)
        for size, suite in PAPER_SUITES.items():
            if size <= wavefunction.nmo():
                dump = f"{molecule.name}_AS{size}.fcidump"
                integrals.by_paper_recipe(size).write(work / dump, 0, 0)
                for mapping in molecule.paper_mappings:
                    name = molecule.hamiltonian_name(mapping, "NIST", size)
                    plan.append([suite, name, molecule.name, dump, mapping, ""])
        dump = f"{molecule.name}.fcidump"
        alpha, beta = wavefunction.nalpha(), wavefunction.nbeta()
        integrals.write(work / dump, alpha + beta, alpha - beta)
        for frozen, size in valence_spaces(wavefunction):
            active = alpha + beta - 2 * frozen
            casci = casci_energy(wavefunction, frozen, size)
            energies.append(
                f"{molecule.name}\t{alpha - frozen}\t{beta - frozen}\t{size}"
                f"\t{scf_energy:.9f}\t{casci:.9f}"
            )
            for mapping in ("jw", "bk"):
                name = molecule.hamiltonian_name(mapping, "valence", size)
                plan.append(["valence", name, molecule.name, dump, mapping, f"{active},{size}"])
    (work / "plan.tsv").write_text("".join("\t".join(row) + "\n" for row in plan))
    energies_file.write_text("\n".join(energies) + "\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve())
