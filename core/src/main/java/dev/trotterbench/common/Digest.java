package dev.trotterbench.common;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * SHA-256 of a sequence of values: the source of every id and seed. Hashing keeps the streams of
 * neighbouring seeds and cells unrelated. Stored ids depend on this encoding, so it cannot change.
 */
public final class Digest {
  private static final int ID_BYTES = 16;

  private final MessageDigest sha;
  private final ByteBuffer word = ByteBuffer.allocate(Long.BYTES);

  public Digest() {
    try {
      sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  public Digest add(long value) {
    sha.update(word.putLong(0, value).array());
    return this;
  }

  public Digest add(double value) {
    // Adding zero turns -0.0 into 0.0.
    return add(Double.doubleToLongBits(value + 0.0));
  }

  public Digest add(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    add((long) bytes.length);
    sha.update(bytes);
    return this;
  }

  /** Ends the digest and gives its first 128 bits as 32 hex digits. */
  public String id() {
    return HexFormat.of().formatHex(sha.digest(), 0, ID_BYTES);
  }

  /** Ends the digest and gives its first 64 bits. */
  public long seed() {
    return ByteBuffer.wrap(sha.digest()).getLong();
  }
}
