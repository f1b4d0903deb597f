package dev.trotterbench.jobs.cli;

import dev.trotterbench.workbench.advice.Advisor;
import dev.trotterbench.workbench.grid.AdviceKeys;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Key;
import dev.trotterbench.workbench.grid.Setting;
import dev.trotterbench.workbench.plan.SoleCircuit;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives a command a flag for each of the keys that it takes. */
abstract class GridFlags implements CommandLine.IModelTransformer {
  static final String ALLOW_COMMANDS = "--allow-commands";

  private static final String DEFAULT_DIAMOND_TARGET = "0.1";

  abstract List<Key> keys();

  @Override
  public CommandSpec transform(CommandSpec command) {
    keys().forEach(key -> command.addOption(option(key)));
    if (this instanceof All) {
      command.addOption(
          OptionSpec.builder(ALLOW_COMMANDS)
              .type(boolean.class)
              .description("Let the config file start the programs of its key 'compiler'.")
              .build());
    }
    return command;
  }

  String label(Key key) {
    return key.kind() == Key.Kind.LIST ? key.label() + "[,...]" : key.label();
  }

  String help(Key key) {
    return key.help();
  }

  @Nullable String byDefault(Key key) {
    return key.byDefault();
  }

  private OptionSpec option(Key key) {
    String[] names =
        Stream.concat(Stream.of(key.flagName()), Stream.ofNullable(key.singular()))
            .map(name -> "--" + name)
            .toArray(String[]::new);
    String byDefault = byDefault(key);
    OptionSpec.Builder option =
        OptionSpec.builder(names)
            .type(String[].class)
            .paramLabel(label(key))
            .description(help(key) + (byDefault == null ? "." : " (" + byDefault + ")."));
    return switch (key.kind()) {
      case WORDS -> option.arity("1..*").build();
      case OPTIONAL_VALUE -> option.arity("0..1").preprocessor(GridFlags::takeOnlyNumber).build();
      default -> option.arity("1").build();
    };
  }

  /** Gives the flag its default unless a number follows, so that a file after it stays a file. */
  @SuppressWarnings("JdkObsolete") // The stack is picocli's.
  private static boolean takeOnlyNumber(
      Stack<String> words, CommandSpec command, ArgSpec flag, Map<String, Object> parsed) {
    boolean attached = "=".equals(parsed.get("separator"));
    if (!attached
        && (words.isEmpty()
            || !(Setting.isNumber(words.peek())
                || words.peek().matches("[\\d.]+[,:;][\\d.,:;]*")))) {
      words.push(DEFAULT_DIAMOND_TARGET);
    }
    return false;
  }

  static final class All extends GridFlags {
    @Override
    List<Key> keys() {
      return Key.all();
    }
  }

  static final class Compile extends GridFlags {
    @Override
    List<Key> keys() {
      return SoleCircuit.KEYS;
    }

    @Override
    String label(Key key) {
      return key.label();
    }

    @Override
    @Nullable String byDefault(Key key) {
      if (key.equals(Axes.ERROR_RATE.key())) {
        return "only for --drop-budget auto";
      }
      return key.equals(Axes.ORDERING.key()) ? SoleCircuit.DEFAULT_ORDERING : key.byDefault();
    }
  }

  static final class Advise extends GridFlags {
    @Override
    List<Key> keys() {
      return AdviceKeys.ALL;
    }

    @Override
    String label(Key key) {
      return AdviceKeys.SINGLE.stream().anyMatch(axis -> axis.key().equals(key))
          ? key.label()
          : super.label(key);
    }

    @Override
    String help(Key key) {
      return key.equals(Axes.EFFORT.key()) ? "How hard to search, 1 to 1000" : key.help();
    }

    @Override
    @Nullable String byDefault(Key key) {
      if (key.equals(Axes.ERROR_RATE.key())) {
        return Double.toString(Advisor.DEFAULT_ERROR_RATE);
      }
      if (key.equals(Axes.STATE.key())) {
        return key.byDefault() + "; zeros with observables";
      }
      return AdviceKeys.SEARCHED.stream().anyMatch(axis -> axis.key().equals(key))
          ? "searched for"
          : key.byDefault();
    }
  }

  static final class Convert extends GridFlags {
    @Override
    List<Key> keys() {
      return Key.READING;
    }
  }
}
