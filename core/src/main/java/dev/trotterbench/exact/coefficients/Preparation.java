package dev.trotterbench.exact.coefficients;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.Instruction;
import dev.trotterbench.noise.TwoQubitDepolarizing;
import java.util.List;

/**
 * The first instructions of a state's preparation, called its head, which need no simulation
 * because their coefficients have a closed form. A head makes a product state, and goes on with
 * Clifford gates and depolarizing channels of one rate. The rest of the preparation, which is empty
 * for the built-in states, is simulated with the evolution.
 */
public record Preparation(ProductState product, RewrittenCircuit cliffords, NoisePlanes noise) {
  /** The rates of the head's depolarizing channels are ignored; each request has its own. */
  public static Preparation of(List<Instruction> head, int qubits) {
    int productEnd = 0;
    while (productEnd < head.size() && !head.get(productEnd).isOnTwoQubits()) {
      productEnd++;
    }
    var cliffords = new RewrittenCircuit(qubits, head.subList(productEnd, head.size()));
    return new Preparation(
        new ProductState(qubits, head.subList(0, productEnd)),
        cliffords,
        new NoisePlanes(cliffords.channels(), 0, cliffords.channelCount(), 0));
  }

  /** How many of the instructions can be in the head. */
  public static int headLength(List<Instruction> instructions) {
    boolean isProduct = true;
    int channels = 0;
    double rate = 0;
    for (int length = 0; length < instructions.size(); length++) {
      Instruction next = instructions.get(length);
      isProduct &= !next.isOnTwoQubits();
      boolean fits = isProduct || (next instanceof Gate gate && !gate.kind().isRotation());
      if (next instanceof TwoQubitDepolarizing channel) {
        fits = channels == 0 || (channel.rate() == rate && channels < NoisePlanes.MAX_CHANNELS);
        rate = channel.rate();
        channels++;
      }
      if (!fits) {
        return length;
      }
    }
    return instructions.size();
  }
}
