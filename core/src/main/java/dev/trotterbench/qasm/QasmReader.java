package dev.trotterbench.qasm;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.TextDecoder;
import dev.trotterbench.compiler.Target;
import dev.trotterbench.device.Machine;
import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads another compiler's circuit from OpenQASM 2, or from the part of OpenQASM 3 that compilers
 * emit. Every gate is expanded, by its definition, to CNOTs and one-qubit gates, or to an rzz for a
 * target that offers it. The grammar is QasmParser.jj, and the time is linear in the text and the
 * gates.
 */
public final class QasmReader {
  /** More choices than these would say nothing. */
  private static final int MAX_EXPECTED = 4;

  /** These may stand for a name, which is what a message calls them. */
  private static final Set<Integer> RESERVED_WORDS =
      Set.of(
          QasmParserConstants.REFUSED,
          QasmParserConstants.LET,
          QasmParserConstants.BOX,
          QasmParserConstants.DELAY,
          QasmParserConstants.TIME);

  private QasmReader() {}

  /** The text of a file that is within {@link QasmLimits#BYTES}. */
  public static String text(String fileName, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(QasmLimits.BYTES + 1);
    if (bytes.length > QasmLimits.BYTES) {
      throw new BadInputException(fileName + ": " + QasmLimits.tooManyBytes());
    }
    return TextDecoder.decode(fileName, bytes, null);
  }

  /** The circuit of {@link #parse}, without the rest. */
  public static PlacedCircuit read(String fileName, String text, int dataQubits) {
    return parse(fileName, text, dataQubits).circuit();
  }

  /**
   * The circuit for a Hamiltonian of so many qubits. Any further qubits are ancillas.
   *
   * @throws BadInputException with the file's name and the line
   */
  public static QasmCircuit parse(String fileName, String text, int dataQubits) {
    return parse(fileName, text, dataQubits, new GateLibrary(StandardGates.ALL));
  }

  /** The same, with a rotation about two qubits kept as one rzz where the target offers it. */
  public static QasmCircuit parse(String fileName, String text, int dataQubits, Target target) {
    QasmCircuit plain = parse(fileName, text, dataQubits);
    if (!target.usesRzz() || (target.device() instanceof Machine machine && machine.lacksRzz())) {
      return plain;
    }
    // Which pairs the gates will lie on is not known of a circuit that has yet to be routed.
    boolean isPlaced =
        target.device() instanceof Machine machine
            && machine.wholeGraph().allows(plain.circuit().gates());
    PairRotations rotations =
        new PairRotations((one, other) -> !isPlaced || target.offersRzz(one, other));
    return parse(fileName, text, dataQubits, new GateLibrary(StandardGates.ALL, rotations));
  }

  private static QasmCircuit parse(
      String fileName, String text, int dataQubits, GateLibrary library) {
    QasmParser parser = new QasmParser(new TextStream(text));
    Program program = new Program(library);
    try {
      if (parser.getToken(1).kind == QasmParserConstants.EOF) {
        throw new BadInputException(fileName + ": holds no OpenQASM");
      }
      parser.file(program);
      List<LayoutComment> comments =
          Layouts.binding(parser.token_source.layoutComments, program.notes());
      PlacedCircuit placed = Layouts.place(program, comments, dataQubits, parser.token);
      checkAncillas(fileName, placed);
      boolean needsSecondRevision =
          program.dialect().hasRounded()
              || Layouts.restsOnOtherSpellings(placed, program, comments, parser.token);
      return new QasmCircuit(
          placed,
          program.measuredQubits(),
          program.notes().all(),
          needsSecondRevision ? 2 : 1,
          comments.stream().anyMatch(LayoutComment::asksForPlacement));
    } catch (ParseException e) {
      throw refusal(fileName, unexpected(e));
    } catch (Refusal e) {
      throw refusal(fileName, e);
    }
  }

  private static void checkAncillas(String fileName, PlacedCircuit circuit) {
    BitSet used = new BitSet();
    for (Gate gate : circuit.gates()) {
      used.set(gate.qubit());
      used.set(gate.target());
    }
    circuit.initialLayout().subList(0, circuit.dataQubits()).forEach(used::clear);
    if (used.cardinality() > QasmLimits.ANCILLAS) {
      throw new BadInputException(fileName + ": " + QasmLimits.tooManyAncillas(used.cardinality()));
    }
  }

  private static BadInputException refusal(String fileName, Refusal cause) {
    return new BadInputException(
        fileName + ", line " + cause.line + ": " + cause.getMessage(), cause);
  }

  private static Refusal unexpected(ParseException e) {
    Token found = e.currentToken.next;
    List<String> expected =
        Stream.of(e.expectedTokenSequences)
            .map(kinds -> kinds[0])
            .filter(kind -> !RESERVED_WORDS.contains(kind))
            .map(kind -> inWords(e.tokenImage[kind]))
            .distinct()
            .toList();
    boolean ended = found.kind == QasmParserConstants.EOF;
    return new Refusal(
        ended ? e.currentToken : found,
        (ended
                ? "the text ends within a statement"
                : Refusal.quoted(found) + " is not OpenQASM that can stand here")
            + (expected.size() <= MAX_EXPECTED
                ? "; expected " + String.join(" or ", expected)
                : ""));
  }

  private static String inWords(String token) {
    return switch (token) {
      case "<NAME>" -> "a name";
      case "<INTEGER>" -> "a whole number";
      case "<REAL>" -> "a number";
      case "<PHYSICAL>" -> "a qubit";
      case "<TEXT>" -> "a name in quotes";
      default -> token.replace('"', '\'');
    };
  }
}
