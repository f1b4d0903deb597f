package dev.trotterbench.exact.uneven;

import static dev.trotterbench.exact.coefficients.RewrittenCircuit.IMAGES_PER_CHANNEL;

import dev.trotterbench.exact.coefficients.PendingRequest;
import dev.trotterbench.exact.coefficients.RewrittenCircuit;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the noise channels of a circuit into runs, each of which is applied as one table of {@link
 * FusedChannels}.
 */
final class ChannelFusion {
  /** A table of this rank holds two or three CNOTs. */
  static final int MAX_RANK = 6;

  /** On fewer qubits, filling a large table takes longer than the passes that it saves. */
  private static final int LEAST_QUBITS_FOR_LARGE_TABLES = 6;

  private final long[] images;
  private final PendingRequest request;
  private final int maxRank;
  private int channel;

  /** Channels that were fused already, and did not fit into the last table. */
  private @Nullable FusedChannels leftOver;

  ChannelFusion(RewrittenCircuit circuit, PendingRequest request, int dataQubits) {
    images = circuit.channels();
    this.request = request;
    maxRank = dataQubits < LEAST_QUBITS_FOR_LARGE_TABLES ? IMAGES_PER_CHANNEL : MAX_RANK;
  }

  boolean hasMoreBefore(int endChannel) {
    return leftOver != null || channel < endChannel;
  }

  FusedChannels nextBefore(int endChannel) {
    FusedChannels table = new FusedChannels(maxRank);
    while (hasMoreBefore(endChannel)) {
      // The channels around one CNOT share a small table, which is cheaper to fill.
      FusedChannels part = leftOver != null ? leftOver : onTwoQubits(endChannel);
      leftOver = table.take(part) ? null : part;
      if (leftOver != null) {
        break;
      }
    }
    return table;
  }

  private FusedChannels onTwoQubits(int endChannel) {
    FusedChannels part = new FusedChannels(IMAGES_PER_CHANNEL);
    while (channel < endChannel
        && part.take(images, IMAGES_PER_CHANNEL * channel, request.factor(channel))) {
      channel++;
    }
    return part;
  }
}
