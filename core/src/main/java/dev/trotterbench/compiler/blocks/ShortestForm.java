package dev.trotterbench.compiler.blocks;

import dev.trotterbench.circuit.Gate;
import java.util.List;
import java.util.Optional;

/**
 * Gives a block its fewest CNOTs, if those are fewer than it has, or rzz gates if those are less
 * noisy still.
 */
record ShortestForm(RzzChoice rzz) implements BlockPass.Rule {
  @Override
  public Optional<List<Gate>> rewrite(PairBlock block) {
    int given = PairBlock.twoQubitGates(block.gates());
    boolean triesRzz = rzz.isOpen(block);
    if (given == 1 && !triesRzz) {
      return Optional.empty();
    }
    Kak.Parts parts = Kak.of(block);
    List<Core> cores = Core.ofCnots(parts.angles());
    Optional<List<Gate>> withCnots =
        cores.get(0).twoQubitGates() < given
            ? Optional.of(Arrangement.best(cores, parts, block))
            : Optional.empty();
    Core core = Core.ofRzz(parts.angles());
    if (!triesRzz || core == Core.NOTHING || core.twoQubitGates() > given) {
      return withCnots;
    }
    List<Gate> withRzz = Arrangement.best(List.of(core), parts, block);
    return rzz.prefers(withRzz, withCnots.orElse(block.gates()), block)
        ? Optional.of(withRzz)
        : withCnots;
  }
}
