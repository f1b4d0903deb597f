package dev.trotterbench.formats.terms;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.formats.scan.Choices;
import dev.trotterbench.formats.scan.Cursor;
import dev.trotterbench.formats.scan.Source;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.hamiltonian.fermion.Mapping;
import java.util.BitSet;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a file says about its Hamiltonian, completed from its name and the user's flags. */
public final class Metadata {
  /** The naming schemes of the paper's authors and of HamLib. */
  private static final class Names {
    static final Pattern AUTHORS =
        Pattern.compile("(.+)_[^_]+_(JW|BK)_NIST(_singlet|_triplet)?_AS\\d+");
    static final Pattern HAMLIB_MOLECULE = Pattern.compile("(.+)/ham_(JW|BK|parity|molec)-?\\d+");
    static final Pattern HAMLIB_MODEL = Pattern.compile("/fh[-_].*_enc-(jw|bk|parity)$");
  }

  private final Source source;
  private @Nullable String molecule;
  private @Nullable Mapping mapping;
  private @Nullable String hartreeFock;
  private @Nullable Integer qubits;

  public Metadata(Source source) {
    this.source = source;
  }

  /** Takes a value that stands at the cursor. False if the key means nothing here. */
  public boolean set(String key, String value, Cursor place) {
    switch (Field.key(key)) {
      case "molecule" -> molecule = value;
      case "hartreefock" -> hartreeFock = value;
      case "mapping" -> {
        try {
          mapping = Mapping.named(value);
        } catch (BadInputException e) {
          return false;
        }
      }
      case "qubits", "nqubits", "numqubits" -> {
        if (!value.matches("0*[1-9][0-9]{0,8}(\\.0)?")) {
          throw place.refusal(Source.quote(value) + " is not a number of qubits");
        }
        qubits = (int) Double.parseDouble(value);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  /** The width that the file declares. */
  @Nullable Integer qubits() {
    return qubits;
  }

  /** Settles the mapping of an operator that the file gives on fermions. */
  Mapping chooseMapping() {
    Mapping flag = source.options().mapping();
    mapping = flag != null ? flag : Objects.requireNonNullElse(mapping, Mapping.JW);
    return mapping;
  }

  /** For a Hamiltonian that the file gives term by term. */
  NamedHamiltonian describe(Hamiltonian hamiltonian) {
    Choices options = source.options();
    if (options.activeSpace() != null) {
      source.warn("--active-space is ignored: it applies to FCIDUMP and MolecularData files");
    }
    Mapping flag = options.mapping();
    if (molecule == null || mapping == null) {
      completeFromName();
    }
    if (mapping == null) {
      mapping = flag;
    } else if (flag != null && flag != mapping) {
      source.warn("--mapping is ignored: the file is already mapped by " + mapping.label());
    }
    return describe(hamiltonian, mapping, hartreeFock(hamiltonian.qubits()));
  }

  NamedHamiltonian describe(
      Hamiltonian hamiltonian, @Nullable Mapping mappedBy, @Nullable String state) {
    return new NamedHamiltonian(
        source.name(), molecule, mappedBy == null ? null : mappedBy.label(), state, hamiltonian);
  }

  private @Nullable String hartreeFock(int width) {
    Integer electrons = source.options().electrons();
    if (electrons == null) {
      if (hartreeFock != null
          && (hartreeFock.length() != width
              || !hartreeFock.replace('1', '0').equals("0".repeat(width)))) {
        throw source.refusal(
            "the Hartree–Fock state " + Source.quote(hartreeFock) + " is not " + width + " bits");
      }
      return hartreeFock;
    }
    if (mapping == null) {
      throw source.refusal("--electrons needs --mapping, since the file does not name its mapping");
    }
    if (electrons > width) {
      throw source.refusal("--electrons " + electrons + " do not fit on " + width + " qubits");
    }
    BitSet occupied = new BitSet();
    occupied.set(0, electrons);
    return mapping.encode(occupied, width);
  }

  private void completeFromName() {
    Matcher authors = Names.AUTHORS.matcher(Source.lastSegment(source.name()));
    Matcher hamLibMolecule = Names.HAMLIB_MOLECULE.matcher(source.name());
    Matcher hamLibModel = Names.HAMLIB_MODEL.matcher(source.name());
    if (authors.matches()) {
      String spin = authors.group(3) == null ? "" : authors.group(3);
      complete(authors.group(1) + spin, authors.group(2));
    } else if (hamLibMolecule.matches()) {
      complete(Source.lastSegment(hamLibMolecule.group(1)), hamLibMolecule.group(2));
    } else if (hamLibModel.find()) {
      complete("hubbard", hamLibModel.group(1));
    }
  }

  private void complete(String namedMolecule, String namedMapping) {
    molecule = molecule == null ? namedMolecule : molecule;
    if (mapping == null && !namedMapping.equals("molec")) {
      mapping = Mapping.named(namedMapping);
    }
  }
}
