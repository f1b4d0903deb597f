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
  /** The search was designed and tuned on other problems. */
  static final List<AdviceProblem> HELD_OUT =
      """
      ising:lattice=3,h=1.1                   nairobi    0     1.5  neel
      ising:lattice=4,h=0.8                   line       0.006 1.3  zeros
      ising:lattice=5,h=1.4                   manila     0     0.8  zeros
      ising:lattice=4,boundary=periodic,h=0.6 all-to-all 0.008 1.2  entangled
      ising:lattice=2x2,h=1.2                 torino     0     0.9  neel
      ising:lattice=6,h=0.5                   kingston   0     1.2  zeros
      ising:lattice=3,boundary=periodic,h=0.9 line       0.01  0.7  complex
      ising:lattice=5,j=0.8                   heavy-hex  0.003 1.4  superposition
      heisenberg:lattice=3,jz=1.5             all-to-all 0.004 0.8  complex
      heisenberg:lattice=4,jz=0.2             nairobi    0     0.6  neel
      heisenberg:lattice=4,h=0.4              kingston   0     0.7  entangled
      heisenberg:lattice=5,jz=1.3             line       0.008 0.5  neel
      heisenberg:lattice=3,jx=0.6,h=0.5       torino     0     1.1  zeros
      heisenberg:lattice=4,jz=0.8             ring       0.006 0.4  neel
      hubbard:lattice=2,u=5                   all-to-all 0.008 0.7  0110
      hubbard:lattice=2,u=1.5                 line       0.006 0.9  0011
      hubbard:lattice=2,u=2.5,mapping=bk      manila     0     0.6  superposition
      hubbard:lattice=2,u=3,mapping=parity    all-to-all 0.004 1.1  complex
      random:qubits=3,terms=6,seed=201        all-to-all 0.005 1.2  neel
      random:qubits=3,terms=8,seed=202        nairobi    0     0.8  zeros
      random:qubits=4,terms=6,seed=203        line       0.01  0.7  complex
      random:qubits=4,terms=8,seed=204        all-to-all 0.004 0.6  superposition
      random:qubits=3,terms=5,seed=205        torino     0     1    entangled
      random:qubits=5,terms=6,seed=206        square     0.005 0.9  neel
      paper:HF_*JW*AS2                        all-to-all 0.005 1.5  complex
      paper:F2_*BK*AS2                        all-to-all 0.01  2    entangled
      paper:Ammonia_*JW*AS2                   line       0.003 1    entangled
      paper:Ethyne_*BK*AS2                    nairobi    0     1.5  superposition
      paper:Ethane_*BK*AS2                    all-to-all 0.015 2    superposition
      paper:Nitrate_*JW*AS2                   kingston   0     1    complex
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
