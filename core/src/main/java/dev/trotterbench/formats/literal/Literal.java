package dev.trotterbench.formats.literal;

import dev.trotterbench.formats.scan.Coefficient;
import dev.trotterbench.formats.scan.Cursor;
import java.util.List;

/**
 * A parsed value of JSON or of a Python literal. It remembers where its text is, so that a message
 * can point there.
 */
sealed interface Literal {
  Cursor place();

  /** The window leaves out the quotes. */
  record Text(Cursor place) implements Literal {}

  /** A real or complex number. */
  record Numeral(Cursor place, Coefficient value) implements Literal {}

  /** A list, a tuple or an array. */
  record Sequence(Cursor place, List<Literal> items) implements Literal {}

  /** An object or a dict; keys and values are in step. */
  record Members(Cursor place, List<Literal> keys, List<Literal> values) implements Literal {}

  /** A bare word such as null or True. */
  record Word(Cursor place) implements Literal {}
}
