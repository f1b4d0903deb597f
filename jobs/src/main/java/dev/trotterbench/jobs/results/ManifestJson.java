package dev.trotterbench.jobs.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Json;
import dev.trotterbench.workbench.files.Location;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** A manifest's file format. */
final class ManifestJson {

  private ManifestJson() {}

  static Manifest read(Location file) throws IOException {
    byte[] bytes = file.read();
    try {
      JsonNode tree = Json.MAPPER.readTree(bytes);
      int version = tree.path("format_version").asInt();
      if (version > Manifest.FORMAT_VERSION) {
        throw new BadInputException(
            "%s: format version %d needs a newer trotterbench; this one reads up to %d"
                .formatted(file, version, Manifest.FORMAT_VERSION));
      }
      if (version == 1 && tree instanceof ObjectNode fields) {
        List.of("inputs", "versions", "device_edges").forEach(fields::putObject);
      }
      if (tree instanceof ObjectNode fields) {
        fields.putIfAbsent("readings", fields.objectNode());
      }
      return Optional.ofNullable(Json.MAPPER.treeToValue(tree, Manifest.class))
          .orElseThrow(IOException::new);
    } catch (IOException e) {
      throw new BadInputException(
          file
              + ": damaged, or not a manifest; move it away and repeat the run or import that wrote it, which keeps the stored rows",
          e);
    }
  }
}
