package dev.trotterbench.ordering.tuned;

import dev.trotterbench.formula.CommutatorNorm;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.ordering.sequence.Layers;
import dev.trotterbench.ordering.sequence.PreparedOrder;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.synthesis.NetworkSynthesis;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BinaryOperator;

/**
 * Chooses an order for more terms than one search takes. Sections cannot see a lattice whole, so
 * their order must compete with {@code layers} and {@code free}. Gates are counted by the synthesis
 * at the least effort, and the error is that of {@link CommutatorNorm}.
 */
final class WholeOrders {
  private record Rated(PreparedOrder order, double gates, double error) {}

  private WholeOrders() {}

  static PreparedOrder best(List<PauliTerm> inSections, TunedSearch settings) {
    PreparedOrder searched = new PreparedOrder(inSections, settings.synthesis());
    OptionalDouble norm = CommutatorNorm.of(inSections);
    if (norm.isEmpty()) {
      return searched;
    }
    Rated first = rated(searched, norm.getAsDouble(), settings);
    GateErrorTradeoff tradeoff =
        GateErrorTradeoff.around(first.gates, first.error, settings.formula().sweeps());
    BinaryOperator<Rated> better =
        BinaryOperator.minBy(
            Comparator.comparingDouble(each -> each.gates + tradeoff.charge(each.error)));
    PreparedOrder layers =
        new PreparedOrder(Layers.order(inSections, settings.formula()), settings.synthesis());
    Rated best = better.apply(first, rated(layers, settings));
    if (settings.synthesis() instanceof NetworkSynthesis) {
      Rated free = rated(settings.free(inSections, 1), settings);
      best = better.apply(best, free);
      if (best.equals(free) && settings.effort() > 1) {
        best = better.apply(best, rated(settings.free(inSections, settings.effort()), settings));
      }
    }
    return best.order;
  }

  private static Rated rated(PreparedOrder order, TunedSearch settings) {
    return rated(order, CommutatorNorm.of(order.terms()).orElseThrow(), settings);
  }

  private static Rated rated(PreparedOrder order, double norm, TunedSearch settings) {
    ProductFormula formula = settings.formula();
    double amplitude = formula.time() * formula.time() * norm / 2 / formula.steps();
    return new Rated(order, settings.gatesPerSweep(order, 1), amplitude * amplitude);
  }
}
