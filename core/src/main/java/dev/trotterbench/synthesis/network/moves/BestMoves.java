package dev.trotterbench.synthesis.network.moves;

import java.util.Arrays;

/**
 * Keeps the few best of many numbered candidates, in linear time. Of equal values the lower number
 * wins.
 */
public final class BestMoves {
  private final int capacity;

  /** The negated value, as bits that sort, above the candidate's number. */
  private final long[] keys;

  private int size;

  /** A value that a candidate must exceed to have a chance. */
  private float threshold = Float.NEGATIVE_INFINITY;

  public BestMoves(int capacity) {
    this.capacity = capacity;
    this.keys = new long[2 * capacity];
  }

  /** Whether a candidate of this value has a chance. */
  public boolean accepts(float value) {
    return value > threshold;
  }

  public void offer(float value, int candidate) {
    if (accepts(value)) {
      keys[size++] = (long) flipNegatives(Float.floatToRawIntBits(-value)) << 32 | candidate;
      if (size == keys.length) {
        keepBest();
      }
    }
  }

  /** Empties the list and returns its candidates, best first. */
  public int[] drain() {
    if (size > capacity) {
      keepBest();
    }
    Arrays.sort(keys, 0, size);
    int[] candidates = new int[size];
    Arrays.setAll(candidates, i -> (int) keys[i]);
    size = 0;
    threshold = Float.NEGATIVE_INFINITY;
    return candidates;
  }

  /** Hoare's selection, which is linear where a sort is not. */
  private void keepBest() {
    int last = capacity - 1;
    int low = 0;
    int high = size - 1;
    while (low < high) {
      long pivot = keys[(low + high) >>> 1];
      int left = low;
      int right = high;
      while (left <= right) {
        while (keys[left] < pivot) {
          left++;
        }
        while (keys[right] > pivot) {
          right--;
        }
        if (left <= right) {
          long swapped = keys[left];
          keys[left++] = keys[right];
          keys[right--] = swapped;
        }
      }
      high = right < last ? high : right;
      low = left > last ? low : left;
      if (right < last && last < left) {
        break;
      }
    }
    size = capacity;
    threshold = -Float.intBitsToFloat(flipNegatives((int) (keys[last] >> 32)));
  }

  private static int flipNegatives(int bits) {
    return bits ^ ((bits >> 31) & Integer.MAX_VALUE);
  }
}
