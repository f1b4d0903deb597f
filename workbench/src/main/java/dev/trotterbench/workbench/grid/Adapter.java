package dev.trotterbench.workbench.grid;

import dev.trotterbench.common.Digest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A well-known compiler, with the Python files in our jar that call it. */
public enum Adapter {
  QISKIT("default", List.of("with_qiskit"), List.of("qiskit")),
  QISKIT_MCTS("mcts", List.of("with_qiskit"), List.of("qiskit")),
  TKET("greedy", List.of("with_tket"), List.of("pytket")),
  PHOENIX("holistic", List.of("with_phoenix", "with_qiskit"), List.of("phoenix-quantum", "qiskit"));

  private final String function;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> modules;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> packages;

  /** The first module has the function, and the first package is the tool. */
  Adapter(String function, List<String> modules, List<String> packages) {
    this.function = function;
    this.modules = Stream.concat(modules.stream(), Stream.of("job", "serve")).toList();
    this.packages = packages;
  }

  static Optional<Adapter> named(String label) {
    return Stream.of(values()).filter(adapter -> adapter.label().equals(label.strip())).findFirst();
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** What pip calls the packages that decide its circuits. */
  List<String> packages() {
    return packages;
  }

  String sourceHash() {
    Digest digest = new Digest().add(function);
    modules.forEach(module -> digest.add(source(module)));
    return digest.id();
  }

  /**
   * Writes its files into a folder, and gives the command that starts it on this computer.
   *
   * @param requirements each package as NAME==VERSION, without which it refuses to start
   */
  public List<String> unpack(Path folder, List<String> requirements) throws IOException {
    for (String module : modules) {
      Files.writeString(folder.resolve(module + ".py"), source(module));
    }
    List<String> words =
        new ArrayList<>(
            List.of(
                Python.executable(),
                folder.resolve("serve.py").toString(),
                modules.get(0),
                function));
    words.addAll(requirements);
    return words;
  }

  private static String source(String module) {
    String name = "/dev/trotterbench/workbench/adapters/" + module + ".py";
    try (InputStream in = Objects.requireNonNull(Adapter.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
