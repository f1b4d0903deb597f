package dev.trotterbench.suites;

import dev.trotterbench.formats.HamiltonianReader;
import dev.trotterbench.formats.NamePattern;
import dev.trotterbench.formats.ReadOptions;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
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
    ReadOptions defaults = ReadOptions.of(Map.of());
    List<NamedHamiltonian> chosen = new ArrayList<>();
    try (InputStream names = index.openStream()) {
      for (String name :
          new String(names.readAllBytes(), StandardCharsets.UTF_8).split("\\s+", -1)) {
        if (!name.isEmpty() && pattern.matches(name)) {
          // A URL relative to the index spares a search of the class path for every file.
          String file = suite + "/" + name + FILE_EXTENSION;
          try (InputStream in = new URL(index, file).openStream()) {
            chosen.addAll(HamiltonianReader.read(file, in, defaults, warning -> {}));
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the bundled suite " + suite, e);
    }
    return List.copyOf(chosen);
  }
}
