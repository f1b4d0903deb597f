package dev.trotterbench.formats.table;

import dev.trotterbench.formats.scan.Coefficient;
import dev.trotterbench.formats.scan.Cursor;
import dev.trotterbench.formats.scan.DecimalMarks;
import dev.trotterbench.formats.scan.NumberScanner;
import dev.trotterbench.formats.scan.Source;
import dev.trotterbench.formats.sum.RowParser;
import dev.trotterbench.formats.terms.ExtraFields;
import dev.trotterbench.formats.terms.Field;
import dev.trotterbench.formats.terms.Operator;
import dev.trotterbench.formats.terms.OperatorScanner;
import dev.trotterbench.formats.terms.TermCollector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A table whose header says which of its columns hold the terms, as pandas writes. */
public final class TermTable {
  /** A space stands for any run of white space. */
  private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',', ' ');

  private final char delimiter;
  private final List<String> names = new ArrayList<>();
  private final List<Field> fields = new ArrayList<>();
  private final int labelColumn;
  private final int realColumn;
  private final int qubitsColumn;
  private final ExtraFields extras = new ExtraFields();

  private TermTable(Cursor header, char delimiter) {
    this.delimiter = delimiter;
    boolean leading = true;
    for (Cursor cell : cells(header.copy(), delimiter)) {
      String name = cell.rest().strip();
      leading &= Field.key(name).isEmpty();
      names.add(name);
      fields.add(leading ? Field.INDEX : Field.named(name));
    }
    // Beside a column of row numbers, as in "id,name", the only other one holds the labels.
    if (delimiter != ' '
        && !names.contains("")
        && fields.equals(List.of(Field.INDEX, Field.UNKNOWN))) {
      fields.set(1, Field.LABEL);
    }
    labelColumn = fields.indexOf(Field.LABEL);
    realColumn = fields.indexOf(Field.COEFFICIENT);
    qubitsColumn = fields.indexOf(Field.QUBITS);
  }

  /** Null if the line is no header. The row below it tells some headers from titles. */
  public static @Nullable TermTable withHeader(Cursor line, Cursor firstRow) {
    for (char delimiter : DELIMITERS) {
      TermTable table = new TermTable(line, delimiter);
      if (table.isHeaderOf(cells(firstRow.copy(), delimiter))) {
        return table;
      }
    }
    return null;
  }

  /** Null unless the comment is a header that says that the rows hold no coefficients. */
  public static @Nullable TermTable withCommentedHeader(Cursor comment, Supplier<Cursor> firstRow) {
    for (char delimiter : DELIMITERS) {
      Cursor header = comment.copy();
      header.skipSpacesAnd(delimiter == ' ' ? "#" : "");
      TermTable table = new TermTable(header, delimiter);
      if (table.names.stream().anyMatch(name -> Field.named(name) == Field.LABEL)
          && !table.fields.contains(Field.COEFFICIENT)
          && table.isHeaderOf(cells(firstRow.get(), delimiter))) {
        return table;
      }
    }
    return null;
  }

  private boolean isHeaderOf(List<Cursor> row) {
    if (Collections.frequency(fields, Field.LABEL) != 1
        || (delimiter == ' ' && fields.contains(Field.UNKNOWN))) {
      return false;
    }
    if (fields.contains(Field.COEFFICIENT)) {
      return true;
    }
    // Words such as "Qubit operator" are a title, unless the row has that shape.
    for (int i = 0; i < fields.size() && row.size() == fields.size(); i++) {
      boolean fits =
          switch (fields.get(i)) {
            case INDEX ->
                ExtraFields.isWholeNumber(row.get(i))
                    || (delimiter != ' ' && row.get(i).rest().matches("\\p{L}.*\\d"));
            case QUBITS -> delimiter != ' ' || (i > 0 && ExtraFields.isWholeNumber(row.get(i)));
            case SIGN, IMAGINARY -> true;
            // Such a column may count the rows or weigh them, and is refused when it is read.
            case UNKNOWN ->
                Field.key(names.get(i)).matches("[nik]|num|number")
                    && row.get(i).rest().strip().matches("[01]");
            default -> false;
          };
      if (fits) {
        return true;
      }
    }
    return false;
  }

  /** Rows of a label and its coefficient explain themselves, and are read as any other sum. */
  public boolean isPlainSum() {
    return fields.size() == 2 && fields.contains(Field.COEFFICIENT);
  }

  /** Reads the rest of the text, which follows the header. */
  public void read(Cursor text, DecimalMarks marks, TermCollector terms) {
    for (Field field : List.of(Field.COEFFICIENT, Field.IMAGINARY, Field.QUBITS, Field.SIGN)) {
      if (fields.indexOf(field) != fields.lastIndexOf(field)) {
        throw text.refusalAt(
            text.position() - 1,
            "the columns %s and %s may mean the same; remove one"
                .formatted(
                    Source.quote(names.get(fields.indexOf(field))),
                    Source.quote(names.get(fields.lastIndexOf(field)))));
      }
    }
    if (delimiter == ';') {
      marks.noteSemicolon();
    }
    NumberScanner numbers = NumberScanner.localized(marks);
    while (!text.atEnd()) {
      Cursor line = text.nextLine();
      if (!RowParser.isBlank(line)) {
        List<Cursor> cells = cells(line, delimiter);
        if (cells.size() != names.size()) {
          throw line.refusal(cells.size() + " columns, but the header has " + names.size());
        }
        readRow(cells, numbers, terms);
      }
    }
    extras.warn(text.source(), "columns");
  }

  private void readRow(List<Cursor> cells, NumberScanner numbers, TermCollector terms) {
    Cursor label = cells.get(labelColumn);
    Operator operator =
        qubitsColumn < 0
            ? OperatorScanner.whole(label)
            : ExtraFields.placed(label, cells.get(qubitsColumn));
    Coefficient coefficient =
        realColumn >= 0
            ? number(cells.get(realColumn), numbers)
            : Coefficient.ONE.times(fields.contains(Field.IMAGINARY) ? 0 : 1);
    for (int i = 0; i < cells.size(); i++) {
      Cursor cell = cells.get(i);
      switch (fields.get(i)) {
        case IMAGINARY -> {
          Coefficient part = number(cell, numbers);
          coefficient = coefficient.plusImaginary(part.real() + part.imaginary());
        }
        case SIGN -> coefficient = ExtraFields.signed(coefficient, cell);
        case INDEX ->
            extras.skipIndex(
                names.get(i),
                cell,
                i > labelColumn && ExtraFields.mayPlace(names.get(i), operator));
        case UNKNOWN -> {
          // With no column of coefficients, a number in any column may be one.
          if (realColumn < 0 && NumberScanner.plain().scan(cell.copy()) != null) {
            throw ExtraFields.mayChangeTheOperator(names.get(i), cell);
          }
          extras.skipInTerm(names.get(i), cell);
        }
        default -> {}
      }
    }
    terms.add(label.position(), coefficient, operator);
  }

  private static Coefficient number(Cursor cell, NumberScanner numbers) {
    cell.skipSpaces();
    NumberScanner.refuseAccountingStyle(cell);
    Coefficient number = numbers.require(cell);
    cell.skipSpaces();
    if (!cell.atEnd()) {
      throw cell.expected("the end of the number");
    }
    return number;
  }

  /**
   * Windows on the cells, less their quotes. Commons CSV needs 1.2 s to split a million rows, and
   * 35 ms to start, and its cells would not know their place in the file.
   */
  private static List<Cursor> cells(Cursor line, char delimiter) {
    List<Cursor> cells = new ArrayList<>();
    while (true) {
      while (Cursor.isSpace(line.peek()) && (line.peek() != delimiter || delimiter == ' ')) {
        line.advance();
      }
      if (delimiter == ' ' && line.atEnd()) {
        return cells;
      }
      int start = line.position();
      int openingQuote = line.peek() == '"' ? 1 : 0;
      int closingQuote = -1;
      boolean quoted = false;
      if (openingQuote == 0 && delimiter != ' ') {
        line.skipTo(delimiter);
      }
      for (; !line.atEnd() && (quoted || !atDelimiter(line, delimiter)); line.advance()) {
        if (openingQuote == 1 && line.peek() == '"') {
          quoted = !quoted;
          closingQuote = quoted ? -1 : line.position();
        } else if (!Cursor.isSpace(line.peek())) {
          closingQuote = -1;
        }
      }
      cells.add(
          closingQuote < 0
              ? line.window(start, line.position())
              : line.window(start + 1, closingQuote));
      if (line.atEnd()) {
        return cells;
      }
      line.advance();
    }
  }

  private static boolean atDelimiter(Cursor line, char delimiter) {
    return delimiter == ' ' ? Cursor.isSpace(line.peek()) : line.peek() == delimiter;
  }
}
