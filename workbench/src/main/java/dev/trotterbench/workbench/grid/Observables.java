package dev.trotterbench.workbench.grid;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.formats.HamiltonianReader;
import dev.trotterbench.formats.Limits;
import dev.trotterbench.formats.ReadOptions;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.workbench.files.Location;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns what users write for observables into sums of Pauli strings, for each Hamiltonian. */
final class Observables {
  private static final int MAX_PER_HAMILTONIAN = 10_000;
  private static final String ENERGY = "energy";
  private static final Pattern LETTER_ON_QUBIT = Pattern.compile("(?i)([XYZ])(\\d+)\\s*");
  private static final Pattern ON_ALL_QUBITS = Pattern.compile("(?i)(mean|each):([XYZ])");

  private final Setting typed;

  /** From files and from memory, by label, at their own widths. */
  private final Map<String, Hamiltonian> sums = new LinkedHashMap<>();

  /** Reads the files among the typed items. */
  Observables(
      Setting typed,
      Map<String, Hamiltonian> inMemory,
      ReadOptions options,
      Consumer<String> warnings) {
    this.typed = typed;
    sums.putAll(inMemory);
    for (String item : typed.values()) {
      if (!sums.containsKey(item) && !isName(item)) {
        sums.put(item, read(item, options, warnings));
      }
    }
  }

  /** A name wins over a file's; write ./energy for the file. */
  static boolean isName(String item) {
    return item.equalsIgnoreCase(ENERGY)
        || ON_ALL_QUBITS.matcher(item).matches()
        || LETTER_ON_QUBIT.matcher(item).replaceAll("").isEmpty();
  }

  /** Refuses an observable that does not fit the Hamiltonian. */
  List<Observable> on(NamedHamiltonian named) {
    Map<String, Observable> byLabel = new LinkedHashMap<>();
    for (String item : typed.values()) {
      spelledOut(item, named)
          .forEach(
              label -> {
                byLabel.computeIfAbsent(label, unseen -> observable(label, named));
                if (byLabel.size() > MAX_PER_HAMILTONIAN) {
                  throw typed.refusal(
                      named.name() + " would have more than the limit of 10,000 observables");
                }
              });
    }
    return List.copyOf(byLabel.values());
  }

  private Stream<String> spelledOut(String item, NamedHamiltonian named) {
    Matcher all = ON_ALL_QUBITS.matcher(item);
    return !sums.containsKey(item) && all.matches() && all.group(1).equalsIgnoreCase("each")
        ? IntStream.range(0, named.hamiltonian().qubits())
            .mapToObj(qubit -> letter(all.group(2)).name() + qubit)
        : Stream.of(item);
  }

  private Observable observable(String label, NamedHamiltonian named) {
    int qubits = named.hamiltonian().qubits();
    Hamiltonian sum = sums.get(label);
    if (sum != null) {
      return new Observable(label, resized(label, sum, named), false);
    }
    if (label.equalsIgnoreCase(ENERGY)) {
      return new Observable(label, named.hamiltonian(), false);
    }
    Matcher mean = ON_ALL_QUBITS.matcher(label);
    if (!mean.matches()) {
      return new Observable(label, Hamiltonian.of(new PauliTerm(1, string(label, named))), true);
    }
    Limits.check(label, qubits, qubits);
    PauliString identity = PauliString.identity(qubits);
    List<PauliTerm> terms =
        IntStream.range(0, qubits)
            .mapToObj(
                qubit -> new PauliTerm(1.0 / qubits, identity.with(qubit, letter(mean.group(2)))))
            .toList();
    return new Observable(label, Hamiltonian.of(qubits, terms), true);
  }

  private PauliString string(String label, NamedHamiltonian named) {
    PauliString string = PauliString.identity(named.hamiltonian().qubits());
    for (MatchResult factor : LETTER_ON_QUBIT.matcher(label).results().toList()) {
      int qubit = checked(label, new BigInteger(factor.group(2)), named);
      if (string.at(qubit) != Pauli.I) {
        throw typed.refusal("%s names qubit %s twice".formatted("'" + label + "'", qubit));
      }
      string = string.with(qubit, letter(factor.group(1)));
    }
    return string;
  }

  private Hamiltonian resized(String label, Hamiltonian sum, NamedHamiltonian named) {
    int qubits = named.hamiltonian().qubits();
    Limits.check(label, sum.terms().size(), qubits);
    List<PauliTerm> terms = new ArrayList<>();
    for (PauliTerm term : sum.allTerms()) {
      int[] support = term.pauli().support();
      Pauli[] letters = new Pauli[support.length];
      Arrays.setAll(
          letters, i -> term.pauli().at(checked(label, BigInteger.valueOf(support[i]), named)));
      terms.add(new PauliTerm(term.coefficient(), PauliString.sparse(qubits, support, letters)));
    }
    return Hamiltonian.of(qubits, terms);
  }

  private int checked(String label, BigInteger qubit, NamedHamiltonian named) {
    int qubits = named.hamiltonian().qubits();
    if (qubit.compareTo(BigInteger.valueOf(qubits)) >= 0) {
      throw typed.refusal(
          "'%s' is on qubit %s, and %s has the qubits 0 to %s"
              .formatted(label, qubit, named.name(), qubits - 1));
    }
    return qubit.intValue();
  }

  private static Pauli letter(String typed) {
    return Pauli.valueOf(typed.toUpperCase(Locale.ROOT));
  }

  private Hamiltonian read(String item, ReadOptions options, Consumer<String> warnings) {
    Location file = Location.of(item);
    try {
      if (!file.exists()) {
        throw typed.refusal(
            "'"
                + item
                + "' is no file, and no observable such as Z5, X3Y4, mean:Z, each:Z or energy");
      }
      try (InputStream in = file.open()) {
        List<NamedHamiltonian> all = HamiltonianReader.read(item, in, options, warnings);
        if (all.size() != 1) {
          throw typed.refusal(item + " holds " + all.size() + " operators, not one");
        }
        return all.get(0).hamiltonian();
      }
    } catch (IOException e) {
      throw new BadInputException(file.describe(e), e);
    }
  }
}
