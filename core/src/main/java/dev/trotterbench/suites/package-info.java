/**
 * Finds the Hamiltonians that users choose by name: a bundled suite such as {@code paper}, some of
 * its members, or a model. datasets/README.md says how the suites are made.
 */
@NullMarked
package dev.trotterbench.suites;

import org.jspecify.annotations.NullMarked;
