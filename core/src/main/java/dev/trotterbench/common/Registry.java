package dev.trotterbench.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Methods of one kind, by name. */
public final class Registry<T extends Method> {
  private final String kind;
  private final List<T> builtIn;
  private final Supplier<Iterable<T>> plugins;

  /** The kind is the word that messages use, such as "ordering". */
  public Registry(String kind, List<? extends T> methods) {
    this(kind, methods, List::of);
  }

  private Registry(String kind, List<? extends T> builtIn, Supplier<Iterable<T>> plugins) {
    this.kind = kind;
    this.builtIn = List.copyOf(builtIn);
    this.plugins = plugins;
  }

  /**
   * The built-in methods, then those that {@link ServiceLoader} finds in users' jars. Those are
   * looked for anew each time, since a Spark task's class loader may hold jars that others lack.
   */
  public static <T extends Method> Registry<T> withPlugins(
      String kind, Class<T> service, List<? extends T> builtIn) {
    return new Registry<>(kind, builtIn, () -> ServiceLoader.load(service));
  }

  public List<T> all() {
    List<T> all = new ArrayList<>();
    try {
      builtIn.forEach(method -> register(method, all));
      plugins.get().forEach(method -> register(method, all));
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new BadInputException("cannot load a plugin " + kind + ": " + e.getMessage(), e);
    }
    return List.copyOf(all);
  }

  private void register(T method, List<T> all) {
    if (find(all, method.name()).isPresent()) {
      throw new BadInputException(
          "%s: the %s name '%s' is taken"
              .formatted(method.getClass().getName(), kind, method.name()));
    }
    all.add(method);
  }

  /** Refuses an unknown name with the list of known ones. */
  public T named(String name) {
    // Looking for plugins reads every jar of the class path, so a built-in name spares it.
    return find(builtIn, name).or(() -> find(all(), name)).orElseThrow(() -> unknown(name));
  }

  private Optional<T> find(List<T> methods, String name) {
    for (T method : methods) {
      if (method.name().equals(name)) {
        return Optional.of(method);
      }
    }
    return Optional.empty();
  }

  private BadInputException unknown(String name) {
    String known = all().stream().map(Method::name).collect(Collectors.joining(", "));
    return new BadInputException("unknown %s '%s'; choose from %s".formatted(kind, name, known));
  }
}
