package dev.trotterbench.exact.coefficients;

import dev.trotterbench.circuit.CliffordFrame;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.Instruction;
import dev.trotterbench.circuit.QuarterTurns;
import dev.trotterbench.common.Cancellation;
import dev.trotterbench.noise.OneQubitChannel;
import dev.trotterbench.noise.TwoQubitDepolarizing;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.SignedPauli;
import dev.trotterbench.simulation.statevector.Subspace;
import java.util.ArrayList;
import java.util.List;

/**
 * A noisy circuit with every Clifford gate moved to its end, where it only renames Pauli strings.
 * What is left to simulate is rotations about strings, with noise channels between them. A string's
 * image is what it amounts to before the Clifford gates.
 *
 * <p>A channel here is a factor and four images, those of X and Z on its qubits. It spares the
 * strings that commute with all four, and multiplies the others by the factor. A {@link
 * OneQubitChannel} makes two of these.
 */
public final class RewrittenCircuit {
  public static final int IMAGES_PER_CHANNEL = 4;

  /** Stands for a factor of 0, which has no inverse. The difference is less than a rounding. */
  static final double LEAST_FACTOR = 0x1p-60;

  /** exp(−i · angle · axis / 2) about a packed string, after so many of the channels. */
  public record Rotation(long axis, double cosineLessOne, double sine, int channelsBefore) {
    static Rotation of(long axis, double angle, int channelsBefore) {
      // A rounded cosine would shrink or stretch every pair alike, which adds up over many steps.
      double halfSine = StrictMath.sin(angle / 2);
      return new Rotation(axis, -2 * halfSine * halfSine, StrictMath.sin(angle), channelsBefore);
    }

    public double cosine() {
      return 1 + cosineLessOne;
    }
  }

  private final List<Rotation> rotations = new ArrayList<>();
  private final long[] channels;
  private int filled;

  /** The image of each one-bit packed string is i^phase · X^x Z^z. */
  private final long[] unitImages = new long[Long.SIZE];

  private final int[] unitPhases = new int[Long.SIZE];

  public RewrittenCircuit(int qubits, List<? extends Instruction> instructions) {
    channels = new long[IMAGES_PER_CHANNEL * channelCount(instructions)];
    CliffordFrame frame = new CliffordFrame(qubits);
    frame.absorb(
        QuarterTurns.asCliffords(instructions),
        this::addRotation,
        channel -> addChannel(channel, frame));
    for (int qubit = 0; qubit < qubits; qubit++) {
      setUnitImage(qubit, frame.image(Pauli.X, qubit));
      setUnitImage(PackedPauli.MAX_QUBITS + qubit, frame.image(Pauli.Z, qubit));
    }
  }

  /** The factor of each channel that the instructions make. None is 0. */
  public static double[] factors(List<? extends Instruction> instructions) {
    double[] factors = new double[channelCount(instructions)];
    int found = 0;
    for (Instruction instruction : instructions) {
      if (instruction instanceof TwoQubitDepolarizing channel) {
        factors[found++] = nonzero(1 - channel.rate());
      } else if (instruction instanceof OneQubitChannel channel) {
        // The first damps X, Y and Z alike, and the second corrects X and Y.
        factors[found++] = nonzero(channel.zFactor());
        factors[found++] = nonzero(channel.xyFactor()) / nonzero(channel.zFactor());
      }
    }
    return factors;
  }

  private static int channelCount(List<? extends Instruction> instructions) {
    int count = 0;
    for (Instruction instruction : instructions) {
      count += instruction instanceof Gate ? 0 : instruction instanceof OneQubitChannel ? 2 : 1;
    }
    return count;
  }

  public static double nonzero(double factor) {
    return Math.abs(factor) < LEAST_FACTOR ? LEAST_FACTOR : factor;
  }

  private void addRotation(PauliRotation rotation) {
    Cancellation.check();
    long axis = PackedPauli.of(rotation.axis());
    double angle = PackedPauli.labelSign(axis) * rotation.angle();
    rotations.add(Rotation.of(axis, angle, filled / IMAGES_PER_CHANNEL));
  }

