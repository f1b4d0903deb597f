package dev.trotterbench.workbench.grid;

import dev.trotterbench.common.BadInputException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A setting that users give, as a config key or as a flag. The keys that say what to read are here,
 * and {@link Axes} has the others.
 *
 * @param singular another name for the flag, which reads better with one value
 * @param label what stands for the value in the help
 * @param byDefault what is taken when the setting is not given, as a user would type it
 */
public record Key(
    String configName,
    @Nullable String singular,
    Kind kind,
    String label,
    String help,
    @Nullable String byDefault) {

  /** What a key's value looks like. */
  public enum Kind {
    /** Several words, which may hold commas. */
    WORDS,
    /** One word for each time that the flag is given. */
    REPEATED,
    /** Values separated by commas. */
    LIST,
    VALUE,
    /** A number that the flag may leave out. */
    OPTIONAL_VALUE
  }

  public static final Key HAMILTONIANS =
      new Key(
          "hamiltonians",
          "hamiltonian",
          Kind.WORDS,
          "SUITE|FILE|DIR|GLOB",
          "Where the Hamiltonians come from",
          "paper");

  static final Key CIRCUITS =
      new Key(
          "circuits",
          "circuit",
          Kind.WORDS,
          "FILE|DIR",
          "Other compilers' circuits, as NAME.LABEL.qasm for the Hamiltonian NAME",
          null);

  static final Key COMPILER_VERSION =
      new Key(
          "compiler_version",
          null,
          Kind.REPEATED,
          "[LABEL=]TEXT",
          "Change it to compute a compiler's cells again, after a change that its command's files do not show",
          null);

  static final Key KEEP_ALIVE =
      list("keep_alive", "LABEL", "The compilers whose programs take one job after another");

  static final Key COMPILER_TIMEOUT =
      value(
              "compiler_timeout",
              "S",
              "The seconds that a compiler's program may take for one circuit")
          .orElse("600");

  static final Key ENCODING =
      value("encoding", "CHARSET", "The encoding of files that do not mark theirs");

  /** How an outside compiler's program is run. */
  public static final List<Key> FOR_PROGRAMS = List.of(KEEP_ALIVE, COMPILER_TIMEOUT);

  /** The keys that are handed to the Hamiltonian reader. */
  public static final List<Key> READING =
      List.of(
          value("qubit_order", "right|left", "Which end of a label such as XIZ is qubit 0 (right)"),
          value("mapping", "jw|bk|parity", "The fermion-to-qubit mapping (jw)"),
          value("active_space", "ELECTRONS,ORBITALS", "The active space of a molecule (all)"),
          value("electrons", "N", "The electron count, for the hartree-fock state"),
          value("qubits", "N", "The width, where a file's terms leave the last qubits out"),
          ENCODING,
          value("decimal", "point|comma", "The decimal sign, where a file is ambiguous"),
          value("dataset", "GLOB", "Which Hamiltonians of an HDF5 or zip file to take (all)"));

  public static Key list(String configName, String label, String help) {
    return new Key(configName, null, Kind.LIST, label, help, null);
  }

  public static Key value(String configName, String label, String help) {
    return new Key(configName, null, Kind.VALUE, label, help, null);
  }

  public static List<Key> all() {
    return Stream.of(
            Stream.of(HAMILTONIANS),
            Axes.all().stream().map(Axis::key),
            Stream.of(COMPILER_VERSION, KEEP_ALIVE, COMPILER_TIMEOUT, CIRCUITS),
            READING.stream())
        .flatMap(keys -> keys)
        .toList();
  }

  /** The key, in any case and with hyphens or underscores. A refusal begins with the place. */
  public static Key named(String typed, String place) {
    String name = typed.strip().toLowerCase(Locale.ROOT).replace('-', '_');
    List<String> known = all().stream().map(Key::configName).toList();
    if (!known.contains(name)) {
      throw new BadInputException(
          "%s: unknown key '%s'%s"
              .formatted(
                  place,
                  name,
                  Spelling.suggestion(name, known)
                      .orElse("; choose from " + String.join(", ", known))));
    }
    return all().get(known.indexOf(name));
  }

  Key or(String singularName) {
    return new Key(configName, singularName, kind, label, help, byDefault);
  }

  Key orElse(String typed) {
    return new Key(configName, singular, kind, label, help, typed);
  }

  public String flagName() {
    return configName.replace('_', '-');
  }
}
