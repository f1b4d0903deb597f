/** The engine that samples noisy circuits shot by shot. */
@NullMarked
package dev.trotterbench.trajectory;

import org.jspecify.annotations.NullMarked;
