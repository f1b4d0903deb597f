package dev.trotterbench.workbench.grid;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.compiler.Target;
import dev.trotterbench.device.Device;
import dev.trotterbench.device.Machine;
import dev.trotterbench.device.Topology;
import dev.trotterbench.formula.Magnitudes;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.propagation.Expectations;
import dev.trotterbench.propagation.Precision;
import dev.trotterbench.workbench.engines.Engines;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a run is to compute: every Hamiltonian under every combination of the axes' values.
 * There may be billions of cells, so they are never listed.
 */
public final class Grid {
  private static final int MAX_CIRCUITS = 1_000_000;

  private final Settings settings;
  private final Map<String, Device> devices;
  private final Map<String, CompilerCommand> commands;
  private final List<SourcedHamiltonian> inputs;
  private final List<NamedHamiltonian> hamiltonians;
  private final Map<String, Map<String, CircuitFile>> files;
  private final List<Point> circuits;
  private final Observables asked;
  private final Map<String, List<Observable>> observables = new HashMap<>();

  /** The Hamiltonians are read late, since that can be slow and the settings may be wrong. */
  Grid(Settings settings) {
    this.settings = settings;
    devices = settings.devices();
    warnOfMissingRzz();
    commands = settings.commands();
    List<Point> requested = requestedCircuits();
    List<Point> own =
        requested.stream()
            .flatMap(this::forEachRateIfAuto)
            .map(Point::normalized)
            .distinct()
            .toList();
    asked = settings.observables();
    inputs = settings.inputs();
    hamiltonians = inputs.stream().map(SourcedHamiltonian::named).toList();
    hamiltonians.forEach(this::checkMagnitudes);
    hamiltonians.forEach(this::checkWidth);
    hamiltonians.forEach(named -> observables.put(named.name(), asked.on(named)));
    files = settings.circuitFiles(hamiltonians);
    // From the requests, since what one of our methods ignores may matter to another compiler.
    Stream<Point> outside =
        Stream.concat(commands.keySet().stream(), files.keySet().stream())
            .flatMap(
                label ->
                    requested.stream()
                        .map(circuit -> circuit.madeBy(label, commands.containsKey(label))));
    circuits = Stream.concat(own.stream(), outside.distinct()).toList();
  }

  /** New settings for a grid like this one, which reads no Hamiltonian or device again. */
  public Settings varied() {
    return settings.holding(inputs, devices, commands, asked);
  }

  public List<SourcedHamiltonian> inputs() {
    return inputs;
  }

  public List<NamedHamiltonian> hamiltonians() {
    return hamiltonians;
  }

  /** Each distinct way to a circuit. An axis that a method ignores does not multiply its cells. */
  public List<Point> circuits() {
    return circuits;
  }

  public Optional<CircuitFile> file(NamedHamiltonian named, Point circuit) {
    return circuit.find(Axes.COMPILER).map(files::get).map(byName -> byName.get(named.name()));
  }

  public Optional<CompilerCommand> command(Point circuit) {
    return circuit.find(Axes.COMPILER).map(commands::get);
  }

  public Device device(Point circuit) {
    return circuit.find(Axes.DEVICE).map(devices::get).orElse(Topology.ALL_TO_ALL);
  }

  public Target target(Point circuit) {
    Target target = Target.of(device(circuit));
    return circuit.has(Axes.GATES) ? target.withRzz() : target;
  }

  /** The devices that are not sized to the circuit. */
  public List<Machine> machines() {
    return devices.values().stream()
        .filter(Machine.class::isInstance)
        .map(Machine.class::cast)
        .toList();
  }

  public List<Observable> observables(NamedHamiltonian named) {
    return Objects.requireNonNull(observables.get(named.name()));
  }

  public Precision precision() {
    return settings.precision();
  }

  /**
   * A circuit's cells, before each is repeated for the Hamiltonian's {@link #observables}. With no
   * engine, the circuit is its own only cell.
   */
  public List<Point> cells(Point circuit) {
    List<Point> cells = List.of(circuit);
    for (Axis<?> axis : cellAxes(circuit).toList()) {
      cells = along(axis, cells);
    }
    return cells;
  }

