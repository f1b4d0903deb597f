package dev.trotterbench.common;

import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * A cache of costly values for many threads. Each is made once while it is kept. The memory gate
 * does not count it, so it is small, and the JVM may empty it sooner than run out of heap.
 */
public final class RecentValues<K, V> {
  private static final double MAX_BYTES = Math.min(256e6, Runtime.getRuntime().maxMemory() / 32.0);

  /** So many are kept whatever their size, which covers the paper's three initial states. */
  private static final int LEAST_KEPT = 3;

  /** For the key and the slot itself. */
  private static final double LEAST_BYTES = 4_000;

  private static final class Slot<V> {
    double bytes = LEAST_BYTES;
    final ReentrantLock lock = new ReentrantLock();
    SoftReference<V> value = new SoftReference<>(null);
  }

  private final Map<K, Slot<V>> oldestFirst = new LinkedHashMap<>(16, 0.75f, true);
  private final AtomicLong made = new AtomicLong();
  private double bytes;

  public V get(K key, double size, Supplier<V> maker) {
    return get(key, value -> size, maker);
  }

  /** For values whose bytes are known only once they are made. */
  public V get(K key, ToDoubleFunction<V> size, Supplier<V> maker) {
    Slot<V> slot = slot(key);
    try {
      slot.lock.lockInterruptibly();
    } catch (InterruptedException e) {
      throw Cancellation.after(e);
    }
    try {
      V value = slot.value.get();
      if (value == null) {
        value = maker.get();
        slot.value = new SoftReference<>(value);
        made.incrementAndGet();
        resize(key, slot, size.applyAsDouble(value));
      }
      return value;
    } finally {
      slot.lock.unlock();
    }
  }

  public long made() {
    return made.get();
  }

  private synchronized Slot<V> slot(K key) {
    Slot<V> slot = oldestFirst.get(key);
    if (slot == null) {
      slot = new Slot<>();
      oldestFirst.put(key, slot);
      bytes += slot.bytes;
    }
    return slot;
  }

  private synchronized void resize(K key, Slot<V> slot, double size) {
    Slot<V> listed = oldestFirst.put(key, slot);
    bytes -= listed == null ? 0 : listed.bytes;
    slot.bytes = Math.max(LEAST_BYTES, Math.min(MAX_BYTES, size));
    bytes += slot.bytes;
    for (Iterator<Slot<V>> old = oldestFirst.values().iterator();
        bytes > MAX_BYTES && oldestFirst.size() > LEAST_KEPT;
        old.remove()) {
      bytes -= old.next().bytes;
    }
  }
}
