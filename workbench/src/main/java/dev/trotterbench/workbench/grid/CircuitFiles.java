package dev.trotterbench.workbench.grid;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.workbench.files.Location;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Pairs each file NAME.LABEL.qasm with the Hamiltonian called NAME. */
final class CircuitFiles {
  static final String EXTENSION = ".qasm";

  private final Map<String, NamedHamiltonian> byName = new HashMap<>();
  private final Consumer<String> warnings;
  private final SortedMap<String, Map<String, CircuitFile>> byLabel = new TreeMap<>();

  CircuitFiles(List<NamedHamiltonian> hamiltonians, Consumer<String> warnings) {
    hamiltonians.forEach(named -> byName.put(named.name(), named));
    this.warnings = warnings;
  }

  /** By label, and then by the Hamiltonian's name. Every file is parsed, so faults show at once. */
  SortedMap<String, Map<String, CircuitFile>> read(Setting sources) {
    FileWalk files = new FileWalk(entry -> !entry.name().startsWith("."), this::add);
    for (String source : sources.values()) {
      if (source.isBlank() || !files.walk(source)) {
        throw sources.refusal("'" + source + "': no such file or folder");
      }
    }
    if (byLabel.isEmpty()) {
      throw sources.refusal(
          "no file there is called NAME.LABEL.qasm for a Hamiltonian of the grid, such as "
              + example());
    }
    return byLabel;
  }

  private void add(Location file, boolean isNamed) throws IOException {
    boolean isQasm = file.name().endsWith(EXTENSION);
    String path = file.canonicalUri().replaceFirst("[^/]*$", "") + file.name();
    String stem = isQasm ? path.substring(0, path.length() - EXTENSION.length()) : "";
    // Names and labels may both hold dots. The longest name that fits is taken.
    for (int dot = stem.lastIndexOf('.', stem.length() - 2);
        dot > stem.lastIndexOf('/');
        dot = stem.lastIndexOf('.', dot - 1)) {
      Optional<NamedHamiltonian> named = endingOf(stem.substring(0, dot));
      if (named.isPresent()) {
        put(stem.substring(dot + 1), named.get(), file);
        return;
      }
    }
    String cause =
        file + ": not called NAME.LABEL.qasm for a Hamiltonian of the grid, such as " + example();
    if (isNamed) {
      throw new BadInputException(cause);
    } else if (isQasm) {
      warnings.accept(cause + "; skipped");
    }
  }

  /** A namesake's name has folders in it, as old/h2 has, and then the circuit's path must too. */
  private Optional<NamedHamiltonian> endingOf(String path) {
    return IntStream.range(0, path.length())
        .filter(i -> path.charAt(i) == '/')
        .mapToObj(slash -> Optional.ofNullable(byName.get(path.substring(slash + 1))))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private void put(String label, NamedHamiltonian named, Location file) throws IOException {
    CircuitFile other =
        byLabel
            .computeIfAbsent(label, first -> new HashMap<>())
            .put(named.name(), CircuitFile.read(file, named.hamiltonian().qubits()));
    if (other != null) {
      throw new BadInputException(
          file + ": " + other.name() + " has the same Hamiltonian and label");
    }
  }

  private String example() {
    return Collections.min(byName.keySet()) + ".mine" + EXTENSION;
  }
}
