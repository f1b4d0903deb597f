package dev.trotterbench.qasm;

import java.util.List;

/** One use of a gate in an OpenQASM statement, with its angles and qubits. */
record GateCall(Token name, List<Expression> angles, List<Operand> operands, boolean inverted) {
  GateCall inverse() {
    return new GateCall(name, angles, operands, !inverted);
  }
}
