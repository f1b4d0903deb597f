package dev.trotterbench.workbench.scores;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.Resources;
import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.compiler.Compiled;
import dev.trotterbench.compiler.DeviceCompiler;
import dev.trotterbench.compiler.Problem;
import dev.trotterbench.device.Calibration;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.noise.NoiseModel;
import dev.trotterbench.state.InitialStates;
import dev.trotterbench.synthesis.Syntheses;
import dev.trotterbench.workbench.engines.Engine;
import dev.trotterbench.workbench.engines.ExactReference;
import dev.trotterbench.workbench.engines.Measured;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Point;
import dev.trotterbench.workbench.rows.ResultRow;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A compiled circuit, with the exact evolution that it is judged against. */
public final class ScoredCircuit {
  final Problem problem;
  final Compiled compiled;
  final ExactReference reference;
  final Resources resources;
  private final Map<String, ScoredStart> starts = new ConcurrentHashMap<>();
  private @Nullable Compiled doingNothing;

  public ScoredCircuit(Problem problem, Compiled compiled, Resources resources) {
    this.problem = problem;
    this.compiled = compiled;
    this.resources = resources;
    reference = new ExactReference(problem);
  }

  public Circuit circuit() {
    return compiled.circuit();
  }

  /** Every {@link CircuitScore} that is wanted at the circuit's place. */
  public ResultRow columns(Point place) {
    ResultRow row = new ResultRow();
    for (CircuitScore score : CircuitScore.values()) {
      if (score.isWantedAt(place)) {
        score.fill(this, row);
      }
    }
    return row;
  }

  /** Refuses a state that does not suit the Hamiltonian. */
  public ScoredStart start(String state) {
    return starts.computeIfAbsent(
        state, name -> new ScoredStart(this, InitialStates.prepare(name, problem.named())));
  }

  public List<Measured> run(Engine engine, List<Engine.Trial> trials) {
    return engine.run(circuit(), trials, reference, resources);
  }

  NoiseModel noise(Point cell, PlacedCircuit.Compact on) {
    Optional<Calibration> calibration = problem.target().device().calibration();
    if (calibration.isPresent()) {
      return calibration.get().noiseOn(on.physicalQubits());
    }
    return new Depolarizing(cell.get(Axes.ERROR_RATE));
  }

  /** The empty circuit, with the layout that suits it. */
  Compiled doingNothing() {
    if (doingNothing == null) {
      CompileOptions none =
          CompileOptions.builder()
              .ordering("given")
              .synthesis(Syntheses.NONE)
              .seed(problem.seed())
              .build();
      doingNothing =
          DeviceCompiler.compile(
              Hamiltonian.of(circuit().dataQubits(), List.of()), none, problem.target());
    }
    return doingNothing;
  }
}
