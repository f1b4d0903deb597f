package dev.trotterbench.jobs.hardware;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.TextDecoder;
import dev.trotterbench.formats.literal.LiteralTree;
import dev.trotterbench.formats.scan.Source;
import dev.trotterbench.jobs.hardware.SavedCounts.Keys;
import dev.trotterbench.workbench.files.Location;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Reads one circuit's counts. Tools write the same keys for different outcomes, so the user's flags
 * decide first, and then the file's form. If that leaves readings that differ, the file is refused.
 */
final class CountsReader {
  private static final int MOST_BYTES = 256 << 20;

  /** The file is held as bytes and as text at once. */
  static final int MAX_BYTES = (int) Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 7);

  private final Location file;
  private final ExportIndex.Entry circuit;
  private final SavedCounts saved;

  CountsReader(Location file, ExportIndex.Entry circuit) {
    this.file = file;
    this.circuit = circuit;
    try {
      if (file.size() > MAX_BYTES) {
        throw new CountsFault(tooLarge());
      }
      String text = TextDecoder.decode(file.toString(), file.read(), null);
      saved =
          new CountsForms(LiteralTree.parse(file.toString(), text), circuit.measuredQubits().size())
              .find();
    } catch (IOException e) {
      throw new BadInputException(file.describe(e), e);
    } catch (CountsFault e) {
      throw refusal(e);
    }
  }

  static String tooLarge() {
    return "the counts are past the limit of "
        + (MAX_BYTES >> 20)
        + " MiB"
        + (MAX_BYTES < MOST_BYTES ? " for this heap" : "");
  }

  Histogram read(CountsFlags flags) {
    List<BitOrder> orders = orders(flags);
    List<IntegerKeys> integers = integers(flags);
    try {
      Histogram first = read(orders.get(0), integers.get(0));
      if (orders.size() > 1 && !first.equals(read(orders.get(1), integers.get(0)))) {
        throw new CountsFault(
            "does not say which end of an outcome is bit 0; give --bit-order right or --bit-order left (Qiskit has it on the right; Braket, Cirq and PennyLane on the left)");
      }
      if (integers.size() > 1 && !first.equals(read(orders.get(0), integers.get(1)))) {
        throw new CountsFault(
            "does not say whether its keys number the classical bits or all the qubits; give --integer-keys bits (Qiskit) or --integer-keys qubits (IonQ)");
      }
      return first;
    } catch (CountsFault e) {
      throw refusal(e);
    }
  }

  /** What {@link #read} has to assume, or where a flag goes against the file's form. */
  Optional<String> warning(CountsFlags flags) {
    BitOrder own = saved.spelling().order();
    String tool = saved.spelling().assumedTool();
    if (own == null) {
      return Optional.empty();
    }
    if (tool == null) {
      return Optional.ofNullable(flags.order())
          .filter(given -> given != own)
          .map(
              given ->
                  "took bit 0 to be on the %s, as --bit-order says, though files of this form have it on the %s"
                      .formatted(word(given), word(own)));
    }
    if (saved.spelling().keys() == Keys.INTEGERS_OF_BITS && flags.integers() == null) {
      return Optional.of(
          "took the keys to number the classical bits from the %s; --integer-keys bits confirms that, --integer-keys qubits is for IonQ, and --bit-order left is for Cirq"
              .formatted(word(orders(flags).get(0))));
    }
    return flags.order() != null
            || (saved.spelling().keys() == Keys.INTEGERS_OF_BITS
                && flags.integers() == IntegerKeys.QUBITS)
        ? Optional.empty()
        : Optional.of(
            "took bit 0 to be on the %s, as %s has it; --bit-order %s confirms that, and %s"
                .formatted(
                    word(own),
                    tool,
                    word(own),
                    own == BitOrder.RIGHT
                        ? "--bit-order left is for Braket, Cirq and PennyLane"
                        : "--bit-order right is for qBraid"));
  }

  private Histogram read(BitOrder order, IntegerKeys integers) {
    return new Outcomes(saved, circuit, order, integers).histogram();
  }

  private List<BitOrder> orders(CountsFlags flags) {
    BitOrder decided = flags.order() != null ? flags.order() : saved.spelling().order();
    return decided == null ? List.of(BitOrder.values()) : List.of(decided);
  }

  private List<IntegerKeys> integers(CountsFlags flags) {
    if (flags.integers() != null) {
      return List.of(flags.integers());
    }
    return switch (saved.spelling().keys()) {
      case INTEGERS_OF_EITHER -> List.of(IntegerKeys.values());
      case INTEGERS_OF_QUBITS -> List.of(IntegerKeys.QUBITS);
      case BITS, BITS_OR_QUBITS, INTEGERS_OF_BITS -> List.of(IntegerKeys.BITS);
    };
  }

  private static String word(BitOrder order) {
    return order.name().toLowerCase(Locale.ROOT);
  }

  private BadInputException refusal(CountsFault fault) {
    return new BadInputException(Source.printable(file + ": " + fault.getMessage()), fault);
  }
}
