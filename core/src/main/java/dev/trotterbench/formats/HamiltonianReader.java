package dev.trotterbench.formats;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Hamiltonians from files. */
public final class HamiltonianReader {
  private static final Pattern AUTHORS_NAME =
      Pattern.compile("(.+)_sto-3g_(JW|BK)_NIST(_singlet|_triplet)?_AS\\d+");

  private HamiltonianReader() {}

  public static NamedHamiltonian read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(file.toString(), in, ReadOptions.of(Map.of()), warning -> {}).get(0);
    } catch (IOException e) {
      throw new BadInputException(file + ": cannot be read", e);
    }
  }

  public static List<NamedHamiltonian> read(
      String fileName, InputStream in, ReadOptions options, Consumer<String> warnings) {
    List<String> lines;
    try {
      lines = TextDecoder.decode(fileName, in.readAllBytes(), null).lines().toList();
    } catch (IOException e) {
      throw new BadInputException(fileName + ": cannot be read", e);
    }
    List<PauliTerm> terms = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (line.isEmpty() || line.endsWith("Hamiltonian")) {
        continue;
      }
      try {
        String[] words = line.split("\\s+", -1);
        double coefficient = words[0].contains("j") ? 0 : Double.parseDouble(words[0]);
        terms.add(new PauliTerm(coefficient, pauli(words, options)));
      } catch (RuntimeException e) {
        throw new BadInputException(fileName + ", line " + (i + 1) + ": not a term", e);
      }
    }
    int qubits = terms.stream().mapToInt(term -> term.pauli().qubits()).max().orElse(1);
    terms.replaceAll(term -> new PauliTerm(term.coefficient(), term.pauli().widenedTo(qubits)));
    String name = fileName.replaceAll(".*/", "").replaceAll("\\.[^.]*$", "");
    Hamiltonian hamiltonian = Hamiltonian.of(qubits, terms);
    Matcher scheme = AUTHORS_NAME.matcher(name);
    if (!scheme.matches()) {
      return List.of(new NamedHamiltonian(name, hamiltonian));
    }
    String molecule = scheme.group(1) + (scheme.group(3) == null ? "" : scheme.group(3));
    String mapping = scheme.group(2).toLowerCase(Locale.ROOT);
    return List.of(new NamedHamiltonian(name, molecule, mapping, null, hamiltonian));
  }

  private static PauliString pauli(String[] words, ReadOptions options) {
    if (words[1].matches("[IXYZ]+")) {
      StringBuilder label = new StringBuilder(words[1]);
      return PauliString.parse((options.qubitZeroOnTheLeft() ? label.reverse() : label).toString());
    }
    PauliString pauli = PauliString.identity(1);
    for (int i = 1; i < words.length; i++) {
      int qubit = Integer.parseInt(words[i].substring(1));
      pauli =
          pauli
              .widenedTo(Math.max(pauli.qubits(), qubit + 1))
              .with(qubit, Pauli.valueOf(words[i].substring(0, 1)));
    }
    return pauli;
  }
}
