package dev.trotterbench.qasm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.pauli.Pauli;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class QasmTest {
  private static final Circuit CIRCUIT =
      new Circuit(
          2,
          1,
          List.of(
              Gate.of(GateKind.SDG, 1),
              Gate.cx(0, 2),
              Gate.rotation(Pauli.Z, 2, -1.25e-8),
              Gate.rotation(Pauli.X, 0, 2e7)));

  private static final String GATES =
      """
      sdg q[1];
      cx q[0], q[2];
      rz(-0.0000000125) q[2];
      rx(20000000.0) q[0];
      """;

  static String text(Circuit circuit, int version, double phase) throws IOException {
    StringBuilder text = new StringBuilder();
    Qasm.write(circuit, version, phase, text);
    return text.toString();
  }

  @Test
  void versionTwoKeepsThePhaseInAComment() throws IOException {
    assertThat(text(CIRCUIT, 2, 0.5))
        .isEqualTo(
            """
            OPENQASM 2.0;
            include "qelib1.inc";
            qreg q[3];
            // q[2] is an ancilla, which starts and ends in |0>
            // global phase 0.5
            """
                + GATES);
  }

  @Test
  void versionThreeAppliesThePhase() throws IOException {
    assertThat(text(CIRCUIT, 3, 0.5))
        .startsWith("OPENQASM 3.0;\ninclude \"stdgates.inc\";\nqubit[3] q;\n")
        .endsWith("gphase(0.5);\n" + GATES);
    assertThat(text(CIRCUIT, 3, 0)).doesNotContain("gphase");
  }

  @Test
  void otherVersionsAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> text(CIRCUIT, 1, 0));
  }
}
