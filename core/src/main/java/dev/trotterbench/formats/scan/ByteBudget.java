package dev.trotterbench.formats.scan;

import java.io.IOException;
import java.io.InputStream;

/**
 * Stops an archive that unpacks to more than the size limit, by counting the bytes of all its
 * layers together.
 */
public final class ByteBudget {
  private long spent;

  public void spend(long bytes, Source source) {
    spent += bytes;
    if (spent > Limit.BYTES.most()) {
      throw source.refusal("unpacks to " + Limit.BYTES.exceeded());
    }
  }

  /** Reads a stream to its end and keeps only its length, so that a bomb costs no memory. */
  public int measure(InputStream in, Source source) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long before = spent;
    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
      spend(read, source);
    }
    return (int) (spent - before);
  }
}
