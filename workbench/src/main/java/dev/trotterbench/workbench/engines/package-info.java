/**
 * The ways to simulate a cell, and the choice among them. To add one, implement {@code Engine} and
 * list it in {@code Engines}.
 */
@NullMarked
package dev.trotterbench.workbench.engines;

import org.jspecify.annotations.NullMarked;
