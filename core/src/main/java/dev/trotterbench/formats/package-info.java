/**
 * Reads a Hamiltonian from whatever file a user brings, and writes one back. docs/formats.md lists
 * the formats.
 *
 * <p>A file is known by its content. {@code Unpacker} opens its gzip, zip and HDF5 layers, {@code
 * TextDecoder} finds the encoding, and {@code TextReader} skips the titles and picks a format's
 * reader. Every reader hands its terms to one {@code TermCollector}, which holds the common rules.
 *
 * <p>A misread file gives plausible and wrong results, so a form with two meanings is refused until
 * the user settles it. For example:
 *
 * <ul>
 *   <li>{@code 1,234 ZZ} has decimals or thousands, unless other numbers or semicolons show which.
 *       The flag {@code --decimal} settles it.
 *   <li>{@code 0,5,ZZ} has one number or two columns.
 *   <li>{@code ZZ,(0.5)} may be a spreadsheet's negative number.
 *   <li>{@code ZZ + 0.5} ends in a coefficient or in a constant.
 *   <li>{@code Z0 + Z1}, with {@code X2 + X3} on the next line, may have X2 as a factor of Z1.
 *   <li>{@code 0 ZZ}, {@code 1 XI}, {@code 2 IX} begin with coefficients or with row numbers.
 * </ul>
 *
 * <p>Reading takes time in proportion to the file. An archive is measured before it is unpacked, so
 * an oversized one is refused without taking memory.
 */
@NullMarked
package dev.trotterbench.formats;

import org.jspecify.annotations.NullMarked;
