package dev.trotterbench.formats.literal;

import dev.trotterbench.formats.terms.Metadata;
import dev.trotterbench.formats.terms.TermCollector;
import dev.trotterbench.hamiltonian.fermion.Mapping;
import java.util.Map;

/**
 * The member "data" of Symmer's files, which describes the molecule of the member "hamiltonian".
 */
final class SymmerData {
  private static final Map<String, Mapping> MAPPINGS =
      Map.of("jordan_wigner", Mapping.JW, "bravyi_kitaev", Mapping.BK);

  private SymmerData() {}

  /** False, with nothing done, if the value is not Symmer's. */
  static boolean read(Literal data, TermCollector terms, Metadata metadata) {
    Literal encoding = LiteralValues.member(data, "qubit_encoding");
    Literal state = LiteralValues.member(data, "hf_array");
    if (encoding == null && state == null && LiteralValues.member(data, "n_particles") == null) {
      return false;
    }
    terms.putQubitZeroOnTheLeft("Symmer");
    Mapping mapping = encoding == null ? null : MAPPINGS.get(encoding.place().rest());
    if (mapping != null) {
      metadata.set("mapping", mapping.label(), data.place());
    }
    if (state instanceof Literal.Sequence bits) {
      StringBuilder written = new StringBuilder();
      bits.items().forEach(bit -> written.append(LiteralValues.count(bit)));
      metadata.set("hartree-fock", written.reverse().toString(), data.place());
    }
    return true;
  }
}
