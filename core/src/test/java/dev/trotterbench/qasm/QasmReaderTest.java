package dev.trotterbench.qasm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.device.Topology;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.testing.RandomInputs;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QasmReaderTest {
  private static final String VERSION_2 =
      """
      OPENQASM 2.0;
      include "qelib1.inc";
      opaque delay(duration) a;
      gate turn(angle) a, b { barrier a, b; rz(-angle^2 / sqrt(4)) b; cx a, b; }
      qreg data[2];
      qreg spare[2];
      creg unused[1];
      creg c[2];
      h data;
      turn(2 * cos(0)) data[0], spare; // on each of spare
      barrier data, spare;
      measure spare[1] -> c[0];
      x data[0];
      measure data[0] -> c[1];
      """;

  private static final String VERSION_3 =
      """
      OPENQASM 3;
      include 'stdgates.inc';
      /* a comment
         of two lines */
      gate turn(θ) a, b { gphase(θ); inv @ rz(θ**2 / 2) b; cx a, b; }
      bit[2] c;
      h $0; h $1;
      turn(τ / π) $0, $2;
      turn(.2e1) $0, $3;
      x $0;
      c[1] = measure $0;
      c[0] = measure $3;
      """;

  @ParameterizedTest
  @ValueSource(strings = {VERSION_2, VERSION_3})
  void bothVersionsGiveTheSameCircuit(String text) {
    List<Gate> gates =
        List.of(
            Gate.of(GateKind.H, 0),
            Gate.of(GateKind.H, 1),
            Gate.rotation(Pauli.Z, 2, -2),
            Gate.cx(0, 2),
            Gate.rotation(Pauli.Z, 3, -2),
            Gate.cx(0, 3),
            Gate.of(GateKind.X, 0));
    assertThat(QasmReader.read("f", text, 2))
        .isEqualTo(new PlacedCircuit(2, gates, List.of(0, 1), List.of(3, 0)));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void whatIsWrittenReadsBack(int version) throws IOException {
    List<Gate> gates = RandomInputs.circuit(new Random(version), 5, 0, 200).gates();
    PlacedCircuit placed = new PlacedCircuit(3, gates, List.of(4, 0, 7, 1), List.of(2, 7, 0, 1));
    StringBuilder text = new StringBuilder();
    new QasmWriter(QasmWriter.Format.valueOf("QASM" + version), false)
        .writeMeasured(placed, Topology.ALL_TO_ALL, text);
    assertThat(QasmReader.read("f", text.toString(), 3)).isEqualTo(placed);
    assertThat(QasmReader.read("f", text.toString().replace("// final", "// no"), 3).finalLayout())
        .containsExactly(2, 7, 0);
  }

  @Test
  void speltOutEcrIsOneCnotOnlyIfItIsEcr() {
    String text = "gate ecr a, b { rzx(pi/4) a, b; x a; rzx(-pi/4) a, b; } ecr $0, $1;";
    assertThat(QasmReader.read("f", text, 2).compact().cnots()).isEqualTo(1);
    assertThat(QasmReader.read("f", text.replace("x a;", "z a;"), 2).compact().cnots())
        .isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          measure q[0] -> c[0];⏎h q[0];   | line 2: mid-circuit measurement is not supported: after this 'measure', line 3
          ⏎reset q;                       | line 3: 'reset' is not supported
          if (c == 1) x q[0];             | line 2: control flow ('if') is not supported
          for int i in [0:1] { x q[i]; }  | line 2: control flow ('for')
          ctrl @ x q[0], q[1];            | line 2: 'ctrl' is not supported
          opaque magic a;⏎magic q;        | line 3: the gate 'magic' is opaque
          gate g a { g a; }               | line 2: the gate 'g' is not defined
          gate g a { x b; }               | line 2: 'b' must be a qubit of the definition
          cx q[0], q[0];                  | line 2: the gate 'cx' is given one qubit twice
          cx q[0];                        | takes 0 angles and 2 qubits, not 0 and 1
          x q[2];                         | line 2: the register 'q' has no qubit 2
          x c;                            | 'c' is not a register of qubits
          qreg r[3]; cx q, r;             | differ in size
          x $0;                           | physical qubits such as $0 cannot stand beside declared ones
          rz(theta) q;                    | 'theta' has no value
          rz(1/0) q;                      | an angle of 'rz' is not finite
          x q[0]⏎x q[1];                  | line 3: 'x' is not OpenQASM that can stand here; expected ';' or ','
          x q[0]⏎⏎                        | line 2: the text ends within a statement
          include "/etc/gates.inc";       | only the standard libraries
          qreg r[99999999999];            | up to the limit of 100000
          // final-layout: 1 1            | line 2: the final layout must be given once, and name 2 or more different qubits
          // initial-layout: 0 2          | line 2: the initial layout must
          measure q[0] -> c[0];           | line 2: the measurements say where the qubits end
          """)
  void faultIsNamedWithItsLine(String statements, String expected) {
    assertRefused("qreg q[2]; creg c[2];\n" + statements.replace("⏎", "\n"), expected);
  }

  @Test
  void tooFewQubitsAreRefused() {
    assertRefused("qreg q[1];\nx q;", "the circuit has 1 qubits, and its Hamiltonian has 2");
    assertRefused("// nothing\n", "holds no OpenQASM");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x a;", ""})
  void doublingDefinitionsAreRefusedBeforeTheyExpand(String innermost) {
    assertRefused(nested(60, innermost, 2), "expands past the limit");
  }

  @Test
  void depthIsBounded() {
    assertRefused(nested(5000, "x a;", 1), "nested past the limit of 100");
    assertRefused("rz(" + "(".repeat(100_000) + "1", "nested past the limit of 100");
    assertRefused(
        "gate g(t) a { rz(t" + "+t".repeat(100_000) + ") a; }", "limit of 500 operations");
  }

  private static String nested(int depth, String innermost, int calls) {
    StringBuilder text = new StringBuilder("gate g0 a { " + innermost + " }\n");
    for (int level = 1; level <= depth; level++) {
      text.append("gate g" + level + " a { " + ("g" + (level - 1) + " a; ").repeat(calls) + "}\n");
    }
    return text + "g" + depth + " $0;";
  }

  @ParameterizedTest
  @ValueSource(strings = {VERSION_2, VERSION_3})
  void damagedFileGivesACircuitOrOneLine(String clean) {
    Random random = new Random(13);
    int refused = 0;
    for (int trial = 0; trial < 3000; trial++) {
      StringBuilder text = new StringBuilder(clean);
      int at = random.nextInt(text.length() - 8);
      int from = random.nextInt(text.length() - 8);
      switch (trial % 4) {
        case 0 -> text.setCharAt(at, (char) random.nextInt(trial % 8 == 0 ? 128 : 65_536));
        case 1 -> text.delete(at, at + 1 + random.nextInt(8));
        case 2 -> text.insert(at, clean.substring(from, from + 1 + random.nextInt(8)));
        default -> text.setLength(at);
      }
      try {
        assertThat(QasmReader.read("f", text.toString(), 2).compact().dataQubits()).isEqualTo(2);
      } catch (BadInputException e) {
        assertThat(e.getMessage()).matches("(?s)f(, line \\d+)?: [^\n]+");
        refused++;
      }
    }
    assertThat(refused).isBetween(1500, 2900);
  }

  private static void assertRefused(String text, String expected) {
    assertThatThrownBy(() -> QasmReader.read("f.qasm", text, 2))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("f.qasm")
        .hasMessageContaining(expected);
  }
}
