package dev.trotterbench.formats.literal;

import dev.trotterbench.formats.scan.Coefficient;
import dev.trotterbench.formats.scan.Cursor;
import dev.trotterbench.formats.scan.Limit;
import dev.trotterbench.formats.scan.NumberScanner;
import dev.trotterbench.formats.scan.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Parses JSON and the Python literals that Qiskit prints, of which JSON is all but a subset. No
 * JSON library reads tuples, complex numbers or NumPy's wrappers. Long lists are handed over item
 * by item, so that no tree of the whole file is built.
 */
final class LiteralParser {
  /** Calls that stand for their first argument, less any module in front. */
  private static final Set<String> WRAPPERS =
      Set.of("array", "tensor", "str_", "int32", "int64", "Pauli", "PauliList");

  private final Cursor in;
  private final NumberScanner numbers = NumberScanner.plain();
  private int depth;

  LiteralParser(Cursor in) {
    this.in = in;
  }

  Literal value() {
    skipBlank();
    int start = in.position();
    if (in.atAnyOf("\"'")) {
      return text();
    }
    Coefficient number = numbers.scan(in);
    if (number != null) {
      return new Literal.Numeral(in.window(start, in.position()), number);
    }
    List<Literal> values = new ArrayList<>();
    if (in.peek() == '{') {
      List<Literal> keys = new ArrayList<>();
      forEachMember(
          key -> {
            keys.add(key);
            values.add(value());
          });
      return new Literal.Members(in.window(start, in.position()), keys, values);
    }
    if (in.atAnyOf("[(")) {
      forEachItem(values::add);
      return new Literal.Sequence(in.window(start, in.position()), values);
    }
    String name = in.name();
    if (name.isEmpty()) {
      throw in.expected("a value");
    }
    if (in.peek() == '[') {
      // A factor of pytket's, such as Zq[0].
      forEachItem(values::add);
    }
    if (in.peek() != '(') {
      return new Literal.Word(in.window(start, in.position()));
    }
    if (WRAPPERS.contains(name.substring(name.lastIndexOf('.') + 1))) {
      forEachArgument(keyword -> values.add(value()));
    }
    if (values.isEmpty()) {
      throw in.refusalAt(start, "expected a label or a number, not " + Source.quote(name + "(…)"));
    }
    return values.get(0);
  }

  /** Reads a list, a tuple or an array. */
  void forEachItem(Consumer<Literal> action) {
    skipBlank();
    if (in.atAnyOf("[(")) {
      bracketed(in.peek() == '[' ? ']' : ')', () -> action.accept(value()));
    } else if (value() instanceof Literal.Sequence wrapped) {
      wrapped.items().forEach(action);
    } else {
      throw in.refusal("expected a list");
    }
  }

  /** Reads an object. The action gets each key, and must read its value. */
  void forEachMember(Consumer<Literal> action) {
    bracketed(
        '}',
        () -> {
          Literal key = value();
          skipBlank();
          in.expect(':');
          skipBlank();
          action.accept(key);
        });
  }

  /** Reads a call's arguments. The action gets each keyword, or "", and must read its value. */
  void forEachArgument(Consumer<String> action) {
    bracketed(
        ')',
        () -> {
          int start = in.position();
          String keyword = in.name();
          in.skipSpaces();
          if (!in.accept('=')) {
            keyword = "";
            in.moveTo(start);
          }
          action.accept(keyword);
        });
  }

  /** Skips white space, comments and Markdown's code fences. */
  void skipBlank() {
    in.skipSpaces();
    while (in.atAnyOf("#`") || (in.peek() == '/' && (in.peek(1) == '/' || in.peek(1) == '*'))) {
      if (in.accept("/*")) {
        while (!in.accept("*/")) {
          if (in.atEnd()) {
            throw in.expected("*/");
          }
          in.advance();
        }
      } else {
        in.nextLine();
      }
      in.skipSpaces();
    }
  }

  /** The cursor is at the opening bracket. A comma may follow the last item. */
  void bracketed(char closer, Runnable readItem) {
    Limit.BRACKETS.check(++depth, in);
    in.advance();
    skipBlank();
    while (!in.accept(closer)) {
      readItem.run();
      skipBlank();
      if (!in.accept(',') && in.peek() != closer) {
        throw in.expected("',' or '" + closer + "'");
      }
      skipBlank();
    }
    depth--;
  }

  /** Escapes are passed over and not decoded: no label or known key has one. */
  private Literal text() {
    char quote = in.peek();
    in.advance();
    int start = in.position();
    while (in.peek() != quote) {
      if (in.atEnd() || in.peek() == '\n') {
        throw in.refusalAt(start, "a string has no closing quote");
      }
      in.accept('\\');
      in.advance();
    }
    in.advance();
    return new Literal.Text(in.window(start, in.position() - 1));
  }
}
