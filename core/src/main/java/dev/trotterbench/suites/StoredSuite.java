package dev.trotterbench.suites;

import dev.trotterbench.formats.NamePattern;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A suite in the jar: a folder of files, and beside it an index, since a jar cannot be listed. */
final class StoredSuite {
  static final String INDEX_EXTENSION = ".index";
  static final String FILE_EXTENSION = ".terms";

  private StoredSuite() {}

  static List<NamedHamiltonian> read(String suite, NamePattern pattern) {
    URL index =
        Objects.requireNonNull(
            StoredSuite.class.getResource(suite + INDEX_EXTENSION), "the jar lacks its suites");
    List<NamedHamiltonian> chosen = new ArrayList<>();
    try {
      for (String name : lines(index)) {
        if (pattern.matches(name)) {
          // A URL relative to the index spares a search of the class path for every file.
          chosen.add(parse(name, lines(new URL(index, suite + "/" + name + FILE_EXTENSION))));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the bundled suite " + suite, e);
    }
    return List.copyOf(chosen);
  }

  /**
   * Reads just what {@link SuiteMaker} writes. The general reader gives the same, but takes twice
   * as long in a cold JVM, and every run starts with this.
   */
  private static NamedHamiltonian parse(String name, List<String> lines) {
    Map<String, String> settings = new HashMap<>();
    List<PauliTerm> terms = new ArrayList<>();
    for (String line : lines) {
      int space = line.lastIndexOf(' ');
      String start = line.substring(0, space);
      String lastWord = line.substring(space + 1);
      if (start.charAt(0) == '#') {
        settings.put(start, lastWord);
      } else {
        terms.add(PauliTerm.of(Double.parseDouble(start), lastWord));
      }
    }
    return new NamedHamiltonian(
        name,
        settings.get("#: molecule ="),
        settings.get("#: mapping ="),
        settings.get("#: hartree-fock ="),
        Hamiltonian.of(terms.get(0).pauli().qubits(), terms));
  }

  private static List<String> lines(URL file) throws IOException {
    try (InputStream in = file.openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
  }
}
