package dev.trotterbench.jobs.hardware;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Json;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.workbench.files.Location;
import dev.trotterbench.workbench.plan.CellIds;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The index.json of an exported folder. It holds all that is needed to score the counts.
 *
 * @param grid the settings that were exported, as in a manifest
 * @param bases for each circuit that measures other letters than Z, those with qubit 0 on the right
 */
record ExportIndex(
    int formatVersion,
    Map<String, List<String>> grid,
    List<Entry> circuits,
    Map<String, Operator> hamiltonians,
    Map<String, String> bases,
    List<Measurement> observables) {
  /** An index without observables is written as version 1, which every release reads. */
  static final int FORMAT_VERSION = 2;

  static final String FILE_NAME = "index.json";

  /**
   * One exported file.
   *
   * @param width the qubits that the file declares
   * @param measuredQubits the one that is measured into bit 0, 1, 2…
   * @param row the columns that are known with no counts
   */
  record Entry(
      String id, String file, int width, List<Integer> measuredQubits, Map<String, Object> row) {
    static Map<String, Object> columns(ResultRow row) {
      Map<String, Object> columns = new LinkedHashMap<>();
      Column.ALL.forEach(
          column ->
              Optional.ofNullable(row.get(column))
                  .ifPresent(value -> columns.put(column.sqlName(), value)));
      return columns;
    }

    ResultRow resultRow() {
      ResultRow result = new ResultRow();
      for (Column column : Column.ALL) {
        Object value = row.get(column.sqlName());
        // JSON does not tell the kinds of number apart.
        if (value instanceof Number number && column.type() == Column.Type.LONG) {
          value = number.longValue();
        } else if (value instanceof Number number && column.type() == Column.Type.DOUBLE) {
          value = number.doubleValue();
        }
        result.set(column, value);
      }
      return result;
    }
  }

  /**
   * An observable of one circuit and initial state.
   *
   * @param constant the coefficient of its identity term
   * @param terms its others, by the id of the circuit that measures them
   */
  record Measurement(
      String label, @Nullable String hash, double constant, Map<String, Operator> terms) {}

  /** A Hamiltonian, with qubit 0 on the right of each label. */
  record Operator(
      int qubits, List<String> paulis, List<Double> coeffs, @Nullable String hartreeFock) {
    static Operator of(NamedHamiltonian named) {
      return of(named.hamiltonian().qubits(), named.hamiltonian().terms(), named.hartreeFock());
    }

    static Operator of(int qubits, List<PauliTerm> terms, @Nullable String hartreeFock) {
      return new Operator(
          qubits,
          terms.stream().map(term -> term.pauli().toString()).toList(),
          terms.stream().map(PauliTerm::coefficient).toList(),
          hartreeFock);
    }

    Hamiltonian sum() {
      return Hamiltonian.of(
          qubits,
          IntStream.range(0, paulis.size())
              .mapToObj(i -> new PauliTerm(coeffs.get(i), PauliString.parse(paulis.get(i))))
              .toList());
    }

    NamedHamiltonian named(String name) {
      return new NamedHamiltonian(name, null, null, hartreeFock, sum());
    }
  }

  static ExportIndex read(Location folder) {
    Location file = folder.child(FILE_NAME);
    try {
      if (!file.exists()) {
        throw new BadInputException(
            folder + ": has no " + FILE_NAME + "; 'trotterbench export' makes such a folder");
      }
      ObjectNode fields = Json.MAPPER.readValue(file.read(), ObjectNode.class);
      fields.putIfAbsent("bases", fields.objectNode());
      fields.putIfAbsent("observables", fields.arrayNode());
      ExportIndex index = Json.MAPPER.treeToValue(fields, ExportIndex.class);
      index.check(file);
      return index;
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(file + ": damaged; export the same grid again", e);
    }
  }

  NamedHamiltonian hamiltonian(ResultRow row) {
    String name = row.text(Column.HAMILTONIAN);
    return Objects.requireNonNull(hamiltonians.get(name)).named(name);
  }

  private void check(Location file) {
    if (formatVersion > FORMAT_VERSION) {
      throw new BadInputException(
          file + ": format version " + formatVersion + " needs a newer trotterbench");
    }
    Map<String, Integer> bits = new HashMap<>();
    circuits.forEach(entry -> bits.put(entry.id(), entry.measuredQubits().size()));
    for (Measurement observable : observables) {
      observable.terms.forEach(
          (id, terms) -> {
            if (!Objects.equals(bits.get(id), terms.sum().qubits())) {
              throw new IllegalStateException("an observable does not fit its circuit");
            }
          });
    }
    Map<String, String> hashes = new HashMap<>();
    hamiltonians.forEach(
        (name, operator) -> hashes.put(name, CellIds.ofHamiltonian(operator.named(name))));
    for (Entry entry : circuits) {
      ResultRow row = entry.resultRow();
      if (!row.text(Column.HAMILTONIAN_HASH).equals(hashes.get(row.text(Column.HAMILTONIAN)))) {
        throw new BadInputException(
            file
                + ": the Hamiltonian "
                + row.text(Column.HAMILTONIAN)
                + " is not the one that was exported");
      }
    }
  }
}
