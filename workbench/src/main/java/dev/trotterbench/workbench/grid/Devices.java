package dev.trotterbench.workbench.grid;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.device.Device;
import dev.trotterbench.device.DeviceReader;
import dev.trotterbench.device.Machine;
import dev.trotterbench.device.Topology;
import dev.trotterbench.workbench.files.Location;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The devices of a grid: topologies by their names, and machines by their files. */
final class Devices {
  static final String ALL_TO_ALL = Topology.ALL_TO_ALL.label();

  private Devices() {}

  /** What each item is called in the rows. */
  static List<String> labels(Setting typed) {
    return typed.split().values().stream().map(Devices::label).distinct().toList();
  }

  static Map<String, Device> read(
      Setting typed, Map<String, Machine> held, Consumer<String> warnings) {
    Map<String, Device> devices = new HashMap<>();
    for (String item : new LinkedHashSet<>(typed.without(ALL_TO_ALL).values())) {
      Device device =
          Topology.named(item)
              .<Device>map(topology -> topology)
              .or(() -> Optional.ofNullable(held.get(item)))
              .orElseGet(() -> readFile(item, typed, warnings));
      boolean isReserved = device instanceof Machine && Topology.named(device.label()).isPresent();
      if (devices.put(label(item), device) != null || isReserved) {
        throw typed.refusal("two devices would be called '" + label(item) + "'; rename " + item);
      }
    }
    return devices;
  }

  private static String label(String item) {
    return Topology.named(item).map(Topology::label).orElseGet(() -> DeviceReader.label(item));
  }

  private static Machine readFile(String item, Setting typed, Consumer<String> warnings) {
    Location file = Location.of(item);
    try {
      if (!file.exists()) {
        throw typed.refusal(
            "'" + item + "' is no file, and none of all-to-all, line, ring, square, heavy-hex");
      }
      try (InputStream in = file.open()) {
        return DeviceReader.read(item, in, warnings);
      }
    } catch (IOException e) {
      throw new BadInputException(file.describe(e), e);
    }
  }
}
