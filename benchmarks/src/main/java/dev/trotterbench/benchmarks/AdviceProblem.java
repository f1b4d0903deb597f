package dev.trotterbench.benchmarks;

import dev.trotterbench.device.Device;
import dev.trotterbench.device.Topology;
import dev.trotterbench.suites.Suites;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Settings;
import java.nio.file.Path;
import java.util.List;

/**
 * A small question for {@code advise}.
 *
 * @param hamiltonian a model, or a molecule of the bundled suites
 * @param device a topology, or the name of one of IBM's calibrations in the data folder
 * @param errorRate for a topology
 */
record AdviceProblem(
    String hamiltonian, String device, double errorRate, double time, String state) {
  /**
   * The search was designed on other problems. Its doubts were chosen from two settings by these,
   * on which the other setting has 23 near the grid's best.
   */
  static final List<AdviceProblem> HELD_OUT =
      """
      ising:lattice=3,h=0.7                   manila     0     2    zeros
      ising:lattice=4,h=1.3                   line       0.01  1    neel
      ising:lattice=5,h=0.6                   nairobi    0     1.5  zeros
      ising:lattice=4,boundary=periodic       all-to-all 0.003 1    complex
      ising:lattice=2x2,h=2                   kingston   0     0.7  zeros
      ising:lattice=6,h=0.9                   torino     0     1    neel
      ising:lattice=3,boundary=periodic,h=1.5 line       0.02  1    superposition
      ising:lattice=5,j=0.5                   heavy-hex  0.005 2    entangled
      heisenberg:lattice=3                    all-to-all 0.01  1    neel
      heisenberg:lattice=4,jz=0.5             manila     0     0.8  neel
      heisenberg:lattice=4,h=0.7              torino     0     1    complex
      heisenberg:lattice=5,jz=2               line       0.004 0.4  neel
      heisenberg:lattice=3,jx=0.3,h=1         kingston   0     1.5  zeros
      heisenberg:lattice=4,jz=0               ring       0.02  0.6  entangled
      hubbard:lattice=2,u=2                   all-to-all 0.005 1    0011
      hubbard:lattice=2,u=6                   line       0.003 0.5  0110
      hubbard:lattice=2,u=3,mapping=bk        nairobi    0     1    complex
      hubbard:lattice=2,u=1,mapping=parity    all-to-all 0.015 1.5  superposition
      random:qubits=3,terms=6,seed=101        all-to-all 0.01  1    zeros
      random:qubits=3,terms=8,seed=102        manila     0     0.6  complex
      random:qubits=4,terms=6,seed=103        line       0.005 1    neel
      random:qubits=4,terms=8,seed=104        all-to-all 0.002 0.5  entangled
      random:qubits=3,terms=5,seed=105        kingston   0     1.2  superposition
      random:qubits=5,terms=6,seed=106        square     0.01  0.7  zeros
      paper:H2O_*JW*AS2                       all-to-all 0.01  1    entangled
      paper:Cl2_*BK*AS2                       all-to-all 0.002 1    complex
      paper:Methane_*JW*AS2                   line       0.005 2    superposition
      paper:N2_*BK*AS2                        manila     0     1    entangled
      paper:HCl_*JW*AS2                       all-to-all 0.02  3    complex
      paper:CarbonDioxide_*JW*AS2             torino     0     1.5  superposition
      """
          .lines()
          .map(AdviceProblem::parse)
          .toList();

  static AdviceProblem parse(String line) {
    String[] words = line.strip().split(" +", -1);
    return new AdviceProblem(
        words[0], words[1], Double.parseDouble(words[2]), Double.parseDouble(words[3]), words[4]);
  }

  boolean isCalibrated() {
    return Topology.named(device).isEmpty();
  }

  Settings settings(BenchmarkInputs inputs) {
    Device target =
        isCalibrated()
            ? BenchmarkInputs.machine(
                Path.of(inputs.data(), "devices", "props_" + device + ".json"))
            : Topology.named(device).orElseThrow();
    return Settings.of(Suites.resolve(hamiltonian).orElseThrow().get(0))
        .on(target)
        .with(Axes.ERROR_RATE, List.of(errorRate))
        .with(Axes.TIME, List.of(time))
        .with(Axes.STATE, List.of(state));
  }
}
