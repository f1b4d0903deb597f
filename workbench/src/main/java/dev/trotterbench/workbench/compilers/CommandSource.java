package dev.trotterbench.workbench.compilers;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Failures;
import dev.trotterbench.device.Device;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.routing.Router;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.CompilerCommand;
import dev.trotterbench.workbench.grid.Point;
import dev.trotterbench.workbench.rows.Column;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A circuit that a user's program prints, given the Hamiltonian as JSON on its standard input. */
record CommandSource(
    CompilerCommand command, NamedHamiltonian named, Point place, @Nullable Device device)
    implements CircuitSource {
  /** Nothing is known of the program. This is about Python's start with a large library. */
  private static final Cost ASSUMED_COST = new Cost(2, 32e6);

  @Override
  public String revision() {
    return command.revision() + (device == null ? "" : ",router@" + Router.REVISION);
  }

  @Override
  public int qubits() {
    return named.hamiltonian().qubits();
  }

  @Override
  public Expectation expect() {
    long sweeps =
        new ProductFormula(1, place.get(Axes.STEPS), place.get(Axes.TROTTER_ORDER)).sweeps();
    return new Expectation(ASSUMED_COST, CircuitSize.of(named.hamiltonian(), sweeps), false);
  }

  @Override
  public Settled settle(ExactEvolution evolution) {
    try (ProgramRun run = new ProgramRun(command)) {
      double seconds = run.finish(new ObjectMapper().writeValueAsBytes(request()));
      ProgramRun.Printed printed = run.printed(qubits());
      SourcedCircuit sourced =
          SourcedCircuit.ofOutside(printed.circuit(), device, place.get(Axes.SEED), seconds);
      sourced.columns().set(Column.CIRCUIT_HASH, printed.hash());
      return Settled.of(sourced);
    } catch (IOException e) {
      throw new BadInputException(
          "the compiler " + command.label() + ": " + Failures.firstLine(e), e);
    }
  }

  private Map<String, @Nullable Object> request() {
    List<PauliTerm> terms = named.hamiltonian().terms();
    Map<String, @Nullable Object> request = new LinkedHashMap<>();
    request.put("name", named.name());
    request.put("qubits", qubits());
    request.put("paulis", terms.stream().map(term -> term.pauli().toString()).toList());
    request.put("coeffs", terms.stream().map(PauliTerm::coefficient).toList());
    request.put("time", place.get(Axes.TIME));
    request.put("steps", place.get(Axes.STEPS));
    request.put("trotter_order", place.get(Axes.TROTTER_ORDER));
    request.put("seed", place.get(Axes.SEED));
    request.put("edges", device == null ? null : device.graph(qubits()).pairs());
    return request;
  }
}
