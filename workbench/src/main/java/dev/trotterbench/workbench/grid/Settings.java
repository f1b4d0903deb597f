package dev.trotterbench.workbench.grid;

import dev.trotterbench.device.Device;
import dev.trotterbench.device.Machine;
import dev.trotterbench.device.Topology;
import dev.trotterbench.formats.ReadOptions;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.propagation.Precision;
import dev.trotterbench.workbench.files.Location;
import dev.trotterbench.workbench.rows.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a user asked for. Flags override the config file, which overrides the defaults. */
public final class Settings {
  private final Map<Key, Setting> given = new HashMap<>();
  private final Map<Axis<?>, List<?>> parsed = new HashMap<>();
  private final Map<String, CompilerCommand> supplied = new LinkedHashMap<>();
  private final Consumer<String> warnings;
  private final boolean mayStartPrograms;
  private @Nullable List<SourcedHamiltonian> inputs;
  private @Nullable Map<String, Device> devices;
  private final Map<String, Hamiltonian> observablesInMemory = new LinkedHashMap<>();
  private @Nullable Observables observables;
  private final Map<String, List<NamedHamiltonian>> heldHamiltonians = new HashMap<>();
  private final Map<String, Machine> heldMachines = new HashMap<>();
  private Precision precision = Precision.AUTO;

  public Settings(@Nullable String configFile, Map<Key, Setting> flags, Consumer<String> warnings) {
    this(configFile, flags, false, warnings);
  }

  /** A config file may come from anyone, so the commands in it run only if they are allowed. */
  public Settings(
      @Nullable String configFile,
      Map<Key, Setting> flags,
      boolean allowCommands,
      Consumer<String> warnings) {
    this.warnings = warnings;
    if (configFile != null) {
      String encoding =
          Optional.ofNullable(flags.get(Key.ENCODING)).map(Setting::single).orElse(null);
      given.putAll(ConfigFile.read(Location.of(configFile), encoding, warnings));
    }
    mayStartPrograms = allowCommands || flags.containsKey(Axes.COMPILER.key());
    given.putAll(flags);
  }

  /** For Hamiltonians in memory. All else has its default until it is set. */
  public static Settings of(NamedHamiltonian... hamiltonians) {
    Settings settings = new Settings(null, Map.of(), warning -> {});
    settings.inputs =
        SourcedHamiltonian.withDistinctNames(
            Stream.of(hamiltonians)
                .map(named -> new SourcedHamiltonian(named.name(), named))
                .toList());
    return settings;
  }

  /** A copy that holds what a grid has read, so that it reads and warns of nothing again. */
  Settings holding(
      List<SourcedHamiltonian> hamiltonians,
      Map<String, Device> targets,
      Map<String, CompilerCommand> commands,
      Observables asked) {
    Settings copy = new Settings(null, given, warning -> {});
    copy.given.remove(Axes.COMPILER.key());
    copy.parsed.put(Axes.DEVICE, values(Axes.DEVICE));
    copy.supplied.putAll(commands);
    copy.inputs = hamiltonians;
    copy.devices = targets;
    copy.observables = asked;
    copy.precision = precision;
    return copy;
  }

  /** Takes devices from memory, in place of those that were named. */
  public Settings on(Device... targets) {
    devices =
        Stream.of(targets)
            .filter(device -> device != Topology.ALL_TO_ALL)
            .collect(Collectors.toMap(Device::label, device -> device));
    parsed.put(
        Axes.DEVICE,
        Stream.of(targets)
            .map(device -> device == Topology.ALL_TO_ALL ? null : device.label())
            .toList());
    return this;
  }

  /** Lets a name among the Hamiltonians stand for these, in place of a file or a suite. */
  public Settings holding(String name, List<NamedHamiltonian> hamiltonians) {
    heldHamiltonians.put(name, hamiltonians);
    return this;
  }

  /** Lets a file's name among the devices stand for this machine. */
  public Settings holding(String fileName, Machine machine) {
    heldMachines.put(fileName, machine);
    return this;
  }

  /** Enters a compiler from memory, in place of any that was named with its label. */
  public Settings against(CompilerCommand compiler) {
    supplied.put(compiler.label(), compiler);
    return this;
  }

  /** Adds an observable from memory, after those that {@link Axes#OBSERVABLE} names. */
  public Settings observing(String label, Hamiltonian observable) {
    observablesInMemory.put(label, observable);
    return this;
  }

  /** How hard propagation tries. A number on {@link Axes#CUTOFF} overrules its cutoff. */
  public Settings within(Precision other) {
    precision = other;
    return this;
  }

  /** Sets an axis. Its values are checked as typed ones are. */
  public <T> Settings with(Axis<T> axis, List<T> values) {
    given.put(
        axis.key(),
        new Setting(axis.key().configName(), values.stream().map(String::valueOf).toList()));
    parsed.remove(axis);
    return this;
  }

  /** Narrows the methods' axes to the values of one place. The compilers stay as they are. */
  public Settings at(Point place) {
    for (Axis<?> axis : Axes.all()) {
      if (axis.role() == Axis.Role.METHOD && !axis.equals(Axes.COMPILER)) {
        given.remove(axis.key());
        parsed.remove(axis);
        place
            .find(axis)
            .map(String::valueOf)
            .or(axis::nullWord)
            .ifPresent(word -> orElse(axis.key(), word));
      }
    }
    return this;
  }

