package dev.trotterbench.workbench.compilers;

import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Revision;
import dev.trotterbench.compiler.Borrowings;
import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.compiler.Compiled;
import dev.trotterbench.compiler.DeviceCompiler;
import dev.trotterbench.compiler.Problem;
import dev.trotterbench.compiler.Product;
import dev.trotterbench.compiler.Target;
import dev.trotterbench.device.Calibration;
import dev.trotterbench.simulation.CircuitSize;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Our own compiler. The problem gives it the formula and the seed, and the options all else.
 *
 * @param diamondTarget if there is one, the steps are searched for that reach it
 */
public record OwnCompiler(CompileOptions methods, @Nullable Double diamondTarget)
    implements Compiler {
  @Override
  public String revision(Target target) {
    return methods.revisions()
        + (diamondTarget != null && methods.dependsOnSteps() ? "," + StepSearch.REVISION : "")
        + DeviceCompiler.revision(methods, target);
  }

  @Override
  public List<Revision> borrowed(Target target) {
    List<Revision> borrowed = new ArrayList<>(Borrowings.of(methods));
    if (diamondTarget != null && StepSearch.dropsForDevice(methods, target)) {
      borrowed.add(StepSearch.ON_DEVICE);
    }
    return borrowed;
  }

  @Override
  public int qubits(Problem problem) {
    return DeviceCompiler.width(problem.hamiltonian().qubits(), methods);
  }

  @Override
  public Expectation expect(Problem problem) {
    CompileOptions options = options(problem);
    if (diamondTarget == null) {
      return expect(problem, options);
    }
    StepSearch search = new StepSearch(problem, options, diamondTarget);
    int steps = search.expectedSteps();
    Expectation likely = expect(problem, options.toBuilder().steps(steps).build());
    return new Expectation(
        new Cost(search.seconds(steps), 0).then(likely.cost()), likely.size(), false);
  }

  private static Expectation expect(Problem problem, CompileOptions options) {
    return new Expectation(
        DeviceCompiler.estimate(problem.hamiltonian(), options, problem.target()),
        CircuitSize.of(problem.hamiltonian(), options.formula().sweeps()),
        !problem.target().needsPlacing());
  }

  @Override
  public Settled settle(Problem problem) {
    CompileOptions options = withSteps(problem);
    Supplier<Compiled> circuit =
        () -> DeviceCompiler.compile(problem.hamiltonian(), options, problem.target());
    return problem.target().needsPlacing()
        ? Settled.of(circuit.get())
        : new Settled(expect(problem, options), circuit);
  }

  /** The rotations that the circuit would apply, which are quicker to find than its gates. */
  public Product product(Problem problem) {
    return DeviceCompiler.product(problem.hamiltonian(), withSteps(problem), problem.target());
  }

  private CompileOptions withSteps(Problem problem) {
    return diamondTarget == null
        ? options(problem)
        : new StepSearch(problem, options(problem), diamondTarget).find();
  }

  /** On a calibrated machine, automatic dropping suits its typical error rate. */
  private CompileOptions options(Problem problem) {
    CompileOptions.Builder options =
        methods.toBuilder().formula(problem.formula()).seed(problem.seed());
    if (methods.autoDrop() != null) {
      problem
          .target()
          .device()
          .calibration()
          .map(Calibration::typicalRate)
          .ifPresent(options::autoDrop);
    }
    return options.build();
  }
}
