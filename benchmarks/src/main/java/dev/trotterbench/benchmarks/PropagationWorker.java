package dev.trotterbench.benchmarks;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.propagation.Approximation;
import dev.trotterbench.propagation.Expectations;
import dev.trotterbench.propagation.Precision;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;

/**
 * Our side of {@code benchmarks/propagation.py}. The arguments are a Pauli string and a cutoff, and
 * each line of the input is a gate's name, two qubits and angle. Prints the value, its error, and
 * the seconds of CPU that all threads took for it, the JIT compiler's included.
 */
public final class PropagationWorker {
  private PropagationWorker() {}

  public static void main(String[] arguments) throws IOException {
    Hamiltonian observable = Hamiltonian.of(PauliTerm.of(1, arguments[0]));
    List<Gate> gates =
        new String(System.in.readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .map(line -> gate(line.split(" ", -1)))
            .toList();
    Circuit circuit = new Circuit(observable.qubits(), 0, gates);
    Circuit zeros = new Circuit(observable.qubits(), 0, List.of());
    Duration before = cpu();
    Approximation found =
        Expectations.after(new Depolarizing(0).apply(zeros, circuit))
            .of(observable, Precision.ofCutoff(Double.parseDouble(arguments[1])));
    double seconds = cpu().minus(before).toNanos() / 1e9;
    System.out.println(found.value() + " " + found.error() + " " + seconds);
  }

  private static Gate gate(String[] words) {
    return new Gate(
        GateKind.valueOf(words[0]),
        Integer.parseInt(words[1]),
        Integer.parseInt(words[2]),
        Double.parseDouble(words[3]));
  }

  private static Duration cpu() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }
}
