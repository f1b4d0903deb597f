package dev.trotterbench.qasm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The qubits, or the bits, of a file. They are numbered through the registers as declared. */
final class Registers {
  static final int MAX_MEMBERS = 100_000;

  private final String kind;
  private final Map<String, Members> byName = new HashMap<>();
  private final Map<String, Members> aliases = new HashMap<>();
  private int size;
  private int aliased;
  private boolean physical;

  /**
   * What an operand stands for.
   *
   * @param isWhole whether it is a register or a part of one, to whose members a gate is applied in
   *     turn
   */
  record Members(int size, boolean isWhole, IntUnaryOperator numberAt) {
    static Members one(int number) {
      return new Members(1, false, place -> number);
    }

    int member(int turn) {
      return numberAt.applyAsInt(isWhole ? turn : 0);
    }
  }

  Registers(String kind) {
    this.kind = kind;
  }

  /** Physical qubits are never declared, so with them any number will do. */
  boolean holds(int member) {
    return member < size || physical || byName.isEmpty();
  }

  int size() {
    return size;
  }

  void declare(Token name, @Nullable Token length) {
    int members = length == null ? 1 : Refusal.boundedNumber(length, length.image, MAX_MEMBERS);
    if (members == 0 || size + members > MAX_MEMBERS) {
      throw new Refusal(
          name, "a register needs a " + kind + ", and all together may have " + MAX_MEMBERS);
    }
    int first = size;
    checkIsNew(name);
    byName.put(name.image, new Members(members, length != null, place -> first + place));
    size += members;
    refuseMixture(name);
  }

  boolean declares(Token name) {
    return byName.containsKey(name.image) || aliases.containsKey(name.image);
  }

  /** Another name for some members, one part after another. */
  void alias(Token name, List<Operand> parts) {
    checkIsNew(name);
    List<Members> resolved = parts.stream().map(this::resolve).toList();
    for (Members part : resolved) {
      aliased += part.size;
      checkAliased(aliased, name);
    }
    int[] numbers =
        resolved.stream()
            .flatMapToInt(part -> IntStream.range(0, part.size).map(part::member))
            .toArray();
    boolean isWhole = numbers.length > 1 || resolved.get(0).isWhole;
    aliases.put(name.image, new Members(numbers.length, isWhole, place -> numbers[place]));
  }

  static void checkAliased(int members, Token at) {
    if (members > MAX_MEMBERS) {
      throw new Refusal(at, "aliases and lists are past the limit of " + MAX_MEMBERS + " members");
    }
  }

  Members resolve(Operand operand) {
    Token name = operand.name();
    if (name.kind == QasmParserConstants.PHYSICAL && kind.equals("qubit")) {
      physical = true;
      refuseMixture(name);
      return Members.one(Refusal.boundedNumber(name, name.image.substring(1), MAX_MEMBERS));
    }
    Members register = byName.getOrDefault(name.image, aliases.get(name.image));
    if (register == null) {
      throw new Refusal(name, Refusal.quoted(name) + " is not a register of " + kind + "s");
    }
    if (operand.index() instanceof Subscript.One one) {
      return Members.one(register.member(checked(one.place(), register, name)));
    }
    if (operand.index() instanceof Subscript.Listed listed) {
      int[] places =
          listed.places().stream().mapToInt(place -> checked(place, register, name)).toArray();
      return new Members(places.length, true, turn -> register.member(places[turn]));
    }
    return operand.index() instanceof Subscript.Slice slice
        ? sliced(register, slice, name)
        : register;
  }

  private Members sliced(Members register, Subscript.Slice slice, Token name) {
    int first = checked(slice.first(), register, name);
    int span = checked(slice.last(), register, name) - first;
    if (slice.step() == 0 || Math.floorDiv(span, slice.step()) < 0) {
      throw new Refusal(name, "this range of " + Refusal.quoted(name) + " holds no " + kind);
    }
    return new Members(
        span / slice.step() + 1, true, turn -> register.member(first + turn * slice.step()));
  }

  /** The place, counted from the register's start. */
  private int checked(int place, Members register, Token name) {
    if (place >= register.size || place < -register.size) {
      throw new Refusal(
          name, "the register %s has no %s %s".formatted(Refusal.quoted(name), kind, place));
    }
    return Math.floorMod(place, register.size);
  }

  private void checkIsNew(Token name) {
    if (declares(name)) {
      throw new Refusal(name, "the register " + Refusal.quoted(name) + " is declared twice");
    }
  }

  private void refuseMixture(Token at) {
    if (physical && !byName.isEmpty()) {
      throw new Refusal(at, "physical qubits such as $0 cannot stand beside declared ones");
    }
  }
}
