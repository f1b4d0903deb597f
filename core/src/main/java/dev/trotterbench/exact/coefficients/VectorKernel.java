package dev.trotterbench.exact.coefficients;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * What the kernels on the Vector API share. They are compiled apart from the other classes, and
 * {@link KernelChoice} loads them by name.
 *
 * <p>Two things make the JIT put vectors on the heap, which is several times slower: passing one to
 * a helper method that it declines to inline, and a second species anywhere in the JVM. So every
 * kernel uses the processor's preferred species alone.
 */
public abstract class VectorKernel {
  protected static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  protected static final int STEP = SPECIES.length();

  protected VectorKernel() {
    if (STEP == 1 || STEP > CacheLines.LINE) {
      throw new UnsupportedOperationException("this processor's vectors do not fit the lanes");
    }
  }
}
