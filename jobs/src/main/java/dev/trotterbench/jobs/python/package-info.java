/**
 * Serves the Python package, which starts a JVM and speaks to it over its standard input and
 * output.
 *
 * <p>Each message is one line of JSON, with the {@code id} of its call. Python sends a {@link
 * dev.trotterbench.jobs.python.PythonCall}, and may follow it with {@code cancel}. The server sends
 * {@code began}; then any of {@code warning}, {@code progress}, {@code status} and {@code job}; and
 * last one of {@code answer}, {@code refusal} and {@code failure}. A {@code job} is for a compiler
 * that is a Python function, and Python replies with its {@code circuit}. Both ends ship in one
 * wheel, so the messages have no version.
 */
@NullMarked
package dev.trotterbench.jobs.python;

import org.jspecify.annotations.NullMarked;
