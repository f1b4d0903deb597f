package dev.trotterbench.workbench.grid;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.formats.FileNames;
import dev.trotterbench.formats.HamiltonianReader;
import dev.trotterbench.formats.ReadOptions;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.suites.Suites;
import dev.trotterbench.workbench.files.Location;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Finds and reads the Hamiltonians that suites, files, folders and globs stand for. */
final class Inputs {

  private static final String STANDARD_INPUT = "-";

  private final ReadOptions options;
  private final Map<String, List<NamedHamiltonian>> held;
  private final Consumer<String> warnings;
  private final Set<String> visited = new HashSet<>();
  private final FileWalk files = new FileWalk(this::isData, (file, isNamed) -> read(file));
  private final List<SourcedHamiltonian> found = new ArrayList<>();

  Inputs(ReadOptions options, Map<String, List<NamedHamiltonian>> held, Consumer<String> warnings) {
    this.held = held;
    this.options = options;
    this.warnings = warnings;
  }

  List<SourcedHamiltonian> load(Setting sources) {
    for (String source : sources.values()) {
      if (source.isBlank()) {
        throw sources.refusal("a Hamiltonian's source cannot be empty");
      }
      try {
        add(source);
      } catch (IOException e) {
        throw new BadInputException(Location.of(source).describe(e), e);
      }
    }
    if (found.isEmpty()) {
      throw new BadInputException(String.join(", ", sources.values()) + ": holds no Hamiltonian");
    }
    return SourcedHamiltonian.withDistinctNames(found);
  }

  /** A suite's name wins over a file's; write ./paper for the file. */
  private void add(String source) throws IOException {
    if (source.equals(STANDARD_INPUT)) {
      if (visited.add(source)) {
        read("stdin", source, System.in);
      }
      return;
    }
    Optional<List<NamedHamiltonian>> suite =
        Optional.ofNullable(held.get(source)).or(() -> Suites.resolve(source));
    if (suite.isPresent()) {
      for (NamedHamiltonian member : suite.get()) {
        if (visited.add(member.name() + member.hamiltonian().contentHash())) {
          found.add(new SourcedHamiltonian(source + "/" + member.name(), member));
        }
      }
      return;
    }
    if (!files.walk(source)) {
      throw new BadInputException(source + ": no such file, folder or suite");
    }
  }

  /** Circuits often lie beside their Hamiltonians, so they are passed over with no warning. */
  private boolean isData(Location entry) {
    if (FileNames.isNotData(entry.name())) {
      warnings.accept(entry + ": skipped, since its name is not that of a data file");
      return false;
    }
    return !entry.name().startsWith(".")
        && !entry.name().startsWith("__")
        && !entry.name().endsWith(CircuitFiles.EXTENSION);
  }

  private void read(Location file) throws IOException {
    try (InputStream in = file.open()) {
      read(file.toString(), file.canonicalUri(), in);
    } catch (BadInputException e) {
      throw ConfigFile.isOne(file)
          ? new BadInputException(file + ": this is a config file; give it with --config", e)
          : e;
    }
  }

  private void read(String shownAs, String source, InputStream in) throws IOException {
    for (NamedHamiltonian read : HamiltonianReader.read(shownAs, in, options, warnings)) {
      found.add(new SourcedHamiltonian(source, read));
    }
  }
}
