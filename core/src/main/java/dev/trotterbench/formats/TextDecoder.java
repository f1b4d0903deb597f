package dev.trotterbench.formats;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a text file into a string whose lines end in a line feed. */
public final class TextDecoder {
  private TextDecoder() {}

  public static String decode(String fileName, byte[] bytes, @Nullable String encoding) {
    return new String(bytes, Charset.forName(encoding == null ? "UTF-8" : encoding))
        .replace("\r\n", "\n");
  }
}
