package dev.trotterbench.formats;

import java.io.IOException;
import java.io.InputStream;

/** Counts what one file unpacks to, through all its layers, against the limit. */
final class ByteBudget {
  private long spent;

  void spend(long bytes, Source source) {
    spent += bytes;
    if (spent > Limits.BYTES) {
      throw source.refusal("unpacks to " + Limits.exceeded(Limits.BYTES >> 20, "MiB"));
    }
  }

  /** Reads a stream to its end and keeps only its length, so that a bomb costs no memory. */
  int measure(InputStream in, Source source) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long before = spent;
    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
      spend(read, source);
    }
    return (int) (spent - before);
  }
}
