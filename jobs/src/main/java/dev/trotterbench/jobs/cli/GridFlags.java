package dev.trotterbench.jobs.cli;

import dev.trotterbench.jobs.grid.Key;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives a command a flag for each of the keys that it takes. */
abstract class GridFlags implements CommandLine.IModelTransformer {
  private static final String DEFAULT_DIAMOND_TARGET = "0.1";

  /** The flags that read well in the singular, which is how {@code compile} shows them. */
  private static final Map<Key, String> SINGULAR =
      Map.of(
          Key.ORDERINGS, "--ordering",
          Key.SYNTHESES, "--synthesis",
          Key.COVERS, "--cover",
          Key.PATHS, "--path",
          Key.STATES, "--state",
          Key.ERROR_RATES, "--error-rate");

  abstract boolean takes(Key key);

  @Override
  public CommandSpec transform(CommandSpec command) {
    Arrays.stream(Key.values()).filter(this::takes).map(this::option).forEach(command::addOption);
    return command;
  }

  String label(Key key) {
    return key.kind() == Key.Kind.LIST ? key.label() + "[,...]" : key.label();
  }

  String description(Key key) {
    return key.description();
  }

  private OptionSpec option(Key key) {
    List<String> names = new ArrayList<>(List.of("--" + key.flagName()));
    Optional.ofNullable(SINGULAR.get(key)).ifPresent(names::add);
    OptionSpec.Builder option =
        OptionSpec.builder(names.toArray(String[]::new))
            .type(String[].class)
            .paramLabel(label(key))
            .description(description(key));
    return switch (key.kind()) {
      case INPUT -> option.arity("1..*").build();
      case OPTIONAL_VALUE -> option.arity("0..1").fallbackValue(DEFAULT_DIAMOND_TARGET).build();
      default -> option.arity("1").build();
    };
  }

  static final class Run extends GridFlags {
    @Override
    boolean takes(Key key) {
      return true;
    }
  }

  static final class Simulate extends GridFlags {
    @Override
    boolean takes(Key key) {
      return key != Key.HAMILTONIANS;
    }
  }

  static final class Compile extends GridFlags {
    private static final Set<Key> OF_SIMULATION =
        EnumSet.of(
            Key.HAMILTONIANS,
            Key.STATES,
            Key.ERROR_RATES,
            Key.SHOTS,
            Key.ENGINE,
            Key.EXPERIMENT,
            Key.DIAMOND_TARGET);

    @Override
    boolean takes(Key key) {
      return !OF_SIMULATION.contains(key);
    }

    @Override
    String label(Key key) {
      return key.label();
    }

    @Override
    String description(Key key) {
      return switch (key) {
        case ORDERINGS ->
            "The term ordering (" + CompileCommand.DEFAULT_ORDERING + "); see 'list'.";
        case TIME -> "The evolution time (1).";
        case STEPS -> "Trotter steps (1).";
        default -> key.description();
      };
    }
  }

  static final class Convert extends GridFlags {
    @Override
    boolean takes(Key key) {
      return key.kind() == Key.Kind.READING;
    }
  }
}
