package dev.trotterbench.device;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.Instruction;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.noise.NoiseModel;
import dev.trotterbench.noise.NoisyCircuit;
import dev.trotterbench.noise.OneQubitChannel;
import dev.trotterbench.noise.ReadoutFlip;
import dev.trotterbench.noise.TwoQubitDepolarizing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A machine's measured errors, as Pauli channels: after each CNOT or rzz, after each run of
 * one-qubit gates, for each wait, and at the readout. docs/concepts.md has the definitions.
 */
record CalibratedNoise(Calibration calibration, List<Integer> physicalQubits)
    implements NoiseModel {
  @Override
  public NoisyCircuit apply(Circuit preparation, Circuit evolution) {
    int qubits = Math.max(preparation.qubits(), evolution.qubits());
    Schedule schedule = new Schedule(qubits);
    List<Instruction> prepared = schedule.add(preparation.gates());
    List<Instruction> evolved = schedule.add(evolution.gates());
    double end = Arrays.stream(schedule.clocks).max().orElse(0);
    IntStream.range(0, qubits).forEach(qubit -> schedule.waitUntil(end, qubit, evolved));
    List<ReadoutFlip> readout =
        IntStream.range(0, evolution.dataQubits())
            .mapToObj(
                bit -> new ReadoutFlip(bit, figures(bit).zeroToOne(), figures(bit).oneToZero()))
            .toList();
    return new NoisyCircuit(evolution.dataQubits(), qubits, prepared, evolved, readout);
  }

  @Override
  public double errorsPerCnot() {
    return new Depolarizing(calibration.typicalRate()).errorsPerCnot();
  }

  private Calibration.Qubit figures(int qubit) {
    return calibration.qubits().get(physicalQubits.get(qubit));
  }

  /** Starts every gate as early as it can. */
  private final class Schedule {
    /** When each qubit is free. At zero, nothing on it has taken time yet. */
    private final double[] clocks;

    private final OneQubitRun[] runs;

    Schedule(int qubits) {
      clocks = new double[qubits];
      runs = Stream.generate(OneQubitRun::new).limit(qubits).toArray(OneQubitRun[]::new);
    }

    /** The gates with their channels. Every run of one-qubit gates ends with the list. */
    List<Instruction> add(List<Gate> gates) {
      List<Instruction> out = new ArrayList<>(3 * gates.size());
      for (Gate gate : gates) {
        if (gate.isOnTwoQubits()) {
          addOnTwoQubits(gate, out);
        } else {
          runs[gate.qubit()].append(gate);
          out.add(gate);
        }
      }
      IntStream.range(0, runs.length).forEach(qubit -> endRun(qubit, out));
      return out;
    }

    private void addOnTwoQubits(Gate gate, List<Instruction> out) {
      endRun(gate.qubit(), out);
      endRun(gate.target(), out);
      double start = Math.max(clocks[gate.qubit()], clocks[gate.target()]);
      waitUntil(start, gate.qubit(), out);
      waitUntil(start, gate.target(), out);
      Calibration.GateFigures coupler =
          calibration.figures(
              gate.kind(), physicalQubits.get(gate.qubit()), physicalQubits.get(gate.target()));
      out.add(gate);
      out.add(new TwoQubitDepolarizing(gate.qubit(), gate.target(), coupler.twoQubitRate()));
      clocks[gate.qubit()] = start + coupler.seconds();
      clocks[gate.target()] = start + coupler.seconds();
    }

    private void endRun(int qubit, List<Instruction> out) {
      if (!runs[qubit].isDiagonal()) {
        Calibration.GateFigures sx = figures(qubit).gate();
        out.add(new OneQubitChannel(qubit, 1 - sx.oneQubitRate(), 1 - sx.oneQubitRate()));
        clocks[qubit] += sx.seconds();
      }
      runs[qubit].clear();
    }

    private void waitUntil(double time, int qubit, List<Instruction> out) {
      double seconds = time - clocks[qubit];
      if (clocks[qubit] > 0 && seconds > 0) {
        Calibration.Qubit own = figures(qubit);
        out.add(
            new OneQubitChannel(
                qubit, StrictMath.exp(-seconds / own.t2()), StrictMath.exp(-seconds / own.t1())));
      }
    }
  }
}
