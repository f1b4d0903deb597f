package dev.trotterbench.jobs.hardware;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;

/**
 * Qiskit's Sampler, tket and Cirq save their shots with eight bits to a byte, the highest first.
 * This counts them by bit string, with bit 0 at the end where the tool itself prints it.
 */
final class PackedShots {
  /** NumPy's header for a table of bytes that has a row for each shot. */
  private static final Pattern NPY_HEADER =
      Pattern.compile(
          "'descr': '\\|u1', 'fortran_order': (True|False), 'shape': \\((?:1, )*(\\d{1,9}), (\\d{1,9})\\)");

  private static final Pattern NUMBERED_KEY = Pattern.compile("(.*\\D)?(\\d{1,6})\\]?");
  private static final int MAX_BITS = 100_000;
  private static final int BYTES_PER_OUTCOME = 100;

  private final Map<String, Double> counts = new HashMap<>();
  private final int bits;

  private PackedShots(int bits) {
    if (bits < 1 || bits > MAX_BITS) {
      throw new CountsFault("a shot must have from 1 to " + MAX_BITS + " bits");
    }
    this.bits = bits;
  }

  /** Qiskit's BitArray, as RuntimeEncoder writes it: a NumPy file, deflated and in Base64. */
  static Map<String, Double> ofBitArray(JsonNode register) {
    PackedShots shots = new PackedShots(register.path("num_bits").asInt());
    byte[] npy = inflated(register.path("array").path("__value__").asText());
    String start = new String(npy, 0, Math.min(npy.length, 1024), StandardCharsets.ISO_8859_1);
    Matcher header = NPY_HEADER.matcher(start);
    if (!header.find()) {
      throw new CountsFault(
          "its BitArray is not the shots of one circuit with one set of parameters");
    }
    int count = Integer.parseInt(header.group(2));
    int width = Integer.parseInt(header.group(3));
    int data = start.indexOf('\n', header.end()) + 1;
    if (width != (shots.bits + 7) / 8 || npy.length != data + (long) count * width) {
      throw damaged();
    }
    boolean byColumns = header.group(1).equals("True");
    int padding = 8 * width - shots.bits;
    for (int shot = 0; shot < count; shot++) {
      int first = data + (byColumns ? shot : shot * width);
      int stride = byColumns ? count : 1;
      shots.add(bit -> isSet(npy[first + (bit + padding) / 8 * stride], bit + padding), 1);
    }
    return shots.counts;
  }

  /** tket's BackendResult.to_dict(), whose "bits" name the columns of each row. */
  static Map<String, Double> ofTket(JsonNode result) {
    PackedShots shots = new PackedShots(result.path("bits").size());
    Map<String, Integer> columnOfName = new HashMap<>();
    result
        .path("bits")
        .forEach(
            bit ->
                columnOfName.put(bit.path(0).asText() + bit.path(1).asText(), columnOfName.size()));
    String register = result.path("bits").path(0).path(0).asText();
    int[] columns =
        IntStream.range(0, shots.bits)
            .map(bit -> columnOfName.getOrDefault(register + "(" + bit + ")", -1))
            .toArray();
    if (IntStream.of(columns).anyMatch(column -> column < 0)) {
      throw new CountsFault("its 'bits' must be those of one register, numbered from 0");
    }
    if (result.has("shots")) {
      result.path("shots").path("array").forEach(row -> shots.addRow(row, columns, 1));
    } else {
      for (JsonNode entry : result.path("counts")) {
        shots.addRow(
            entry.path("outcome").path("array").path(0),
            columns,
            CountsForms.weight("count", entry.path("count")));
      }
    }
    return shots.counts;
  }

  /** cirq.to_json of a result: one key for all bits, or a key such as c_0 for each. */
  static Map<String, Double> ofCirq(JsonNode result) {
    List<JsonNode> records =
        inOrder(result.path(result.has("records") ? "records" : "measurements"));
    JsonNode shape = records.get(0).path("shape");
    int count = shape.path(0).asInt();
    int width = shape.path(shape.size() - 1).asInt();
    if ((records.size() > 1 && width != 1) || (shape.size() == 3 && shape.path(1).asInt() != 1)) {
      throw new CountsFault(
          "each bit must be measured once, under one key or under a key for each");
    }
    PackedShots shots = new PackedShots(records.size() * width);
    List<byte[]> packed = new ArrayList<>();
    for (JsonNode record : records) {
      String digits = record.path("packed_digits").asText();
      if (!record.path("shape").equals(shape)
          || digits.length() != ((long) count * width + 7) / 8 * 2
          || !digits.chars().allMatch(HexFormat::isHexDigit)) {
        throw damaged();
      }
      packed.add(HexFormat.of().parseHex(digits));
    }
    for (int shot = 0; shot < count; shot++) {
      int first = shot * width;
      shots.add(
          bit -> isSet(packed.get(bit / width)[(first + bit % width) / 8], first + bit % width), 1);
    }
    return shots.counts;
  }

  private static List<JsonNode> inOrder(JsonNode records) {
    if (records.size() == 1) {
      return List.of(records.elements().next());
    }
    SortedMap<Integer, JsonNode> byBit = new TreeMap<>();
    for (Map.Entry<String, JsonNode> record : records.properties()) {
      Matcher key = NUMBERED_KEY.matcher(record.getKey());
      if (key.matches()) {
        byBit.put(Integer.parseInt(key.group(2)), record.getValue());
      }
    }
    if (byBit.isEmpty() || byBit.size() < records.size() || byBit.lastKey() >= byBit.size()) {
      throw new CountsFault(
          "expected Cirq's result, with one measurement key or with keys numbered from 0, such as c_0");
    }
    return List.copyOf(byBit.values());
  }

  private void addRow(JsonNode row, int[] columns, double count) {
    String[] parts = row.asText().replaceAll("[()]", "").split(",", -1);
    if (parts.length != (bits + 7) / 8
        || !Stream.of(parts).allMatch(part -> part.matches("1?\\d?\\d|2[0-4]\\d|25[0-5]"))) {
      throw damaged();
    }
    add(bit -> isSet(Integer.parseInt(parts[columns[bit] / 8]), columns[bit]), count);
  }

  private void add(IntPredicate isOneFromTheLeft, double count) {
    StringBuilder outcome = new StringBuilder(bits);
    for (int place = 0; place < bits; place++) {
      outcome.append(isOneFromTheLeft.test(place) ? '1' : '0');
    }
    counts.merge(outcome.toString(), count, Double::sum);
    if ((long) counts.size() * (BYTES_PER_OUTCOME + bits) > CountsReader.MAX_BYTES) {
      throw new CountsFault("unpacked, " + CountsReader.tooLarge());
    }
  }

  private static boolean isSet(int packed, int place) {
    return (packed >> (7 - place % 8) & 1) == 1;
  }

  private static byte[] inflated(String base64) {
    try (InputStream in =
        new InflaterInputStream(new ByteArrayInputStream(Base64.getMimeDecoder().decode(base64)))) {
      byte[] bytes = in.readNBytes(CountsReader.MAX_BYTES + 1);
      if (bytes.length > CountsReader.MAX_BYTES) {
        throw new CountsFault("unpacked, " + CountsReader.tooLarge());
      }
      return bytes;
    } catch (IOException | IllegalArgumentException e) {
      throw new CountsFault(
          "its BitArray is damaged, or was not saved by Qiskit's RuntimeEncoder", e);
    }
  }

  private static CountsFault damaged() {
    return new CountsFault(
        "its packed shots are damaged: they do not have the size that it states");
  }
}
