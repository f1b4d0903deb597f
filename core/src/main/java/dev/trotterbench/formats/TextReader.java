package dev.trotterbench.formats;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.TextDecoder;
import dev.trotterbench.formats.fcidump.FcidumpHeader;
import dev.trotterbench.formats.fcidump.FcidumpReader;
import dev.trotterbench.formats.literal.LiteralReader;
import dev.trotterbench.formats.scan.Cursor;
import dev.trotterbench.formats.scan.DecimalMarks;
import dev.trotterbench.formats.scan.Source;
import dev.trotterbench.formats.sum.JoinedLines;
import dev.trotterbench.formats.sum.QuestReader;
import dev.trotterbench.formats.sum.Row;
import dev.trotterbench.formats.sum.RowParser;
import dev.trotterbench.formats.sum.SumReader;
import dev.trotterbench.formats.sum.SumReader.Lead;
import dev.trotterbench.formats.table.TermTable;
import dev.trotterbench.formats.terms.ExtraFields;
import dev.trotterbench.formats.terms.Metadata;
import dev.trotterbench.formats.terms.TermCollector;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the format of a text. It skips the comments and titles at the top, and hands the rest to
 * that format's reader.
 */
final class TextReader {
  private static final int MOST_TITLES = 100;
  private static final String IF_A_TITLE =
      " (remove any words before the first term; if this line holds no term, start it with #)";

  private final Cursor text;
  private final Metadata metadata;
  private final TermCollector terms;
  private final DecimalMarks marks;
  private final ExtraFields settings = new ExtraFields();
  private final List<Cursor> titles = new ArrayList<>();
  private Lead lead = Lead.NOTHING;
  private boolean labelsComeFirst;

  /** Why the line at hand holds no term. It is the refusal, unless the line is a title. */
  private @Nullable BadInputException notATerm;

  TextReader(Source source, String content) {
    text = new Cursor(source, TextDecoder.withPlainPunctuation(content));
    metadata = new Metadata(source);
    terms = new TermCollector(text);
    marks = new DecimalMarks(source.options().decimalMark());
  }

  /** Takes the width from outside the text, as from an HDF5 attribute. */
  void declareQubits(String qubits) {
    metadata.set("qubits", qubits, text);
  }

  NamedHamiltonian read() {
    boolean done = false;
    while (!done && !text.atEnd()) {
      Cursor line = text.nextLine();
      if (FcidumpHeader.startsAt(line)) {
        text.moveTo(line.position());
        warnOfSkippedLines();
        return new FcidumpReader(text).read(metadata);
      }
      done = RowParser.isBlank(line) ? readComment(line) : readTerms(line) || readHeading(line);
    }
    marks.confirm();
    if (terms.size() == 0 && !titles.isEmpty()) {
      throw noTerms();
    }
    NamedHamiltonian read = terms.build(metadata);
    warnOfSkippedLines();
    return read;
  }

  /** Reads to the end of the text if the terms start on this line. False if they do not. */
  private boolean readTerms(Cursor line) {
    notATerm = null;
    Cursor rest = restFrom(line.position());
    if (LiteralReader.startsAt(rest)) {
      new LiteralReader(rest, terms, metadata).read();
      return true;
    }
    if (lead != Lead.HEADER && QuestReader.startsAt(line)) {
      QuestReader.read(rest, marks, terms);
      return true;
    }
    if (line.rest().contains("BosonOperator")) {
      throw line.refusal("a bosonic operator; encode it on qubits first");
    }
    SumReader sum = new SumReader(rest, marks, terms);
    Row first = firstRow(sum);
    if (first != null) {
      return readSum(sum, first, lead);
    }
    return sum.readAfterALoneMinus()
        || (lead == Lead.EQUALS_ABOVE && sum.readFormula(Lead.EQUALS))
        || (lead != Lead.HEADER && readAfterACaption(line));
  }

  private boolean readAfterACaption(Cursor line) {
    for (Caption caption : Caption.of(line)) {
      if (RowParser.isBlank(line.window(caption.end(), line.end()))) {
        lead = caption.isEquation() ? Lead.EQUALS_ABOVE : lead;
      } else if (readAfter(caption)) {
        if (!caption.isAssignment() && !caption.namesTheOperator()) {
          text.source().warn("skipped the caption " + Source.quote(caption.words()));
        }
        return true;
      } else {
        ExtraFields.refuseIfItMatters(caption.words(), line.window(caption.end(), line.end()));
      }
    }
    return false;
  }

