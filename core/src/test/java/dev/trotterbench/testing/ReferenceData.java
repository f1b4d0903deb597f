package dev.trotterbench.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;

/** Other people's files, which the project may not hold. Tests skip when they are not given. */
public final class ReferenceData {
  private ReferenceData() {}

  public static Path resolve(String relativePath) {
    String folder = System.getProperty("trotterbench.data", "");
    assumeFalse(folder.isEmpty(), "needs -Dtrotterbench.data=DIR");
    Path path = Path.of(folder, relativePath);
    assertThat(path).exists();
    return path;
  }
}
