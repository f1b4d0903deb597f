package dev.trotterbench.device;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Json;
import dev.trotterbench.common.TextDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Reads a machine from IBM's backend properties or from our own short JSON, told apart by content.
 */
public final class DeviceReader {
  static final int MAX_QUBITS = 2_000;
  private static final int MOST_BYTES = 32 << 20;

  /** A list of short edges takes about thirty times its text in memory. */
  private static final int MAX_BYTES =
      (int) Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 64);

  private static final ObjectReader JSON =
      Json.lenient(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .with(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private DeviceReader() {}

  /** What a file's machine is called: the last part of the name, less its extension. */
  public static String label(String fileName) {
    return fileName.replaceFirst("(?s).*/", "").replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  public static Machine read(String fileName, InputStream in, Consumer<String> warnings)
      throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new BadInputException(
          "%s: a device's file may hold at most %s MiB%s"
              .formatted(
                  fileName, MAX_BYTES >> 20, MAX_BYTES < MOST_BYTES ? " with this heap" : ""));
    }
    JsonPlace root =
        new JsonPlace(fileName, "", parse(fileName, TextDecoder.decode(fileName, bytes, null)));
    JsonPlace qubits = root.get("qubits");
    if (qubits.isAbsent()) {
      throw root.refusal(
          "not a device: expected IBM's backend properties, or an object with \"qubits\" and \"edges\"");
    }
    return qubits.node().isArray() && (qubits.node().path(0).isArray() || root.node().has("gates"))
        ? new BackendProperties(root, warnings).machine(label(fileName))
        : new MachineDescription(root).machine(label(fileName));
  }

  private static JsonNode parse(String fileName, String text) throws IOException {
    JsonParser parser = JSON.createParser(text);
    try (parser) {
      return Objects.requireNonNullElse(JSON.<JsonNode>readTree(parser), MissingNode.getInstance());
    } catch (JsonProcessingException e) {
      throw Json.refusal(
          fileName, parser, e, (said, column) -> cause(said) + " at column " + column);
    }
  }

  private static String cause(String said) {
    if (said.startsWith("Duplicate")) {
      return "a key is given twice";
    }
    return said.contains("'%'") ? "a percentage needs quotes, as in \"0.5%\"," : "not valid JSON";
  }
}
