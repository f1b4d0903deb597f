package dev.trotterbench.common;

import java.util.Optional;

/** Loads classes that use the incubating Vector API, which a JVM need not have. */
public final class VectorApi {
  private VectorApi() {}

  /** Whether this JVM was started without the API's module. */
  public static boolean isMissing() {
    return ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty();
  }

  /** The named class of the interface's package, if this JVM can run it at speed. */
  public static <T> Optional<T> load(Class<T> kernel, String simpleName) {
    // Only the optimizing compiler turns the API into vector instructions.
    if (isMissing()
        || System.getProperty("java.vm.info", "").matches(".*(interpreted|emulated-client).*")) {
      return Optional.empty();
    }
    try {
      var constructor =
          Class.forName(kernel.getPackageName() + "." + simpleName)
              .asSubclass(kernel)
              .getDeclaredConstructor();
      constructor.setAccessible(true);
      return Optional.of(constructor.newInstance());
    } catch (ReflectiveOperationException | LinkageError unusable) {
      // The processor's vectors are too short, or a later JDK has changed the API.
      return Optional.empty();
    }
  }
}
