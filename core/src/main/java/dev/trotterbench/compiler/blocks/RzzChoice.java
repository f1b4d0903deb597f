package dev.trotterbench.compiler.blocks;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.device.Calibration;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides, coupler by coupler, between rzz gates and CNOTs.
 *
 * @param offered whether a pair of qubits may have an rzz
 * @param calibration null if all two-qubit gates are alike, and the others free
 * @param mustSaveGates whether rzz gates are taken only if they are fewer than the CNOTs
 */
public record RzzChoice(
    BiPredicate<Integer, Integer> offered,
    @Nullable Calibration calibration,
    boolean mustSaveGates) {
  /** Whether the block may have rzz gates, and could gain by them. */
  boolean isOpen(PairBlock block) {
    return offered.test(block.one(), block.other())
        && (!mustSaveGates || PairBlock.twoQubitGates(block.gates()) > 1);
  }

  /** Whether the first of two spellings of a block is the less noisy. */
  boolean prefers(List<Gate> withRzz, List<Gate> withCnots, PairBlock block) {
    return (!mustSaveGates || PairBlock.twoQubitGates(withRzz) < PairBlock.twoQubitGates(withCnots))
        && (calibration == null
            || calibration.cost(withRzz, block.one(), block.other())
                < calibration.cost(withCnots, block.one(), block.other()));
  }
}
