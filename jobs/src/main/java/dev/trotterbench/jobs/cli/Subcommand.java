package dev.trotterbench.jobs.cli;

import dev.trotterbench.workbench.grid.Key;
import dev.trotterbench.workbench.grid.Setting;
import dev.trotterbench.workbench.grid.Settings;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** What commands share: their two streams, and flags made from the grid's keys. */
abstract class Subcommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  PrintWriter out() {
    return commandLine().getOut();
  }

  Messages messages() {
    return new Messages(commandLine().getErr());
  }

  /** The grid flags that were given. */
  Map<Key, Setting> flags() {
    Map<Key, Setting> flags = new HashMap<>();
    for (Key key : Key.all()) {
      OptionSpec option = commandLine().getParseResult().matchedOption(key.flagName());
      if (option != null) {
        List<String> typed = option.stringValues();
        boolean adds = key.kind() != Key.Kind.VALUE && key.kind() != Key.Kind.OPTIONAL_VALUE;
        flags.put(
            key,
            new Setting(
                "--" + key.flagName(), adds ? typed : List.of(typed.get(typed.size() - 1))));
      }
    }
    return flags;
  }

  /** The Hamiltonians are the command's arguments, and those of its flag. */
  Settings settings(@Nullable String config, List<String> sources) {
    Map<Key, Setting> flags = flags();
    if (!sources.isEmpty()) {
      flags.merge(
          Key.HAMILTONIANS,
          new Setting("FILE", sources),
          (flag, arguments) ->
              new Setting(
                  flag.origin(), Stream.concat(sources.stream(), flag.values().stream()).toList()));
    }
    return new Settings(
        config,
        flags,
        commandLine().getParseResult().hasMatchedOption(GridFlags.ALLOW_COMMANDS),
        messages()::warning);
  }

  /** For the commands that have no use for the default Hamiltonians. */
  Settings settingsWithInput(@Nullable String config, List<String> sources) {
    if (config == null && sources.isEmpty() && !flags().containsKey(Key.HAMILTONIANS)) {
      throw new CommandLine.ParameterException(commandLine(), "Missing required parameter: 'FILE'");
    }
    return settings(config, sources);
  }

  private CommandLine commandLine() {
    return Objects.requireNonNull(spec).commandLine();
  }
}
