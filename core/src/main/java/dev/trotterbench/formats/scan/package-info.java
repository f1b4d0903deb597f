/**
 * Tools that every format's reader shares: a position in the text, the parsing of numbers, and the
 * limits on size.
 */
@NullMarked
package dev.trotterbench.formats.scan;

import org.jspecify.annotations.NullMarked;
