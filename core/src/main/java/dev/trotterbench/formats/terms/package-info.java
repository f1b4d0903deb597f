/**
 * Collects the terms that any format's reader finds into a Hamiltonian, with what the file says of
 * its molecule and mapping.
 */
@NullMarked
package dev.trotterbench.formats.terms;

import org.jspecify.annotations.NullMarked;