  public long cellCount() {
    long cells = 0;
    long ofAll = rowsPerCell(observables.keySet());
    for (Point circuit : circuits) {
      Optional<Set<String>> served = circuit.find(Axes.COMPILER).map(files::get).map(Map::keySet);
      long rows =
          isSimulated(circuit)
              ? served.map(this::rowsPerCell).orElse(ofAll)
              : served.map(Set::size).orElse(hamiltonians.size());
      cells +=
          cellAxes(circuit).mapToLong(axis -> values(axis).size()).reduce(rows, (a, b) -> a * b);
    }
    return cells;
  }

  public <T> List<@Nullable T> values(Axis<T> axis) {
    return settings.values(axis);
  }

  /** Tells whoever asked for the grid, in the way that its settings were warned of. */
  public void warn(String message) {
    settings.warn(message);
  }

  /** The config keys that give this grid again, for the manifest. */
  public Map<String, List<String>> config() {
    return settings.asTyped();
  }

  private long rowsPerCell(Set<String> names) {
    return names.stream()
        .mapToLong(name -> Math.max(1, observables.getOrDefault(name, List.of()).size()))
        .sum();
  }

  private void checkWidth(NamedHamiltonian named) {
    int qubits = named.hamiltonian().qubits();
    if (qubits > Expectations.QUBIT_LIMIT
        && values(Axes.ENGINE).contains(Engines.PROPAGATION.name())) {
      throw new BadInputException(
          "%s: propagation takes at most %s qubits, not %s"
              .formatted(named.name(), Expectations.QUBIT_LIMIT, qubits));
    }
  }

  private void warnOfMissingRzz() {
    if (values(Axes.GATES).stream().anyMatch(Objects::nonNull)) {
      machines().stream()
          .filter(Machine::lacksRzz)
          .map(Machine::label)
          .sorted()
          .forEach(
              label ->
                  warn(
                      "the device "
                          + label
                          + " has no working rzz gate, so its circuits use CNOTs alone"));
    }
  }

  private void checkMagnitudes(NamedHamiltonian named) {
    try {
      values(Axes.TIME).stream()
          .map(Objects::requireNonNull)
          .max(Comparator.comparingDouble(Math::abs))
          .ifPresent(longest -> Magnitudes.check(named.hamiltonian(), longest));
    } catch (BadInputException e) {
      throw new BadInputException(named.name() + ": " + e.getMessage(), e);
    }
  }

  private List<Point> requestedCircuits() {
    List<Point> points = List.of(Point.ORIGIN);
    for (Axis<?> axis : Axes.all()) {
      if (!axis.isPerCell() && !axis.equals(Axes.COMPILER)) {
        if ((double) points.size() * values(axis).size() > MAX_CIRCUITS) {
          throw new BadInputException(
              "the grid has over a million circuits for each Hamiltonian; run it in parts, into one folder");
        }
        points = along(axis, points);
      }
    }
    return points;
  }

  /**
   * What the drop budget auto leaves out depends on the noise, so each rate has its own circuit.
   */
  private Stream<Point> forEachRateIfAuto(Point circuit) {
    return circuit.has(Axes.DROP_BUDGET) || isCalibrated(circuit)
        ? Stream.of(circuit)
        : along(Axes.ERROR_RATE, List.of(circuit)).stream();
  }

  private Stream<Axis<?>> cellAxes(Point circuit) {
    return Axes.all().stream()
        .filter(axis -> isSimulated(circuit) && axis.isPerCell() && !circuit.has(axis))
        .filter(axis -> !axis.equals(Axes.OBSERVABLE))
        .filter(axis -> !(axis.equals(Axes.ERROR_RATE) && isCalibrated(circuit)));
  }

  private static boolean isSimulated(Point circuit) {
    return !circuit.get(Axes.ENGINE).equals(Engines.NONE.name());
  }

  private boolean isCalibrated(Point circuit) {
    return device(circuit).calibration().isPresent();
  }

  private <T> List<Point> along(Axis<T> axis, List<Point> points) {
    List<@Nullable T> values = values(axis);
    List<Point> product = new ArrayList<>();
    for (Point point : points) {
      values.forEach(value -> product.add(point.with(axis, value)));
    }
    return product;
  }
}