  /** Forgets all keys but these, for a command that has no use for the rest of a config file. */
  public Settings keepOnly(List<Key> keys) {
    given.keySet().retainAll(keys);
    return this;
  }

  /** Gives a key another default. */
  public Settings orElse(Key key, String value) {
    given.putIfAbsent(key, new Setting(key.configName(), List.of(value)));
    return this;
  }

  /** Whether a flag or the config file has the key. */
  public boolean has(Key key) {
    return given.containsKey(key);
  }

  void warn(String message) {
    warnings.accept(message);
  }

  public Grid grid() {
    if (given.containsKey(Axes.DIAMOND_TARGET.key()) && !values(Axes.STEPS).equals(List.of(1))) {
      throw find(Axes.STEPS.key())
          .orElseThrow()
          .refusal("cannot be given with a diamond target, which searches for them");
    }
    Axes.all()
        .forEach(
            axis -> {
              values(axis);
              find(axis.key())
                  .filter(typed -> axis.column().type() == Column.Type.DOUBLE)
                  .flatMap(Setting::decimalCommaWarning)
                  .ifPresent(warnings);
            });
    return new Grid(this);
  }

  public List<NamedHamiltonian> hamiltonians() {
    return inputs().stream().map(SourcedHamiltonian::named).toList();
  }

  List<SourcedHamiltonian> inputs() {
    if (inputs != null) {
      return inputs;
    }
    return new Inputs(ReadOptions.of(reading()), heldHamiltonians, warnings)
        .load(find(Key.HAMILTONIANS).orElseThrow());
  }

  Observables observables() {
    if (observables != null) {
      return observables;
    }
    List<String> items =
        Stream.concat(
                values(Axes.OBSERVABLE).stream().flatMap(Stream::ofNullable),
                observablesInMemory.keySet().stream())
            .toList();
    Key key = Axes.OBSERVABLE.key();
    String origin = find(key).map(Setting::origin).orElse(key.configName());
    Map<String, String> reading = reading();
    // These two describe the Hamiltonian's file alone.
    reading.keySet().removeAll(List.of("qubits", "dataset"));
    return new Observables(
        new Setting(origin, items), observablesInMemory, ReadOptions.of(reading), warnings);
  }

  Precision precision() {
    Double cutoff = values(Axes.CUTOFF).get(0);
    return cutoff == null
        ? precision
        : new Precision(cutoff, precision.tolerance(), precision.work(), precision.bytes());
  }

  /** The keys for {@link ReadOptions}, in a map that the caller may change. */
  public Map<String, String> reading() {
    Map<String, String> reading = new HashMap<>();
    for (Key key : Key.READING) {
      find(key).ifPresent(typed -> reading.put(key.flagName(), String.join(",", typed.values())));
    }
    return reading;
  }

  Map<String, Device> devices() {
    return devices != null
        ? devices
        : Devices.read(find(Axes.DEVICE.key()).orElseThrow(), heldMachines, warnings);
  }

  Map<String, CompilerCommand> commands() {
    Setting commands = given.get(Axes.COMPILER.key());
    if (commands != null && !mayStartPrograms && CompilerCommand.namesPrograms(commands)) {
      throw commands.refusal(
          "a config file starts programs only with --allow-commands; read them first");
    }
    Setting timeout = find(Key.COMPILER_TIMEOUT).orElseThrow();
    double seconds =
        new Setting(timeout.origin(), List.of(timeout.single()))
            .numbers("seconds above 0", limit -> limit > 0)
            .get(0);
    Map<String, CompilerCommand> all = new LinkedHashMap<>();
    if (commands != null) {
      all.putAll(
          CompilerCommand.parse(
              commands, find(Key.COMPILER_VERSION), find(Key.KEEP_ALIVE), seconds));
    }
    all.putAll(supplied);
    return all;
  }

  Map<String, Map<String, CircuitFile>> circuitFiles(List<NamedHamiltonian> hamiltonians) {
    Setting sources = given.get(Key.CIRCUITS);
    if (sources == null) {
      return Map.of();
    }
    Map<String, Map<String, CircuitFile>> files =
        new CircuitFiles(hamiltonians, warnings).read(sources);
    for (String label : commands().keySet()) {
      if (files.containsKey(label)) {
        throw sources.refusal("the label '" + label + "' is that of a --compiler too");
      }
    }
    return files;
  }

  <T> List<@Nullable T> values(Axis<T> axis) {
    List<@Nullable T> values = new ArrayList<>();
    parsed
        .computeIfAbsent(axis, unparsed -> axis.values(given.get(axis.key())))
        .forEach(value -> values.add(axis.cast(value)));
    return values;
  }

  Map<String, List<String>> asTyped() {
    Map<String, List<String>> typed = new LinkedHashMap<>();
    for (Key key : Key.all()) {
      find(key)
          .map(setting -> key.kind() == Key.Kind.LIST ? setting.split() : setting)
          .ifPresent(setting -> typed.put(key.configName(), setting.values()));
    }
    return typed;
  }

  private Optional<Setting> find(Key key) {
    return Optional.ofNullable(given.get(key)).or(() -> Setting.byDefault(key));
  }
}
