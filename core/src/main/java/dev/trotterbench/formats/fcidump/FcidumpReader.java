package dev.trotterbench.formats.fcidump;

import dev.trotterbench.formats.scan.Cursor;
import dev.trotterbench.formats.scan.DecimalMarks;
import dev.trotterbench.formats.scan.Limit;
import dev.trotterbench.formats.scan.NumberScanner;
import dev.trotterbench.formats.scan.Source;
import dev.trotterbench.formats.sum.RowParser;
import dev.trotterbench.formats.terms.Metadata;
import dev.trotterbench.formats.terms.Molecule;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.hamiltonian.fermion.Determinant;
import dev.trotterbench.hamiltonian.fermion.Integrals;
import java.util.ArrayList;
import java.util.List;

/** Reads an FCIDUMP file (Knowles and Handy, 1989) and maps it to qubits. */
public final class FcidumpReader {

  /** The spin of each pair of indices in the blocks αα, ββ, αβ, α and β of an IUHF file. */
  private static final int[][] BLOCK_SPINS = {{0, 0}, {1, 1}, {0, 1}, {0, 0}, {1, 1}};

  /** How the indices of a row stand for spin orbitals. */
  private enum Layout {
    RESTRICTED,
    /** IUHF=1: five blocks, each ended by a row of zeros, then the core energy. */
    BLOCKS,
    /** UHF=.TRUE.: NORB counts spin orbitals, and odd ones are α. */
    INTERLEAVED,
    /** No flag: the β orbitals are NORB + 1 to 2 NORB. */
    STACKED
  }

  /** Indices count from 1, and those that are not used are 0. */
  private record Entry(int position, double value, int i, int j, int k, int l) {
    int highest() {
      return Math.max(Math.max(i, j), Math.max(k, l));
    }
  }

  private final Cursor text;
  private final Source source;
  private final FcidumpHeader header;
  private final List<Entry> entries;
  private final Layout layout;
  private final int orbitals;

  public FcidumpReader(Cursor text) {
    this.text = text;
    source = text.source();
    header = new FcidumpHeader(text);
    if (header.isSet("TREL") || header.isSet("IGENERAL")) {
      throw source.refusal("relativistic and general-spin FCIDUMP files are not supported");
    }
    int declared = header.integer("NORB");
    entries = readEntries(text);
    if (header.isSet("IUHF")) {
      layout = Layout.BLOCKS;
    } else if (header.isSet("UHF")) {
      layout = Layout.INTERLEAVED;
    } else {
      // A one-body row among the high indices tells a β block from one wrong index.
      boolean stacked = entries.stream().anyMatch(e -> e.k == 0 && Math.min(e.i, e.j) > declared);
      layout = stacked ? Layout.STACKED : Layout.RESTRICTED;
    }
    if (declared < 1 || (layout == Layout.INTERLEAVED && declared % 2 != 0)) {
      throw source.refusal("NORB must be positive, and with UHF=.TRUE. even, not " + declared);
    }
    orbitals = layout == Layout.INTERLEAVED ? declared / 2 : declared;
    Limit.ORBITALS.check(orbitals, source.place());
  }

  public NamedHamiltonian read(Metadata metadata) {

    Determinant state = determinant(integrals());
    entries.clear();
    return Molecule.toQubits(source, metadata, state);
  }

  private static List<Entry> readEntries(Cursor text) {
    DecimalMarks marks = new DecimalMarks(text.source().options().decimalMark());
    NumberScanner numbers = NumberScanner.localized(marks);
    List<Entry> entries = new ArrayList<>();
    while (!text.atEnd()) {
      Cursor line = text.nextLine();
      if (RowParser.isBlank(line)) {
        continue;
      }
      line.skipSpaces();
      int start = line.position();
      double value = numbers.signed(line);
      if (!(Math.abs(value) < Molecule.LARGEST_INTEGRAL)) {
        line.moveTo(start);
        throw line.expected(
            line.peek() == '(' ? "a real integral, not a complex one," : "an integral");
      }
      entries.add(new Entry(start, value, index(line), index(line), index(line), index(line)));
      line.skipSpacesAnd(",;");
      if (line.peek() != '!' && !RowParser.atEndOfRow(line)) {
        throw line.expected("the end of the line");
      }
    }
    marks.confirm();
    return entries;
  }

