package dev.trotterbench.workbench.grid;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.compiler.Target;
import dev.trotterbench.device.Device;
import dev.trotterbench.device.Machine;
import dev.trotterbench.device.Topology;
import dev.trotterbench.formula.Magnitudes;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.workbench.engines.Engines;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
    inputs = settings.inputs();
    hamiltonians = inputs.stream().map(SourcedHamiltonian::named).toList();
    hamiltonians.forEach(this::checkMagnitudes);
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

  /** A circuit's cells. With no engine, the circuit is its own only cell. */
  public List<Point> cells(Point circuit) {
    List<Point> cells = List.of(circuit);
    for (Axis<?> axis : cellAxes(circuit).toList()) {
      cells = along(axis, cells);
    }
    return cells;
  }

  public long cellCount() {
    long cells = 0;
    for (Point circuit : circuits) {
      int served =
          circuit.find(Axes.COMPILER).map(files::get).map(Map::size).orElse(hamiltonians.size());
      cells +=
          cellAxes(circuit).mapToLong(axis -> values(axis).size()).reduce(served, (a, b) -> a * b);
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
    boolean simulated = !circuit.get(Axes.ENGINE).equals(Engines.NONE.name());
    return Axes.all().stream()
        .filter(axis -> simulated && axis.isPerCell() && !circuit.has(axis))
        .filter(axis -> !(axis.equals(Axes.ERROR_RATE) && isCalibrated(circuit)));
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
