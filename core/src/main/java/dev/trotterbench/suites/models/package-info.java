/**
 * Builds Hamiltonians from parameters, such as {@code ising:lattice=3x3,h=0.5}: lattice models and
 * random sums. docs/hamiltonians.md gives their formulas.
 */
@NullMarked
package dev.trotterbench.suites.models;

import org.jspecify.annotations.NullMarked;
