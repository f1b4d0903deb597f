package dev.trotterbench.pauli;

/** A Pauli string times +1 or −1: what a Clifford gate turns a Pauli string into. */
public record SignedPauli(int sign, PauliString pauli) {
  public SignedPauli negated() {
    return new SignedPauli(-sign, pauli);
  }

  /** The product with a commuting operator. */
  public SignedPauli times(SignedPauli other) {
    return product(other, 0);
  }

  /** The product {@code i · this · other} with an anticommuting operator, as in Y = iXZ. */
  public SignedPauli iTimes(SignedPauli other) {
    return product(other, 1);
  }

  private SignedPauli product(SignedPauli other, int extraPhase) {
    int phase = (pauli.productPhase(other.pauli) + extraPhase) & 3;
    if (phase % 2 != 0) {
      throw new IllegalArgumentException("not Hermitian: the product of " + this + " and " + other);
    }
    return new SignedPauli(sign * other.sign * (1 - phase), pauli.times(other.pauli));
  }
}
