/**
 * Writes our circuits in OpenQASM, the text format of most quantum software, and reads other
 * compilers' circuits from it.
 *
 * <p>The reader expands every gate to CNOTs and one-qubit gates, so that all compilers are counted
 * and given noise alike. For example, {@code rzz(a) p, q} becomes {@code cx p, q; rz(a) q; cx p,
 * q}. The definitions are in the resource standard-gates.qasm, and a file's own take their place.
 * For a target with rzz gates, {@link PairRotations} keeps such a rotation as one gate.
 *
 * <p>The writer's angles are plain decimals that read back to the same doubles. To check it against
 * the independent parser qasm-ts:
 *
 * <pre>
 * npm ci --prefix core/src/test/qasm-check
 * mvn test -pl core -Dtest=QasmParserTest -Dtrotterbench.qasmCheck=true
 * </pre>
 */
@NullMarked
package dev.trotterbench.qasm;

import org.jspecify.annotations.NullMarked;
