package dev.trotterbench.qasm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.testing.Dense;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** OpenQASM as Qiskit, tket, Braket, PennyLane and people write it. */
class OtherToolsQasmTest {
  private static QasmCircuit parse(String text, int qubits) {
    return QasmReader.parse("f", text.replace("⏎", "\n"), qubits);
  }

  /** make_gates.py wrote the cases with the tools themselves. */
  @TestFactory
  Stream<DynamicTest> circuitMakesTheStateThatItsToolGives() throws IOException {
    JsonNode cases = new ObjectMapper().readTree(getClass().getResourceAsStream("gates.json"));
    return StreamSupport.stream(cases.spliterator(), false)
        .map(each -> DynamicTest.dynamicTest(each.get("name").asText(), () -> check(each)));
  }

  private static void check(JsonNode each) {
    int qubits = each.get("qubits").asInt();
    ZMatrixRMaj start = new ZMatrixRMaj(1 << qubits, 1);
    ZMatrixRMaj wanted = new ZMatrixRMaj(1 << qubits, 1);
    for (int i = 0; i < 1 << qubits; i++) {
      start.set(i, 0, (1 + i) * Math.cos(i * i), (1 + i) * Math.sin(i * i));
      wanted.set(
          i,
          0,
          each.get("state").get(2 * i).asDouble(),
          each.get("state").get(2 * i + 1).asDouble());
    }
    ZMatrixRMaj read = Dense.of(parse(each.get("qasm").asText(), qubits).circuit().compact());
    ZMatrixRMaj overlap = Dense.times(Dense.adjoint(wanted), Dense.times(read, start));
    double norm = Dense.times(Dense.adjoint(start), start).getReal(0, 0);
    assertThat(Math.hypot(overlap.getReal(0, 0), overlap.getImag(0, 0)) / norm)
        .as(each.get("name").asText())
        .isCloseTo(1, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Rxxyyzz(0.1, 0.2, 0.3) | 3
          Rxxyyzz(0.1, 0.2, 0)   | 2
          Rxxyyzz(0, 0.2, 0)     | 2
          Rxxyyzz(0, 0, 0)       | 0
          xy(0.3)                | 2
          pswap(0.3)             | 3
          ms(0.1, 0.2, 0.3)      | 2
          gphase(0.3)            | 0
          """)
  void gateTakesNoMoreCnotsThanItsKindNeeds(String call, int cnots) {
    assertThat(parse(call + " $0, $1;", 2).circuit().compact().cnots()).isEqualTo(cnots);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          OPENQASM 3; rx(7/2) $0;                         | 3   | 2
          qubit q; rx(7/2) q;                             | 3   | 2
          include "stdgates.inc"; rx(7/2) $0;             | 3   | 2
          OPENQASM 3; gate g a { rx(2**3/3) a; } g $0;    | 2   | 2
          OPENQASM 3; rx(6/2) $0;                         | 3   | 1
          OPENQASM 3; rx(7/2.0) $0;                       | 3.5 | 1
          OPENQASM 3; rx(2**-1/2) $0;                     | 0.25 | 1
          OPENQASM 3; gate g(t) a { rx(t/2) a; } g(7) $0; | 3.5 | 1
          OPENQASM 2.0; qreg q[1]; rx(7/2) q;             | 3.5 | 1
          include "qelib1.inc"; qreg q[1]; rx(7/2) q;     | 3.5 | 1
          """)
  void onlyALostRemainderIsWarnedOfAndNeedsTheSecondRevision(
      String text, double angle, int revision) {
    QasmCircuit read = parse(text, 1);
    assertThat(read.circuit().gates()).containsExactly(Gate.rotation(Pauli.X, 0, angle));
    assertThat(read.revision()).isEqualTo(revision);
    assertThat(read.notes())
        .hasSize(revision - 1)
        .allMatch(note -> note.contains("rounds a division"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// Initial layout: [5, 3, 6]",
        "//INITIAL_LAYOUT = (5,3,6)",
        "/// initial layout 5 3 6",
        "// initialLayout: $5, $3, $6",
        "// initial_index_layout: [np.int64(5), np.int64(3), np.int64(6)]",
        "/* Initial layout:⏎ * 5, 3, 6⏎ */"
      })
  void layoutCommentIsHeededInAnySpelling(String comment) {
    QasmCircuit read = parse(comment + "⏎x $5;", 3);
    assertThat(read.circuit().initialLayout()).containsExactly(5, 3, 6);
    assertThat(read.revision()).isEqualTo(2);
    assertThat(read.notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          // initial-layout: 1 0                          | 1 | 0
          // Initial layout: 0 1                          | 0 | 0
          // Initial layout chosen by SABRE with seed 3   | 0 | 1
          // Initial layout: 0 1⏎// initial-layout: 1 0   | 1 | 1
          """)
  void commentThatMovesNothingKeepsTheFirstRevision(String comments, int first, int notes) {
    QasmCircuit read = parse(comments + "⏎x $0;", 2);
    assertThat(read.circuit().initialLayout()).containsExactly(first, 1 - first);
    assertThat(read.revision()).isEqualTo(1);
    assertThat(read.notes()).hasSize(notes);
  }

  @Test
  void whatIsIgnoredIsCountedAndMeasurementsAreKept() {
    QasmCircuit read =
        parse(
            """
            // final-layout: 0 1
            bit[3] all; let c = all[1:2];
            #pragma braket verbatim
            box { delay[482dt] $7; x $0; delay[2 µs] $1; barrier; }
            c[1] = measure $0; c[0] = measure $4;
            """,
            2);
    assertThat(read.notes())
        .containsExactly(
            "ignored in the OpenQASM: pragma 'braket verbatim', box, delay ×2, barrier");
    assertThat(read.circuit().compact().qubits()).isEqualTo(2);
    assertThat(read.measuredQubits()).isEqualTo(List.of(4, 0));
  }

  @Test
  void gateOnWhichTheIncludesDifferIsWarnedOf() {
    String call = "qreg q[4]; c3sqrtx q[0], q[1], q[2], q[3];";
    assertThat(parse("include \"hqslib1.inc\";" + call, 4).notes())
        .singleElement()
        .asString()
        .contains("hqslib1.inc differs");
    assertThat(parse("include \"qelib1.inc\";" + call, 4).notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `#pragma braket unitary([[0, 1], [1, 0]]) $0` | a gate that is given as a matrix
          rx(1/2) $0;                                | begin the file with 'OPENQASM 2.0;' or
          // Initial layout: {0: 5, 1: 3}⏎x $0;      | must list the qubits that hold
          Rxxyyzz_zphase(1, 2, 3, 4, 5) $0, $1;      | is opaque
          qubit[2] q; let a = q[0:2];                | the register 'q' has no qubit 2
          qubit[2] q; let a = q[1:0];                | holds no qubit
          qubit[2] q; let a = q; cx a[0], q[0];      | is given one qubit twice
          qubit[60000] q; let a = q ++ q;            | past the limit of 100000 members
          qreg q[100000]; h q;                       | acts on 99,998 qubits beyond its Hamiltonian's, past the limit
          box { x $0;                                | the text ends within a statement
          """)
  void whatCannotBeReadIsRefusedByItsCause(String text, String cause) {
    assertThatThrownBy(() -> parse(text, 2))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void boxesWithinBoxesAreBounded() {
    assertThatThrownBy(() -> parse("box {".repeat(100_000), 1))
        .hasMessageContaining("nested past the limit");
  }
}
