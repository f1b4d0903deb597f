package dev.trotterbench.simulation.statevector;

import java.util.Arrays;

/** Consecutive rows of a matrix in compressed sparse row form, with room for a fixed amount. */
public final class SparseRows {
  public static final int BYTES_PER_ENTRY = Integer.BYTES + Double.BYTES;

  final int[] starts;
  final int[] columns;
  final double[] entries;
  private int rows;
  private int size;

  /** Empty, with room for so many entries and as many rows. */
  public SparseRows(int capacity) {
    starts = new int[capacity + 1];
    columns = new int[capacity];
    entries = new double[capacity];
  }

  /** A copy with no room to spare. */
  public SparseRows(SparseRows source) {
    rows = source.rows;
    size = source.size;
    starts = Arrays.copyOf(source.starts, rows + 1);
    columns = Arrays.copyOf(source.columns, size);
    entries = Arrays.copyOf(source.entries, size);
  }

  public int rows() {
    return rows;
  }

  /** The number of entries. */
  public int size() {
    return size;
  }

  public boolean hasRoom(int rowLength) {
    return rows + 1 < starts.length && size + rowLength <= entries.length;
  }

  public void clear() {
    rows = 0;
    size = 0;
  }

  public void add(int column, double entry) {
    columns[size] = column;
    entries[size++] = entry;
  }

  public void endRow() {
    starts[++rows] = size;
  }

  /** Writes these rows times {@code in} to {@code out}, from its row {@code firstRow} on. */
  public void multiply(Lanes lanes, double[] in, double[] out, int firstRow) {
    lanes.kernel().multiply(this, in, out, firstRow);
  }
}
