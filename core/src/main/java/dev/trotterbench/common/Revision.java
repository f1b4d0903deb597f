package dev.trotterbench.common;

import java.io.Serializable;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The version of something that a stored row depends on, such as {@code network@2}. Raising it
 * gives the row a new id, so that the cell is computed anew. {@code GoldenDigestsTest} fails when
 * an output changes and its revisions do not.
 */
public record Revision(String name, int number) implements Serializable {
  /** In a row's revision, what stands between the named methods and the parts behind them. */
  private static final String BEHIND = ";";

  public static Revision of(Method method) {
    return new Revision(method.name(), method.revision());
  }

  /**
   * The named methods, followed by those of the parts behind them that are past their first
   * revision. The others are left out, so that a part can be added with no change to stored ids.
   */
  public static String join(String named, Stream<Revision> parts) {
    String raised =
        parts
            .filter(part -> part.number > 1)
            .map(Revision::toString)
            .distinct()
            .sorted()
            .collect(Collectors.joining(","));
    return raised.isEmpty() ? named : named + BEHIND + raised;
  }

  /** The named methods of what {@link #join} gave. */
  public static String named(String joined) {
    int end = joined.indexOf(BEHIND);
    return end < 0 ? joined : joined.substring(0, end);
  }

  @Override
  public String toString() {
    return name + "@" + number;
  }
}
