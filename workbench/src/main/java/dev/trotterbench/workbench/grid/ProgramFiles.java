package dev.trotterbench.workbench.grid;

import dev.trotterbench.workbench.files.Location;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Hashes the files that a compiler's command names. The command stays the same when its script is
 * edited, so without this its stored scores would pass for current.
 */
final class ProgramFiles {
  /** Where spark-submit lists the files that it puts in the executors' working directories. */
  private static final List<String> SHIPPED = List.of("spark.files", "spark.yarn.dist.files");

  private ProgramFiles() {}

  /** Of the contents alone, so that a script counts the same whether it is here or shipped. */
  static List<String> hashes(List<String> words) {
    Set<String> hashes = new LinkedHashSet<>();
    scriptOnPath(words.get(0)).flatMap(ProgramFiles::hash).ifPresent(hashes::add);
    words.stream()
        // A name may also stand in --script=NAME, or in the text that is given to a shell.
        .flatMap(word -> Stream.concat(Stream.of(word), Stream.of(word.split("[\\s=;|&'\"]+"))))
        .distinct()
        .flatMap(name -> Stream.concat(local(new File(name)).stream(), shipped(name)))
        .forEach(file -> hash(file).ifPresent(hashes::add));
    return List.copyOf(hashes);
  }

  /** An interpreter on the PATH does not count, since it differs from computer to computer. */
  private static Optional<String> scriptOnPath(String program) {
    return Stream.ofNullable(program.contains("/") ? null : System.getenv("PATH"))
        .flatMap(path -> Stream.of(path.split(File.pathSeparator)))
        .map(folder -> new File(folder, program))
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst()
        .flatMap(ProgramFiles::local)
        .filter(ProgramFiles::isScript);
  }

  /** Such names as /dev/stdin mean one thing here and another to the program. */
  private static Optional<String> local(File file) {
    return file.isFile() && !file.getPath().matches("/(dev/(std|fd/)|proc/).*")
        ? Optional.of(file.toPath().toUri().toString())
        : Optional.empty();
  }

  /** An entry is a URI, or URI#NAME to give the file another name. */
  private static Stream<String> shipped(String name) {
    String plain = name.replaceFirst("^\\./", "");
    return SHIPPED.stream()
        .flatMap(property -> Stream.of(System.getProperty(property, "").split(",")))
        .filter(uri -> !plain.isEmpty() && (uri.endsWith("/" + plain) || uri.endsWith("#" + plain)))
        .map(uri -> uri.replaceFirst("#[^/]*$", ""));
  }

  private static boolean isScript(String uri) {
    try (InputStream in = Location.of(uri).open()) {
      return Arrays.equals(in.readNBytes(2), new byte[] {'#', '!'});
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static Optional<String> hash(String uri) {
    try {
      return Optional.of(Location.of(uri).contentHash());
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
