package dev.trotterbench.common;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Methods of one kind, by name. */
public final class Registry<T extends Method> {
  private final String kind;
  private final Map<String, T> byName = new LinkedHashMap<>();

  /** The kind is the word that messages use, such as "ordering". */
  public Registry(String kind, List<? extends T> methods) {
    this.kind = kind;
    methods.forEach(this::register);
  }

  /** The built-in methods, then those that {@link ServiceLoader} finds in users' jars. */
  public static <T extends Method> Registry<T> withPlugins(
      String kind, Class<T> service, List<? extends T> builtIn) {
    Registry<T> registry = new Registry<>(kind, builtIn);
    try {
      ServiceLoader.load(service).forEach(registry::register);
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new BadInputException("cannot load a plugin " + kind + ": " + e.getMessage(), e);
    }
    return registry;
  }

  private void register(T method) {
    if (byName.putIfAbsent(method.name(), method) != null) {
      throw new BadInputException(
          "%s: the %s name '%s' is taken"
              .formatted(method.getClass().getName(), kind, method.name()));
    }
  }

  public List<T> all() {
    return List.copyOf(byName.values());
  }

  public T named(String name) {
    T method = byName.get(name);
    if (method == null) {
      throw new BadInputException(
          "unknown %s '%s'; choose from %s"
              .formatted(kind, name, String.join(", ", byName.keySet())));
    }
    return method;
  }
}
