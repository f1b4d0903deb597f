package dev.trotterbench.workbench.grid;

import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.workbench.rows.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One dimension of a grid, such as the ordering or the error rate. Its flag, its config key, its
 * part in a cell's id, the grouping of statistics and the labels of figures all follow from its
 * declaration in {@link Axes}.
 */
public final class Axis<T> {
  /** What an axis means when results are compared. */
  public enum Role {
    /**
     * It says how a circuit is made. Its values compete, and get colours and places in a ranking.
     */
    METHOD,
    /** It says what a circuit meets. Methods are compared only under one value of it. */
    CONDITION,
    /** It has one value in a run, and rows with another are left out of the statistics. */
    SAMPLING
  }

  final int index;
  private final Key key;
  private final Column column;
  private final Class<T> type;
  private final Function<Setting, List<T>> parser;
  private Role role = Role.METHOD;
  private boolean perCell;
  private String labelPrefix = "";
  private @Nullable String nullWord;
  private boolean alwaysLabelled;
  private BiConsumer<CompileOptions.Builder, T> toCompiler = (builder, value) -> {};
  private Consumer<CompileOptions.Builder> whenNull = builder -> {};
  private @Nullable Function<CompileOptions, @Nullable T> fromCompiler;

  Axis(int index, Key key, Column column, Class<T> type, Function<Setting, List<T>> parser) {
    this.index = index;
    this.key = key;
    this.column = column;
    this.type = type;
    this.parser = parser;
  }

  Axis<T> as(Role other) {
    role = other;
    return this;
  }

  /** A condition that leaves the circuit as it is, so the cells along it share one compilation. */
  Axis<T> perCell() {
    perCell = true;
    return as(Role.CONDITION);
  }

  /** The axis is an option of the compiler, which gives back null where its methods ignore it. */
  Axis<T> compiled(
      BiConsumer<CompileOptions.Builder, T> set, Function<CompileOptions, @Nullable T> get) {
    toCompiler = set;
    fromCompiler = get;
    return this;
  }

  /** Users may give this word among the values. It is stored as null. */
  Axis<T> withNullAs(String word) {
    nullWord = word;
    return this;
  }

  /** The same, for an option of the compiler, with what the word means to it. */
  Axis<T> withNullAs(String word, Consumer<CompileOptions.Builder> meaning) {
    whenNull = meaning;
    return withNullAs(word);
  }

  /** What stands before the value in a method's label, where the value tells methods apart. */
  Axis<T> labelled(String prefix) {
    labelPrefix = prefix;
    return this;
  }

  /** The same, for a value that readers must see whenever it is not the default. */
  Axis<T> alwaysLabelled(String prefix) {
    alwaysLabelled = true;
    return labelled(prefix);
  }

  public Key key() {
    return key;
  }

  public Column column() {
    return column;
  }

  public Role role() {
    return role;
  }

  public boolean isPerCell() {
    return perCell;
  }

  public boolean isCompiled() {
    return fromCompiler != null;
  }

  public Optional<String> nullWord() {
    return Optional.ofNullable(nullWord);
  }

  public String labelPrefix() {
    return labelPrefix;
  }

  public boolean isAlwaysLabelled() {
    return alwaysLabelled;
  }

  /** Whether the value is what a grid that does not name this axis gets. */
  public boolean isDefault(@Nullable Object value) {
    return values(null).stream().anyMatch(byDefault -> Objects.equals(byDefault, value));
  }

  /** The first value in a manifest's settings, which may lack the key. */
  public @Nullable T valueIn(Map<String, List<String>> config) {
    List<String> typed = config.get(key.configName());
    return values(typed == null ? null : new Setting(key.configName(), typed)).get(0);
  }

  /** The values that were typed, or else the default ones; a lone null if there are none. */
  List<@Nullable T> values(@Nullable Setting given) {
    Setting setting = given != null ? given : Setting.byDefault(key).orElse(null);
    List<@Nullable T> values = new ArrayList<>();
    if (setting == null) {
      values.add(null);
      return values;
    }
    Setting others = nullWord == null ? setting : setting.without(nullWord);
    if (nullWord != null && !others.equals(setting.split())) {
      values.add(null);
    }
    if (!others.values().isEmpty() || values.isEmpty()) {
      values.addAll(parser.apply(others));
    }
    if (key.kind() != Key.Kind.LIST && key.kind() != Key.Kind.REPEATED && values.size() != 1) {
      throw setting.refusal("takes one value, not " + values.size());
    }
    return values;
  }

  @Nullable T cast(@Nullable Object value) {
    return type.cast(value);
  }

  void configure(CompileOptions.Builder builder, Point point) {
    point
        .find(this)
        .ifPresentOrElse(
            value -> toCompiler.accept(builder, value), () -> whenNull.accept(builder));
  }

  Point withValueOf(CompileOptions options, Point point) {
    return fromCompiler == null || (perCell && !point.has(this))
        ? point
        : point.with(this, fromCompiler.apply(options));
  }
}
