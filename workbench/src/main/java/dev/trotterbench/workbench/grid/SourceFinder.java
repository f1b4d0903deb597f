package dev.trotterbench.workbench.grid;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Digest;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.suites.Suites;
import dev.trotterbench.suites.models.Model;
import dev.trotterbench.workbench.files.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds again what to type for one Hamiltonian of an earlier run. Its rows have only a name, and
 * its manifest only the run's sources, which may be whole suites, folders or globs.
 */
public final class SourceFinder {
  private static final Pattern ARCHIVE = Pattern.compile("(?is).*\\.(zip|h5|hdf5?)(\\.gz)?");

  /**
   * What picks out one Hamiltonian.
   *
   * @param dataset its name within a file that holds several
   */
  public record Found(String source, @Nullable String dataset) {}

  private final Map<String, String> bundled = new HashMap<>();
  private final List<String> paths = new ArrayList<>();
  private final List<Location> files = new ArrayList<>();

  /** Lists the local folders among the sources, and opens no file. */
  public SourceFinder(List<String> sources) {
    FileWalk walk =
        new FileWalk(entry -> !entry.name().startsWith("."), (file, named) -> files.add(file));
    for (String source : sources) {
      try {
        Optional<List<NamedHamiltonian>> suite = Suites.resolve(source);
        suite.ifPresent(members -> members.forEach(one -> addBundled(source, one.name())));
        if (suite.isEmpty()) {
          paths.add(source);
          if (!Location.hasScheme(source) || source.startsWith("file:")) {
            walk.walk(source);
          }
        }
      } catch (BadInputException gone) {
        // What cannot be listed is not found, which the caller says.
      }
    }
  }

  private void addBundled(String source, String name) {
    String kind = source.split(":", 2)[0];
    boolean isModel = Stream.of(Model.values()).anyMatch(model -> model.label().equals(kind));
    bundled.putIfAbsent(name, isModel ? source : kind + ":" + name);
  }

  /**
   * Empty rather than a guess.
   *
   * @param origin see {@link SourcedHamiltonian}; the oldest manifests have none
   */
  public Optional<Found> find(String name, @Nullable String origin) {
    if (bundled.containsKey(name)) {
      return Optional.of(new Found(bundled.get(name), null));
    }
    for (Location file : files) {
      boolean isArchive = ARCHIVE.matcher(file.name()).matches();
      for (String own : isArchive ? List.of(name) : stems(file.name(), name)) {
        if (new Digest().add(file.canonicalUri()).add(own).id().equals(origin)) {
          return Optional.of(new Found(file.toString(), isArchive ? name : null));
        }
      }
    }
    // The file may have moved, or lie on another machine. Then only its own name can tell.
    List<String> named =
        paths.stream()
            .filter(path -> !ARCHIVE.matcher(path).matches())
            .filter(path -> path.matches("(?s)(.*/)?" + Pattern.quote(name) + "\\.\\w+(\\.gz)?"))
            .toList();
    return named.size() == 1 ? Optional.of(new Found(named.get(0), null)) : Optional.empty();
  }

  /** What a file may have been called before namesakes gave it folders or its extension. */
  private static List<String> stems(String fileName, String name) {
    String last = name.substring(name.lastIndexOf('/') + 1);
    String stem = last.replaceFirst("\\.\\w+$", "");
    return fileName.startsWith(last)
        ? List.of(last, stem, stem.replaceFirst("\\.\\w+$", ""))
        : List.of();
  }
}
