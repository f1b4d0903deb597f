/** Named sets of Hamiltonians, bundled or generated. */
@NullMarked
package dev.trotterbench.suites;

import org.jspecify.annotations.NullMarked;