  private static int index(Cursor line) {
    line.skipSpacesAnd(",;");
    return line.wholeNumber("four orbital indices");
  }

  private Integrals integrals() {
    Integrals integrals =
        layout == Layout.RESTRICTED
            ? Integrals.restricted(orbitals)
            : Integrals.unrestricted(orbitals);
    int zeroRows = 0;
    boolean hasOneBody = false;
    for (Entry entry : entries) {
      if (entry.highest() == 0) {
        if (layout != Layout.BLOCKS || zeroRows >= BLOCK_SPINS.length) {
          integrals.setConstant(agreed(entry, integrals.constant()));
        } else if (entry.value != 0) {
          throw text.refusalAt(entry.position, "a core energy before the five blocks of IUHF=1");
        }
        zeroRows++;
      } else if (entry.j != 0 || entry.k != 0 || entry.l != 0) {
        // The rows that this leaves out are orbital energies, which are not part of the operator.
        assign(entry, zeroRows, integrals);
        hasOneBody |= entry.k == 0;
      }
    }
    if (!hasOneBody || (layout == Layout.BLOCKS && zeroRows < BLOCK_SPINS.length)) {
      throw text.refusal("the one-electron integrals are missing; is the file cut off?");
    }
    if (zeroRows == (layout == Layout.BLOCKS ? BLOCK_SPINS.length : 0)) {
      source.warn("has no core energy (a row with the indices 0 0 0 0); is the file cut off?");
    }
    return integrals;
  }

  private void assign(Entry entry, int block, Integrals integrals) {
    boolean oneBody = entry.k == 0 && entry.l == 0;
    if (layout == Layout.BLOCKS && (block >= BLOCK_SPINS.length || oneBody != (block >= 3))) {
      throw text.refusalAt(entry.position, "this row is outside its spin block of IUHF=1");
    }
    if (layout == Layout.INTERLEAVED && block > 0 && !oneBody) {
      throw text.refusalAt(entry.position, "UHF=.TRUE. with spin blocks; write IUHF=1 instead");
    }
    int[] spins = BLOCK_SPINS[layout == Layout.BLOCKS ? block : 0];
    int p = mode(entry, entry.i, spins[0]);
    int q = mode(entry, entry.j, spins[0]);
    int r = oneBody ? 0 : mode(entry, entry.k, spins[1]);
    int s = oneBody ? 0 : mode(entry, entry.l, spins[1]);
    if ((p + q) % 2 != 0 || (r + s) % 2 != 0) {
      if (entry.value != 0) {
        throw text.refusalAt(entry.position, "this unrestricted integral pairs unlike spins");
      }
    } else if (oneBody) {
      integrals.setOneBody(p, q, agreed(entry, integrals.oneBody(p, q)));
    } else {
      integrals.setTwoBody(p, q, r, s, agreed(entry, integrals.twoBody(p, q, r, s)));
    }
  }

  private double agreed(Entry entry, double earlier) {
    if (earlier != 0 && Math.abs(entry.value - earlier) > Molecule.SYMMETRY_TOLERANCE) {
      throw text.refusalAt(
          entry.position,
          "this integral or a symmetric form of it was given as %s above; the orbitals must be"
                  .formatted(earlier)
              + " real, and spin blocks need IUHF=1");
    }
    return entry.value;
  }

  private int mode(Entry entry, int index, int blockSpin) {
    int highest = layout == Layout.RESTRICTED || layout == Layout.BLOCKS ? orbitals : 2 * orbitals;
    if (index < 1 || index > highest) {
      throw text.refusalAt(entry.position, "orbital " + index + " is not among 1 to " + highest);
    }
    return switch (layout) {
      case RESTRICTED, BLOCKS -> 2 * (index - 1) + blockSpin;
      case INTERLEAVED -> index - 1;
      case STACKED -> 2 * ((index - 1) % orbitals) + (index - 1) / orbitals;
    };
  }

  private Determinant determinant(Integrals integrals) {
    Integer flag = source.options().electrons();
    int electrons = flag != null ? flag : header.integer("NELEC");
    int excess = header.has("MS2") ? header.integer("MS2") : 0;
    Determinant given = Molecule.determinant(source, integrals, electrons, excess);
    return header.groupsOrbitalsBySymmetry() ? given.reranked() : given;
  }
}
