/** The paper's claims, each set beside the value in the results. */
@NullMarked
package dev.trotterbench.jobs.claims;

import org.jspecify.annotations.NullMarked;
