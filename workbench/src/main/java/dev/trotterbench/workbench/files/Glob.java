package dev.trotterbench.workbench.files;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.formats.NamePattern;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the files of a path whose segments are {@link NamePattern}s, or {@code **} for any depth.
 */
public final class Glob {
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");
  private static final int MAX_DEPTH = 32;

  private Glob() {}

  /** The places that match, in name order. As in a shell, wildcards pass over hidden files. */
  public static List<Location> expand(String pattern) throws IOException {
    Matcher wildcard = WILDCARD.matcher(pattern);
    if (!wildcard.find()) {
      return List.of();
    }
    int split = pattern.lastIndexOf('/', wildcard.start()) + 1;
    List<Location> matches = List.of(Location.of(split == 0 ? "." : pattern.substring(0, split)));
    for (String segment : pattern.substring(split).split("/+", -1)) {
      List<Location> next = new ArrayList<>();
      for (Location folder : matches) {
        next.addAll(
            switch (segment) {
              case "", "." -> List.of(folder);
              case "**" -> foldersBelow(folder, MAX_DEPTH);
              default -> matching(folder, segment);
            });
      }
      matches = next;
    }
    return matches;
  }

  private static List<Location> matching(Location folder, String segment) throws IOException {
    NamePattern pattern;
    try {
      pattern = new NamePattern(segment);
    } catch (BadInputException e) {
      return List.of();
    }
    return folder.children().stream()
        .filter(child -> segment.startsWith(".") || !child.name().startsWith("."))
        .filter(child -> pattern.matches(child.name()))
        .toList();
  }

  private static List<Location> foldersBelow(Location folder, int depth) throws IOException {
    List<Location> folders = new ArrayList<>(List.of(folder));
    for (Location child : matching(folder, "*")) {
      if (depth > 0 && child.isDirectory()) {
        folders.addAll(foldersBelow(child, depth - 1));
      }
    }
    return folders;
  }
}
