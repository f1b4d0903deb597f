package dev.trotterbench.testing;

import dev.trotterbench.formats.HamiltonianReader;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The Hamiltonians of the paper's authors. Tests that ask for them skip without the data. */
public final class AuthorsFiles {
  private AuthorsFiles() {}

  /** The files of 4, 6 or 8 qubits, sorted by name. */
  public static List<NamedHamiltonian> paper(int qubits) {
    Path folder = ReferenceData.resolve(qubits == 8 ? "authors/8-qubit" : "authors/paper");
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith("_AS" + qubits / 2 + ".txt"))
          .sorted()
          .map(HamiltonianReader::read)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The file of that name, less its extension, from whichever folder has it. */
  public static NamedHamiltonian named(String name) {
    Path authors = ReferenceData.resolve("authors");
    return Stream.of("paper", "8-qubit", "large")
        .map(folder -> authors.resolve(folder).resolve(name + ".txt"))
        .filter(Files::exists)
        .findFirst()
        .map(HamiltonianReader::read)
        .orElseThrow(() -> new IllegalArgumentException("the authors have no file " + name));
  }
}
