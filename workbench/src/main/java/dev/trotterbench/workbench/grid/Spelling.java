package dev.trotterbench.workbench.grid;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Guesses what a mistyped name was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** The words "; did you mean 'x'?" for the nearest name, if one is near. */
  public static Optional<String> suggestion(String typed, Collection<String> names) {
    String lower = typed.toLowerCase(Locale.ROOT);
    return names.stream()
        .filter(
            name ->
                distance(lower, name) <= Math.max(2, lower.length() / 4)
                    || (lower.length() > 3 && name.startsWith(lower)))
        .min(Comparator.comparingInt(name -> distance(lower, name)))
        .map(name -> "; did you mean '" + name + "'?");
  }

  private static int distance(String typed, String name) {
    return LevenshteinDistance.getDefaultInstance().apply(typed, name);
  }
}
