package dev.trotterbench.formats;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Passes the comments and titles at the top of a text, and hands the rest to its format. */
final class TextReader {
  private final Cursor text;
  private final Metadata metadata;
  private final TermCollector terms;
  private final DecimalMarks marks;
  private final RowParser rows;
  private final SumReader sum;
  private final List<String> titles = new ArrayList<>();

  TextReader(Source source, String content) {
    text = new Cursor(source, TextDecoder.withPlainPunctuation(content));
    metadata = new Metadata(source);
    terms = new TermCollector(text);
    marks = new DecimalMarks(source.options().decimalMark());
    rows = new RowParser(marks);
    sum = new SumReader(text, rows, terms);
  }

  /** Takes the width from outside the text, as from an HDF5 attribute. */
  void declareQubits(String qubits) {
    metadata.set("qubits", qubits, text);
  }

  NamedHamiltonian read() {
    while (!text.atEnd()) {
      Cursor line = text.nextLine();
      if (RowParser.isBlank(line)) {
        readDirective(line);
        continue;
      }
      int start = line.position();
      line.skipSpaces();
      if (FcidumpHeader.startsAt(line)) {
        text.moveTo(line.position());
        warnOfTitles();
        return new FcidumpReader(text).read(metadata);
      }
      if (readTerms(line, start)) {
        break;
      }
    }
    marks.confirm();
    if (terms.size() == 0 && !titles.isEmpty()) {
      throw noTerms();
    }
    NamedHamiltonian read = metadata.describe(terms.build(metadata.qubits()));
    warnOfTitles();
    return read;
  }

  /** Reads to the end of the text if the data starts on this line. False if it does not. */
  private boolean readTerms(Cursor line, int lineStart) {
    int nextLine = text.position();
    skipAssignment(line);
    text.moveTo(line.position());
    if (LiteralReader.startsAt(text)) {
      new LiteralReader(text, terms, metadata).read();
      return true;
    }
    text.moveTo(nextLine);
    if (line.rest().strip().equals("(")) {
      sum.openParenthesis();
      return false;
    }
    Row first = RowParser.isBlank(line) ? null : firstRow(line, lineStart);
    if (first != null) {
      sum.read(first);
      return true;
    }
    line.moveTo(lineStart);
    Table table = Table.withHeader(line);
    if (table == null) {
      titles.add(line.rest().strip());
      if (titles.size() > Limits.TITLE_LINES) {
        throw noTerms();
      }
    } else if (table.hasExtraColumns()) {
      table.read(text, marks, terms);
      return true;
    }
    return false;
  }

  /** Null if the line is a title. */
  private @Nullable Row firstRow(Cursor line, int lineStart) {
    boolean assigned = !line.since(lineStart).isBlank();
    int start = line.position();
    try {
      Row row = rows.parse(line);
      // "R = 0.74" is a note, where "H = 0.74 + ..." is a sum.
      return assigned && row.isLoneNumber() && !line.since(lineStart).strip().startsWith("H")
          ? null
          : row;
    } catch (BadInputException notATerm) {
      line.moveTo(assigned && line.since(lineStart).strip().startsWith("H") ? start : lineStart);
      if (line.at("FermionOperator")) {
        throw line.refusal("a fermionic operator; map it to qubits, or give an FCIDUMP file");
      }
      if (Titles.isTitle(line.rest())) {
        return null;
      }
      throw new BadInputException(
          notATerm.getMessage() + " (if this line is a title, start it with #)", notATerm);
    }
  }

  /** Moves past the {@code H =} of a typed formula or a line of Python. */
  private static void skipAssignment(Cursor line) {
    int start = line.position();
    String name = line.name();
    line.skipSpaces();
    boolean isLabel = name.replace('I', 'Z').replace('X', 'Z').replace('Y', 'Z').startsWith("Z");
    if (!isLabel && line.accept('=')) {
      line.skipSpaces();
    } else {
      line.moveTo(start);
    }
  }

  /** Reads a comment of the form {@code #: key = value}. */
  private void readDirective(Cursor line) {
    line.skipSpaces();
    if (line.accept("#:")) {
      String directive = line.rest();
      int equals = directive.indexOf('=');
      if (equals > 0
          && !metadata.set(
              directive.substring(0, equals), directive.substring(equals + 1).strip(), line)) {
        text.source().warn("skipped the setting " + Source.quote(directive.strip()));
      }
    }
  }

  private BadInputException noTerms() {
    return text.source()
        .refusal("holds no terms in a known format; it starts " + Source.quote(titles.get(0)));
  }

  private void warnOfTitles() {
    List<String> skipped = new ArrayList<>();
    for (String title : titles) {
      if (!Titles.isExpected(title)) {
        skipped.add(Source.quote(title));
      }
    }
    if (!skipped.isEmpty()) {
      text.source().warn("skipped as a title: " + String.join(", ", skipped));
    }
  }
}
