package dev.trotterbench.qasm;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The gates that a file may use without defining them. Most are in standard-gates.qasm. */
final class StandardGates {
  /** hqslib1.inc declares it, and neither that file nor tket says what it does. */
  static final Set<String> OPAQUE = Set.of("Rxxyyzz_zphase");

  /** hqslib1.inc gives these other matrices than Qiskit does. */
  static final Set<String> OTHERWISE_IN_HQSLIB = Set.of("cu3", "c3sqrtx");

  static final Map<String, GateDefinition> ALL = read();

  private StandardGates() {}

  private static Map<String, GateDefinition> read() {
    GateLibrary library = new GateLibrary(GateDefinition.builtIn());
    try (InputStream in = StandardGates.class.getResourceAsStream("standard-gates.qasm")) {
      new QasmParser(new TextStream(new String(in.readAllBytes(), StandardCharsets.UTF_8)))
          .file(new Program(library));
    } catch (IOException | ParseException e) {
      throw new IllegalStateException("the standard gates are damaged", e);
    }
    Map<String, GateDefinition> gates = library.all();
    gates.put("Rxxyyzz", withFewestCnots(gates));
    return Map.copyOf(gates);
  }

  /** Rxxyyzz takes three CNOTs, but two if an angle is zero, as it mostly is in tket's circuits. */
  private static GateDefinition withFewestCnots(Map<String, GateDefinition> gates) {
    List<GateDefinition> byFirstZero =
        Stream.of("_yyzz", "_xxzz", "_xxyy", "Rxxyyzz")
            .map(name -> Objects.requireNonNull(gates.get(name)))
            .toList();
    GateDefinition general = byFirstZero.get(3);
    return new GateDefinition(
        3,
        2,
        general.gates(),
        general.work(),
        general.depth(),
        (angles, on, out) -> {
          int[] zeros =
              IntStream.range(0, 3).filter(i -> GateDefinition.snapped(angles[i]) == 0).toArray();
          if (zeros.length < 3) {
            byFirstZero.get(zeros.length == 0 ? 3 : zeros[0]).expand(angles, on, false, out);
          }
        });
  }
}
