package dev.trotterbench.benchmarks;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.device.DeviceReader;
import dev.trotterbench.device.Machine;
import dev.trotterbench.formats.HamiltonianReader;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.suites.Suites;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The Hamiltonians to measure on.
 *
 * @param data the folder with the authors' files, or empty for the bundled suites
 */
record BenchmarkInputs(String data) {
  static final BenchmarkInputs BUNDLED = new BenchmarkInputs("");

  /** Carries the folder to JMH's forked JVMs. */
  static final String PROPERTY = "trotterbench.data";

  static BenchmarkInputs under(String data) {
    if (data.isEmpty() || !Files.isDirectory(Path.of(data, "authors"))) {
      throw new BadInputException("--data needs a folder that holds authors/, not '" + data + "'");
    }
    return new BenchmarkInputs(data);
  }

  static BenchmarkInputs ofThisJvm() {
    return new BenchmarkInputs(System.getProperty(PROPERTY, ""));
  }

  String description() {
    return data.isEmpty() ? "the bundled suites" : "the authors' files";
  }

  /**
   * A model such as {@code ising:lattice=8}, or a molecule such as {@code H2O AS3} in
   * Jordan–Wigner.
   */
  Optional<NamedHamiltonian> find(String name) {
    if (name.contains(":")) {
      return Suites.resolve(name).map(models -> models.get(0));
    }
    int qubits = 2 * Integer.parseInt(name.substring(name.indexOf(" AS") + " AS".length()));
    String fullName = name.replace(" ", "_sto-3g_JW_NIST_");
    return load(qubits, fullName).stream().findFirst();
  }

  NamedHamiltonian get(String name) {
    return find(name).orElseThrow(() -> new BadInputException(name + " needs --data"));
  }

  /** The paper's 79 Hamiltonians of 4 qubits, its 77 of 6, or the 77 of 8. */
  List<NamedHamiltonian> all(int qubits) {
    return load(qubits, "*_AS" + qubits / 2);
  }

  /** IBM's calibration of a machine of 133 qubits, which only the data folder has. */
  Path torino() {
    return Path.of(data, "devices", "props_torino.json").toAbsolutePath();
  }

  static Machine machine(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return DeviceReader.read(file.toString(), in, System.err::println);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<NamedHamiltonian> load(int qubits, String glob) {
    if (data.isEmpty()) {
      String suite = qubits == 8 ? "paper-8:" : "paper:";
      return qubits > 8 ? List.of() : Suites.resolve(suite + glob).orElseThrow();
    }
    Path folder =
        Path.of(data, "authors", qubits < 8 ? "paper" : qubits == 8 ? "8-qubit" : "large");
    var matcher = folder.getFileSystem().getPathMatcher("glob:" + glob + ".txt");
    return filesIn(folder).stream()
        .filter(file -> matcher.matches(file.getFileName()))
        .map(HamiltonianReader::read)
        .toList();
  }

  static List<Path> filesIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
