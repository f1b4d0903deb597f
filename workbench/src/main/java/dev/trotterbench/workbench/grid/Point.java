package dev.trotterbench.workbench.grid;

import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A place in a grid: a value on each axis, or null where the axis does not apply. Immutable. */
public final class Point implements Serializable {
  private static final long serialVersionUID = 1L;

  public static final Point ORIGIN = new Point(new Object[Axes.all().size()]);

  private final @Nullable Object[] values;

  private Point(@Nullable Object[] values) {
    this.values = values;
  }

  /** Where a stored row lies. */
  public static Point of(ResultRow row) {
    @Nullable Object[] values = new Object[Axes.all().size()];
    Axes.all().forEach(axis -> values[axis.index] = row.get(axis.column()));
    return new Point(values).withoutSearchedSteps();
  }

  public <T> Optional<T> find(Axis<T> axis) {
    return Optional.ofNullable(axis.cast(values[axis.index]));
  }

  /** The value on an axis that must apply here. */
  public <T> T get(Axis<T> axis) {
    return Objects.requireNonNull(axis.cast(values[axis.index]), axis.key().configName());
  }

  public boolean has(Axis<?> axis) {
    return values[axis.index] != null;
  }

  public <T> Point with(Axis<T> axis, @Nullable T value) {
    @Nullable Object[] changed = values.clone();
    changed[axis.index] = value;
    return new Point(changed);
  }

  /** With null on every other axis. */
  public Point only(Predicate<Axis<?>> kept) {
    @Nullable Object[] some = values.clone();
    Axes.all().stream().filter(kept.negate()).forEach(axis -> some[axis.index] = null);
    return new Point(some);
  }

  /** Sets the columns of the axes that apply. */
  public ResultRow fill(ResultRow row) {
    Axes.all().forEach(axis -> find(axis).ifPresent(value -> row.set(axis.column(), value)));
    return row;
  }

  public CompileOptions compileOptions() {
    CompileOptions.Builder builder = CompileOptions.builder();
    Axes.all().forEach(axis -> axis.configure(builder, this));
    return builder.build().normalized();
  }

  /** With null on the axes that its methods ignore, so that requests for one circuit are equal. */
  Point normalized() {
    CompileOptions options = compileOptions();
    Point normal = this;
    for (Axis<?> axis : Axes.all()) {
      normal = axis.withValueOf(options, normal);
    }
    return normal.withoutSearchedSteps();
  }

  /**
   * An outside compiler's place beside this one. A program is told the steps; a file has its own.
   */
  Point madeBy(String compiler, boolean isProgram) {
    Point outside = this;
    for (Axis<?> axis : Axes.all()) {
      boolean kept =
          axis.equals(Axes.TIME)
              || axis.equals(Axes.SEED)
              || (isProgram && axis.equals(Axes.TROTTER_ORDER));
      outside = axis.isCompiled() && !kept ? outside.with(axis, null) : outside;
    }
    return outside
        .with(Axes.COMPILER, compiler)
        .with(Axes.DROP_BUDGET, 0.0)
        .with(Axes.DIAMOND_TARGET, null)
        .with(Axes.STEPS, isProgram ? find(Axes.STEPS).orElse(1) : null);
  }

  /** Steps that are searched for are a result, which differs from row to row, and not a place. */
  private Point withoutSearchedSteps() {
    return has(Axes.DIAMOND_TARGET) ? with(Axes.STEPS, null) : this;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point point && Arrays.equals(values, point.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.toString(values);
  }
}
