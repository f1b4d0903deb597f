package dev.trotterbench.common;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a text file, however it was saved, into lines that end in a line feed. */
public final class TextDecoder {
  private static final char REPLACEMENT = '\uFFFD';
  private static final int SAMPLE_BYTES = 4096;

  private TextDecoder() {}

  /**
   * A byte-order mark decides the encoding, then the argument. Without either, the text is UTF-16
   * if every other byte is zero, UTF-8 if it is valid as that, and else Windows-1252. The last is
   * safe for data because code pages agree on ASCII.
   */
  public static String decode(String fileName, byte[] bytes, @Nullable String encoding) {
    Charset charset = markedCharset(bytes);
    if (charset == null) {
      charset = encoding != null ? charset(encoding) : unmarkedUtf16(bytes);
    }
    String text = new String(bytes, charset == null ? UTF_8 : charset);
    if (text.indexOf(REPLACEMENT) >= 0 && !isValid(bytes, charset == null ? UTF_8 : charset)) {
      if (charset != null) {
        throw new BadInputException(
            "%s, line %s: not valid %s; save the file as UTF-8 or give the right --encoding"
                .formatted(fileName, lineOfFirst(REPLACEMENT, text), charset.name()));
      }
      text = new String(bytes, charset("windows-1252"));
    }
    if (text.indexOf(0) >= 0) {
      throw new BadInputException(
          "%s, line %s: binary data, not text; if it is text after all, give its --encoding"
              .formatted(fileName, lineOfFirst('\0', text)));
    }
    // Ctrl-Z ends files from DOS.
    return withLineFeeds(
        text.substring(
            text.startsWith("\uFEFF") ? 1 : 0, text.length() - (text.endsWith("\u001A") ? 1 : 0)));
  }

  /**
   * Replaces what word processors and PDFs put in place of ASCII: dashes and minus signs, curly
   * quotes, multiplication signs, subscript digits and full-width forms. Positions stay the same.
   */
  public static String withPlainPunctuation(String text) {
    StringBuilder plain = null;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        plain = plain == null ? new StringBuilder(text) : plain;
        plain.setCharAt(i, plain(text.charAt(i)));
      }
    }
    return plain == null ? text : plain.toString();
  }

  private static char plain(char c) {
    if (c >= '！' && c <= '～') {
      return (char) (c - '！' + '!');
    }
    if (c >= '₀' && c <= '₉') {
      return (char) (c - '₀' + '0');
    }
    return switch (c) {
      case '−', '‐', '‑', '‒', '–', '—', '﹣' -> '-';
      case '‘', '’' -> '\'';
      case '“', '”', '„' -> '"';
      case '×', '·', '⋅', '∗' -> '*';
      case '⊗' -> '@';
      case '\uFEFF', '\u200B', '\u200E', '\u200F' -> ' ';
      default -> c;
    };
  }

  public static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "unknown --encoding '" + name + "'; try UTF-8, UTF-16LE or windows-1252", e);
    }
  }

  public static boolean startsWith(byte[] bytes, int offset, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (offset + i >= bytes.length || bytes[offset + i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Charset markedCharset(byte[] bytes) {
    if (startsWith(bytes, 0, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    }
    if (startsWith(bytes, 0, 0xFF, 0xFE)) {
      return startsWith(bytes, 2, 0, 0) ? charset("UTF-32LE") : UTF_16LE;
    }
    if (startsWith(bytes, 0, 0, 0, 0xFE, 0xFF)) {
      return charset("UTF-32BE");
    }
    return startsWith(bytes, 0, 0xFE, 0xFF) ? UTF_16BE : null;
  }

  private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
    int sample = Math.min(bytes.length, SAMPLE_BYTES);
    int excessOfOddZeros = 0;
    for (int i = 0; i < sample; i++) {
      if (bytes[i] == 0) {
        excessOfOddZeros += i % 2 == 1 ? 1 : -1;
      }
    }
    if (Math.abs(excessOfOddZeros) <= sample / 4) {
      return null;
    }
    return excessOfOddZeros > 0 ? UTF_16LE : UTF_16BE;
  }

  private static boolean isValid(byte[] bytes, Charset charset) {
    try {
      charset.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static long lineOfFirst(char c, String text) {
    return withLineFeeds(text.substring(0, text.indexOf(c) + 1)).lines().count();
  }

  private static String withLineFeeds(String text) {
    String plain = text;
    for (String end : new String[] {"\r\n", "\r", "\u0085", "\u2028", "\u2029"}) {
      // Searching is vectorized and replacing is not.
      plain = plain.contains(end) ? plain.replace(end, "\n") : plain;
    }
    return plain;
  }
}
