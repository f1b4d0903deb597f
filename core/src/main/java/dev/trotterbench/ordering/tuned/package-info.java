/**
 * The ordering {@code tuned}, which searches for both few gates and low Trotter error. It never
 * sees the initial state. It starts from six orders, and anneals them by shifting or reversing
 * stretches of terms.
 *
 * <p>The error is estimated by Pauli algebra, at any width. The usual bound by commutators assumes
 * small angles, but a molecule's Z terms turn through up to 100 radians. So {@link TransitionError}
 * is exact in the heaviest clique, and {@link CommutatorError} covers the rest. This leads the
 * search to put weak terms between the strong ones, where their phases match those of the exact
 * evolution. The gates are the length of a path, or are counted in real circuits if the synthesis
 * searches.
 *
 * <p>A tenth of the gates is worth a tenth of the error, but error above the better of {@code mag}
 * and {@code mctsp} costs 21 times as much. If the reference has 100 CNOTs and the error 0.05, then
 * 90 CNOTs at 0.05 and 110 at 0.04 are about equally good, and 80 at 0.055 are far worse.
 *
 * <p>The estimate fails when terms outside the heaviest clique have large angles too. At the orders
 * 2 and 4 it leaves out some nested commutators, and on lattices is then up to three times too low.
 * Near 1,024 terms the annealing is too short to converge. The constants were chosen on every fifth
 * file of the paper's authors, and the tests sample other files.
 */
@NullMarked
package dev.trotterbench.ordering.tuned;

import org.jspecify.annotations.NullMarked;
