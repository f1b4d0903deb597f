/** Paths and URIs, and the globs that match them. */
@NullMarked
package dev.trotterbench.workbench.files;

import org.jspecify.annotations.NullMarked;
