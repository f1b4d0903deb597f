package dev.trotterbench.jobs.results;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * Detects damage anywhere in a Parquet file. Parquet's own checksums cover the values but not the
 * headers or the footer, where one wrong bit can hide a column or a row. So a checksum of the whole
 * file stands just before the footer, a place that Parquet's readers never look at.
 */
final class FileChecksum {
  private static final byte[] MARK = "trotterbench-crc".getBytes(StandardCharsets.US_ASCII);

  /** The footer's length and the letters PAR1. */
  private static final int TAIL_BYTES = 8;

  private FileChecksum() {}

  static byte[] addTo(byte[] parquet) {
    int footer = (int) footerStart(parquet);
    ByteBuffer file = ByteBuffer.allocate(parquet.length + MARK.length + Integer.BYTES);
    file.put(parquet, 0, footer).put(MARK).putInt(0).put(parquet, footer, parquet.length - footer);
    int at = footer + MARK.length;
    return file.putInt(at, checksumAround(file.array(), at)).array();
  }

  /** Passes a file that has no such checksum, as those of earlier releases do not. */
  static void verify(byte[] file) throws IOException {
    long footer = footerStart(file);
    if (footer < MARK.length + Integer.BYTES) {
      throw new IOException("the file has no footer");
    }
    int at = (int) footer - Integer.BYTES;
    if (Arrays.equals(file, at - MARK.length, at, MARK, 0, MARK.length)
        && ByteBuffer.wrap(file).getInt(at) != checksumAround(file, at)) {
      throw new IOException("the file does not match its checksum");
    }
  }

  /** Negative if the file is too short for the length that it states. */
  private static long footerStart(byte[] file) {
    int tail = file.length - TAIL_BYTES;
    return tail < 0
        ? -1
        : tail
            - Integer.toUnsignedLong(
                ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).getInt(tail));
  }

  private static int checksumAround(byte[] file, int at) {
    CRC32 crc = new CRC32();
    crc.update(file, 0, at);
    crc.update(file, at + Integer.BYTES, file.length - at - Integer.BYTES);
    return (int) crc.getValue();
  }
}
