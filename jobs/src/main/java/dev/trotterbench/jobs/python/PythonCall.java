package dev.trotterbench.jobs.python;

import com.fasterxml.jackson.databind.JsonNode;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.device.DeviceReader;
import dev.trotterbench.formats.HamiltonianReader;
import dev.trotterbench.formats.PackedTerms;
import dev.trotterbench.formats.ReadOptions;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.CompilerCommand;
import dev.trotterbench.workbench.grid.Key;
import dev.trotterbench.workbench.grid.Setting;
import dev.trotterbench.workbench.grid.Settings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One call from Python. Its keywords are taken as the command line takes flags, and its objects are
 * read as files are, so that the checks, the messages and the rows are the same.
 */
final class PythonCall implements AutoCloseable {
  private final JsonNode message;
  private final Caller caller;
  private final List<PythonFunction> functions = new ArrayList<>();

  PythonCall(JsonNode message, Caller caller) {
    this.message = message;
    this.caller = caller;
  }

  String name() {
    return message.path("call").asText();
  }

  Caller caller() {
    return caller;
  }

  /** An argument that is no config key. */
  JsonNode get(String name) {
    return message.path(name);
  }

  /** Null if it was not given. */
  @Nullable String text(String name) {
    return get(name).textValue();
  }

  boolean namesCompiler() {
    return !get("functions").isEmpty() || flags().containsKey(Axes.COMPILER.key());
  }

  /** Takes these keys and the Hamiltonians. Another is refused, unless a config file has it. */
  Settings settings(List<Key> keys) throws IOException {
    Map<Key, Setting> flags = flags();
    List<Key> taken = Stream.concat(keys.stream(), Stream.of(Key.HAMILTONIANS)).toList();
    for (Key key : flags.keySet()) {
      if (!taken.contains(key)) {
        throw new BadInputException(name() + ": has no use for the key '" + key.configName() + "'");
      }
    }
    Settings settings =
        new Settings(text("config"), flags, get("allow_commands").asBoolean(), caller::warn)
            .keepOnly(taken);
    for (JsonNode operator : get("operators")) {
      enterOperator(operator, settings);
    }
    for (JsonNode machine : get("machines")) {
      String name = machine.path("name").asText();
      settings.holding(name, DeviceReader.read(name, content(machine), caller::warn));
    }
    for (JsonNode given : get("functions")) {
      PythonFunction function = PythonFunction.of(given.path("name").asText(), caller);
      functions.add(function);
      settings.against(
          CompilerCommand.inMemory(function.label(), given.path("version").asText(), function));
    }
    return settings;
  }

  private void enterOperator(JsonNode operator, Settings settings) {
    String name = operator.path("name").asText();
    boolean isObservable = operator.path("is_observable").asBoolean();
    Map<String, String> reading = settings.reading();
    reading.keySet().removeAll(List.of("encoding", "decimal", "dataset"));
    if (operator.path("has_own_order").asBoolean()) {
      reading.remove("qubit-order");
    }
    if (isObservable) {
      reading.remove("qubits");
    }
    ReadOptions options = ReadOptions.of(reading);
    NamedHamiltonian read =
        operator.has("text")
            ? HamiltonianReader.read(name, content(operator), options, caller::warn).get(0)
            : new PackedTerms(
                    operator.path("qubits").asLong(),
                    bytes(operator.path("coefficients")).asDoubleBuffer(),
                    bytes(operator.path("letters")).asLongBuffer())
                .read(name, options, caller::warn);
    if (isObservable) {
      settings.observing(name, read.hamiltonian());
    } else {
      settings.holding(name, List.of(read.renamed(name)));
    }
  }

  private static ByteBuffer bytes(JsonNode base64) {
    return ByteBuffer.wrap(Base64.getDecoder().decode(base64.asText()))
        .order(ByteOrder.LITTLE_ENDIAN);
  }

  private static InputStream content(JsonNode file) {
    return new ByteArrayInputStream(file.path("text").asText().getBytes(StandardCharsets.UTF_8));
  }

  private Map<Key, Setting> flags() {
    Map<Key, Setting> flags = new HashMap<>();
    for (Map.Entry<String, JsonNode> keyword : get("keywords").properties()) {
      Key key = key(keyword.getKey());
      List<String> values = new ArrayList<>();
      keyword.getValue().forEach(value -> values.add(value.asText()));
      if (flags.put(key, new Setting("--" + key.flagName(), values)) != null) {
        throw new BadInputException(name() + ": the key '" + key.configName() + "' is given twice");
      }
    }
    return flags;
  }

  private Key key(String keyword) {
    return Key.all().stream()
        .filter(key -> keyword.replace('_', '-').equals(key.singular()))
        .findFirst()
        .orElseGet(() -> Key.named(keyword, name()));
  }

  @Override
  public void close() {
    functions.forEach(PythonFunction::close);
  }
}
