package dev.trotterbench.exact.coefficients;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.function.ToIntFunction;

/**
 * Finds the cache lines in an array. Java aligns an array to 8 bytes only, and a vector that
 * straddles two lines takes up to twice as long to load or store.
 *
 * <p>No supported call tells where an array lies, so this reads the bits of a reference to it
 * through {@code sun.misc.Unsafe}. It writes nothing. A wrong answer, as when the collector has
 * just moved the array, changes the speed and never a result. With no answer, the loops of the
 * fidelity take about 1.4 times as long.
 */
public final class CacheLines {
  /** The doubles in a line. */
  public static final int LINE = 8;

  /** From this version on, the JVM warns of {@code Unsafe} unless a flag allows it. */
  private static final int WARNING_JAVA = 24;

  private static final ToIntFunction<double[]> WORD_OF_START = wordOfStart();

  private CacheLines() {}

  /** The first index at which a line starts, or 0 if this JVM does not tell. */
  static int firstIn(double[] array) {
    return -WORD_OF_START.applyAsInt(array) & (LINE - 1);
  }

  /** The low bits of the address of an array's first element, counted in doubles. */
  private static ToIntFunction<double[]> wordOfStart() {
    if (Runtime.version().feature() >= WARNING_JAVA
        && !"allow".equals(System.getProperty("sun.misc.unsafe.memory.access"))) {
      return array -> 0;
    }
    try {
      Class<?> type = Class.forName("sun.misc.Unsafe");
      Field instance = type.getDeclaredField("theUnsafe");
      instance.setAccessible(true);
      Object unsafe = instance.get(null);
      Method getInt = type.getMethod("getInt", Object.class, long.class);
      long firstReference = type.getField("ARRAY_OBJECT_BASE_OFFSET").getInt(null);
      int header = type.getField("ARRAY_DOUBLE_BASE_OFFSET").getInt(null) / Double.BYTES;
      ToIntFunction<double[]> bits =
          array -> {
            try {
              return (Integer) getInt.invoke(unsafe, new Object[] {array}, firstReference);
            } catch (ReflectiveOperationException refused) {
              return 0;
            }
          };
      int perDouble = countsBytes(bits) ? Double.BYTES : 1;
      return array -> bits.applyAsInt(array) / perDouble + header;
    } catch (ReflectiveOperationException | RuntimeException absent) {
      return array -> 0;
    }
  }

  /** A reference is an address, which is a multiple of 8, or else that address over 8. */
  private static boolean countsBytes(ToIntFunction<double[]> bits) {
    int seen = 0;
    for (int length = 0; length < LINE; length++) {
      seen |= bits.applyAsInt(new double[length]);
    }
    return seen % Double.BYTES == 0;
  }
}
