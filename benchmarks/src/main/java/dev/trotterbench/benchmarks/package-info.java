/** JMH benchmarks, and the tables that the docs make of them. */
@NullMarked
package dev.trotterbench.benchmarks;

import org.jspecify.annotations.NullMarked;