  private boolean readAfter(Caption caption) {
    Cursor rest = restFrom(caption.end());
    if (LiteralReader.startsAt(rest)) {
      boolean holdsTerms =
          caption.isAssignment() || caption.namesTheOperator() || rest.at("Sparse");
      if (holdsTerms) {
        new LiteralReader(rest, terms, metadata).read();
      }
      return holdsTerms;
    }
    SumReader sum = new SumReader(rest, marks, terms);
    if (caption.namesTheOperator()
        && (sum.readAfterALoneMinus() || (caption.isEquation() && sum.readFormula(Lead.EQUALS)))) {
      return true;
    }
    Row first = firstRow(sum);
    return first != null
        && caption.introduces(first, rest.nextLine().rest(), sum.upcomingLine())
        && readSum(sum, first, caption.isEquation() ? Lead.EQUALS : Lead.NOTHING);
  }

  private boolean readSum(SumReader sum, Row first, Lead sumLead) {
    sum.read(first, sumLead);
    labelsComeFirst = sum.labelsComeFirst();
    return true;
  }

  private @Nullable Row firstRow(SumReader sum) {
    try {
      return sum.nextRow();
    } catch (BadInputException e) {
      notATerm = e;
      return null;
    }
  }

  /** Notes a title or a header. True if it heads a table, which is then read to its end. */
  private boolean readHeading(Cursor line) {
    TermTable table = lead == Lead.HEADER ? null : TermTable.withHeader(line, nextRow());
    if (table != null) {
      return readTable(table);
    }
    String title = line.rest().strip();
    if (notATerm != null
        && (lead == Lead.HEADER || !Titles.isTitle(title.replaceFirst("^H\\s*=", "")))) {
      String message = String.valueOf(notATerm.getMessage());
      throw lead == Lead.HEADER || !message.contains(": expected ")
          ? notATerm
          : new BadInputException(message + IF_A_TITLE, notATerm);
    }
    titles.add(line);
    if (titles.size() > MOST_TITLES) {
      throw noTerms();
    }
    return false;
  }

  private boolean readTable(TermTable table) {
    lead = Lead.HEADER;
    if (!table.isPlainSum()) {
      table.read(text, marks, terms);
    }
    return !table.isPlainSum();
  }

  /**
   * Reads {@code #: key = value}, and a header that only looks like a comment, as {@code #,label}
   * and {@code # label qubit} do. True if the text has then been read to its end.
   */
  private boolean readComment(Cursor line) {
    String comment = line.rest().strip();
    if (comment.startsWith("#:")) {
      int equals = line.rest().indexOf('=');
      if (equals >= 0) {
        String key = comment.substring(2, comment.indexOf('=')).strip();
        Cursor value = line.window(line.position() + equals + 1, line.end());
        if (!metadata.set(key, value.rest().strip(), value)) {
          settings.skipInFile(key, value);
        }
      }
      return false;
    }
    TermTable table =
        comment.contains("#") && lead != Lead.HEADER
            ? TermTable.withCommentedHeader(line, this::nextRow)
            : null;
    return table != null && readTable(table);
  }

  /** The next line that is not blank, or an empty one. */
  private Cursor nextRow() {
    return Objects.requireNonNullElse(
        JoinedLines.nextFilled(text.copy()), text.window(text.end(), text.end()));
  }

  private Cursor restFrom(int position) {
    Cursor rest = text.window(position, text.end());
    rest.skipSpaces();
    return rest;
  }

  private BadInputException noTerms() {
    return text.source()
        .refusal(
            "holds no terms in a known format; it starts "
                + Source.quote(titles.get(0).rest().strip()));
  }

  private void warnOfSkippedLines() {
    settings.warn(text.source(), "settings");
    List<String> skipped = new ArrayList<>();
    for (Cursor line : titles) {
      String title = line.rest().strip();
      if (lead != Lead.HEADER && labelsComeFirst && Titles.endsInCoefficient(title)) {
        throw line.refusal("expected a Pauli string before the number" + IF_A_TITLE);
      }
      if (!Titles.isExpected(title)) {
        skipped.add(Source.quote(title));
      }
    }
    if (!skipped.isEmpty()) {
      text.source().warn("skipped as a title: " + String.join(", ", skipped));
    }
  }
}