  private void addChannel(Instruction channel, CliffordFrame frame) {
    Cancellation.check();
    channels[filled++] = PackedPauli.of(frame.image(Pauli.X, channel.qubit()).pauli());
    channels[filled++] = PackedPauli.of(frame.image(Pauli.Z, channel.qubit()).pauli());
    channels[filled++] = PackedPauli.of(frame.image(Pauli.X, channel.target()).pauli());
    channels[filled++] = PackedPauli.of(frame.image(Pauli.Z, channel.target()).pauli());
    if (channel instanceof OneQubitChannel) {
      channels[filled] = channels[filled - 1];
      filled += IMAGES_PER_CHANNEL;
    }
  }

  private void setUnitImage(int bit, SignedPauli image) {
    unitImages[bit] = PackedPauli.of(image.pauli());
    unitPhases[bit] = 1 - image.sign() + PackedPauli.yCount(unitImages[bit]);
  }

  public List<Rotation> rotations() {
    return rotations;
  }

  /** The images of each channel in turn. */
  public long[] channels() {
    return channels;
  }

  public int channelCount() {
    return channels.length / IMAGES_PER_CHANNEL;
  }

  /** The number of channels before a rotation; all of them for the number after the last. */
  public int channelsBefore(int rotation) {
    return rotation < rotations.size() ? rotations.get(rotation).channelsBefore() : channelCount();
  }

  /** Whether anything comes after so many rotations and channels. */
  public boolean continuesAfter(int rotationsDone, int channelsDone) {
    return rotationsDone < rotations.size() || channelsDone < channelCount();
  }

  /**
   * How many channels each stands for, up to a limit, or 0 if the next stands for it. Two on the
   * same qubits spare the same strings, and a rotation of those qubits does not change which.
   */
  public int[] mergedChannels(int limit) {
    int[] repeats = new int[channelCount()];
    int rotation = 0;
    for (int channel = 0; channel < repeats.length; channel++) {
      Cancellation.check();
      boolean merges = ++repeats[channel] < limit && channel + 1 < repeats.length;
      int next = IMAGES_PER_CHANNEL * (channel + 1);
      for (int i = 0; merges && i < IMAGES_PER_CHANNEL; i++) {
        merges = actsWithin(channel, channels[next + i]);
      }
      for (; rotation < rotations.size() && channelsBefore(rotation) <= channel + 1; rotation++) {
        merges &=
            channelsBefore(rotation) == 0 || actsWithin(channel, rotations.get(rotation).axis());
      }
      if (merges) {
        repeats[channel + 1] = repeats[channel];
        repeats[channel] = 0;
      }
    }
    return repeats;
  }

  /** Whether a string is a product of the images of a channel on two qubits. */
  private boolean actsWithin(int channel, long string) {
    long product = 0;
    for (int i = 0; i < IMAGES_PER_CHANNEL; i++) {
      // The string holds a qubit's X if it anticommutes with its Z, and the other way round.
      long conjugate = channels[IMAGES_PER_CHANNEL * channel + (i ^ 1)];
      product ^=
          -PackedPauli.anticommutes(string, conjugate) & channels[IMAGES_PER_CHANNEL * channel + i];
    }
    return product == string;
  }

  /** What a string after the circuit's Clifford gates amounts to before them, up to a phase. */
  long image(long pauli) {
    return Subspace.sum(unitImages, pauli);
  }

  /** The k for which the string's X^x Z^z amounts to i^k times its image's X^x Z^z. */
  int imagePhase(long pauli) {
    long image = 0;
    int phase = 0;
    for (long rest = pauli; rest != 0; rest &= rest - 1) {
      int bit = Long.numberOfTrailingZeros(rest);
      phase += unitPhases[bit] + 2 * PackedPauli.reorderParity(image, unitImages[bit]);
      image ^= unitImages[bit];
    }
    return phase;
  }
}
