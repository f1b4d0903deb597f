package dev.trotterbench.workbench.grid;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.workbench.files.Glob;
import dev.trotterbench.workbench.files.Location;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Goes through the files that paths, folders and globs stand for, each once. */
final class FileWalk {
  /** What is done with each file. */
  interface Visitor {
    /**
     * A file is named if the user gave its own path, and did not reach it by a folder or a glob.
     */
    void visit(Location file, boolean isNamed) throws IOException;
  }

  private final Predicate<Location> isWanted;
  private final Visitor visitor;
  private final Set<String> visited = new HashSet<>();

  /** The filter is asked about each entry of a folder and each match of a glob. */
  FileWalk(Predicate<Location> isWanted, Visitor visitor) {
    this.isWanted = isWanted;
    this.visitor = visitor;
  }

  /** False if nothing has that path or matches it. */
  boolean walk(String source) {
    Location place = Location.of(source);
    try {
      if (place.exists()) {
        visit(place, true);
        return true;
      }
      List<Location> matches = Glob.expand(source);
      visitAll(matches);
      return !matches.isEmpty();
    } catch (IOException e) {
      throw new BadInputException(place.describe(e), e);
    }
  }

  private void visit(Location place, boolean isNamed) {
    if (!visited.add(place.canonicalUri())) {
      return;
    }
    try {
      if (place.isDirectory()) {
        visitAll(place.children());
      } else {
        visitor.visit(place, isNamed);
      }
    } catch (IOException e) {
      throw new BadInputException(place.describe(e), e);
    }
  }

  private void visitAll(List<Location> places) {
    places.stream().filter(isWanted).forEach(place -> visit(place, false));
  }
}
