package dev.trotterbench.formats;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Supported;
import dev.trotterbench.common.TextDecoder;
import dev.trotterbench.formats.scan.Choices;
import dev.trotterbench.formats.scan.Choices.ActiveSpace;
import dev.trotterbench.formats.scan.Limit;
import dev.trotterbench.hamiltonian.fermion.Mapping;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The user's settings for reading a Hamiltonian's file, such as which end of a label is qubit 0.
 * They decide what the content leaves open.
 */
@Supported
public final class ReadOptions {
  private @Nullable Boolean qubitZeroOnTheLeft;
  private @Nullable Mapping mapping;
  private @Nullable ActiveSpace activeSpace;
  private @Nullable Integer electrons;
  private @Nullable Integer qubits;
  private @Nullable String encoding;
  private @Nullable Character decimalMark;
  private @Nullable NamePattern dataset;

  private ReadOptions() {}

  /**
   * The keys are flag names without their dashes, and any may be absent: qubit-order, mapping,
   * active-space, electrons, qubits, encoding, decimal and dataset.
   */
  public static ReadOptions of(Map<String, String> flags) {
    ReadOptions options = new ReadOptions();
    for (Map.Entry<String, String> flag : new TreeMap<>(flags).entrySet()) {
      options.set(flag.getKey(), flag.getValue().strip());
    }
    return options;
  }

  private void set(String flag, String value) {
    switch (flag) {
      case "qubit-order" -> qubitZeroOnTheLeft = choice(flag, value, "right", "left") == 1;
      case "mapping" -> mapping = Mapping.named(value);
      case "active-space" -> activeSpace = parseActiveSpace(value);
      case "electrons" -> electrons = count(flag, value, 0);
      case "qubits" -> qubits = count(flag, value, 1);
      case "encoding" -> encoding = TextDecoder.charset(value).name();
      case "decimal" -> decimalMark = choice(flag, value, "point", "comma") == 0 ? '.' : ',';
      case "dataset" -> dataset = new NamePattern(value);
      default -> throw new BadInputException("unknown option --" + flag + " for reading files");
    }
  }

  private static int choice(String flag, String value, String first, String second) {
    int index = List.of(first, second).indexOf(value.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new BadInputException(
          "--%s is %s or %s, not '%s'".formatted(flag, first, second, value));
    }
    return index;
  }

  private static ActiveSpace parseActiveSpace(String value) {
    String[] counts = value.split(",", -1);
    if (counts.length != 2) {
      throw new BadInputException(
          "--active-space is ELECTRONS,ORBITALS, such as 4,4, not '" + value + "'");
    }
    return new ActiveSpace(
        count("active-space", counts[0].strip(), 0), count("active-space", counts[1].strip(), 1));
  }

  private static int count(String flag, String value, int least) {
    int count = value.matches("[0-9]{1,9}") ? Integer.parseInt(value) : -1;
    if (count < least || count > Limit.QUBITS.most()) {
      throw new BadInputException(
          "--%s takes a whole number from %s to %s, not '%s'"
              .formatted(flag, least, Limit.QUBITS.most(), value));
    }
    return count;
  }

  Choices choices() {
    return new Choices(
        qubitZeroOnTheLeft, mapping, activeSpace, electrons, qubits, encoding, decimalMark);
  }

  @Nullable NamePattern dataset() {
    return dataset;
  }
}
