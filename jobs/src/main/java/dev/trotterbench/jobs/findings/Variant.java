package dev.trotterbench.jobs.findings;

import dev.trotterbench.compiler.CompileOptions;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * One way of compiling: what a figure gives one colour.
 *
 * @param steps null where they were searched for
 */
public record Variant(
    String ordering,
    String synthesis,
    @Nullable String cover,
    @Nullable String path,
    @Nullable Integer effort,
    double dropBudget,
    String revision,
    @Nullable Integer steps,
    int trotterOrder,
    @Nullable Double diamondTarget) {

  public static final List<String> PAPER_ORDERINGS = List.of("lex", "mag", "mctsp");
  public static final String PAPER_SYNTHESIS = "star-ancilla";

  /** The paper's methods first. Shorter names first puts permutation 2 before 10. */
  static final Comparator<Variant> DISPLAY_ORDER =
      Comparator.comparing((Variant variant) -> !variant.synthesis.equals(PAPER_SYNTHESIS))
          .thenComparing(Variant::synthesis)
          .thenComparing(variant -> !PAPER_ORDERINGS.contains(variant.ordering))
          .thenComparingInt(variant -> variant.ordering.length())
          .thenComparing(Variant::ordering)
          .thenComparingInt(Variant::trotterOrder)
          .thenComparingInt(variant -> Objects.requireNonNullElse(variant.steps, 0))
          .thenComparingDouble(Variant::dropBudget)
          .thenComparing(Variant::toString);

  static Variant of(Row row) {
    return new Variant(
        row.getAs("ordering"),
        row.getAs("synthesis"),
        row.getAs("cover"),
        row.getAs("path"),
        row.getAs("effort"),
        row.<Double>getAs("drop_budget"),
        row.getAs("revision"),
        row.getAs("steps"),
        row.<Integer>getAs("trotter_order"),
        row.getAs("diamond_target"));
  }

  /** Whether a grid's options give this variant. */
  public boolean isOf(CompileOptions options, @Nullable Double target) {
    return ordering.equals(options.ordering())
        && synthesis.equals(options.synthesis())
        && Objects.equals(cover, options.cover())
        && Objects.equals(path, options.path())
        && Objects.equals(effort, options.effort())
        && dropBudget == options.dropBudget()
        && revision.equals(options.revisions())
        && Objects.equals(diamondTarget, target)
        && (steps == null || steps == options.formula().steps())
        && trotterOrder == options.formula().order();
  }

  /** The shortest name that tells it from the others. */
  public String labelAmong(List<Variant> all) {
    List<Variant> namesakes =
        all.stream()
            .filter(other -> other.ordering.equals(ordering) && other.synthesis.equals(synthesis))
            .toList();
    StringJoiner details = new StringJoiner(", ", " (", ")").setEmptyValue("");
    addIfVaries(details, namesakes, "", Variant::cover);
    addIfVaries(details, namesakes, "", Variant::path);
    addIfVaries(details, namesakes, "effort ", Variant::effort);
    List<Variant> twins =
        namesakes.stream()
            .filter(other -> Objects.equals(other.cover, cover) && Objects.equals(other.path, path))
            .toList();
    addIfVaries(details, twins, "", Variant::revision);
    addIfVaries(details, all, "r = ", Variant::steps);
    addIfVaries(details, all, "order ", Variant::trotterOrder);
    addIfVaries(details, all, "distance ", Variant::diamondTarget);
    if (dropBudget > 0) {
      details.add("drop " + Numbers.plain(dropBudget));
    }
    return ordering + (synthesis.equals(PAPER_SYNTHESIS) ? "" : " + " + synthesis) + details;
  }

  private void addIfVaries(
      StringJoiner details,
      List<Variant> peers,
      String prefix,
      Function<Variant, @Nullable Object> field) {
    Object value = field.apply(this);
    if (value != null && peers.stream().anyMatch(peer -> !value.equals(field.apply(peer)))) {
      details.add(prefix + value);
    }
  }
}
