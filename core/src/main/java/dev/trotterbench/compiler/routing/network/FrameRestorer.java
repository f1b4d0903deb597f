package dev.trotterbench.compiler.routing.network;

import java.util.function.BooleanSupplier;

/**
 * Disentangles the logical qubits after a walk's rotations, so that each lies on one place,
 * whichever is near. It makes the move that lowers the frame's cost most. Where none does, it
 * gathers the cheapest logical qubit by force. No move entangles a qubit that has been gathered, so
 * this ends. The all-to-all {@code Gathering} would not do: its moves leave the graph's edges, and
 * take each qubit back to its own place.
 */
final class FrameRestorer {
  private static final double FRAME_WEIGHT = 1;
  private static final float LEAST_GAIN = 0.4f;

  private final Terrain terrain;
  private final PauliRows rows;
  private final MoveChooser chooser;
  private final Runnable makeBestMove;

  FrameRestorer(Terrain terrain, PauliRows rows, MoveChooser chooser, Runnable makeBestMove) {
    this.terrain = terrain;
    this.rows = rows;
    this.chooser = chooser;
    this.makeBestMove = makeBestMove;
  }

  /** Returns whether it came to the end. */
  boolean run(BooleanSupplier mayGoOn) {
    chooser.weighFrame(FRAME_WEIGHT);
    for (int row = cheapestSpreadRow(); row >= 0; row = cheapestSpreadRow()) {
      if (!mayGoOn.getAsBoolean()) {
        return false;
      }
      if (!makeGainfulMove()) {
        gather(row);
        gather(row ^ 1);
      }
    }
    return true;
  }

  /** The cheaper row of the cheapest logical qubit that is not on one place, or −1. */
  private int cheapestSpreadRow() {
    int best = -1;
    int least = Integer.MAX_VALUE;
    for (int row = 0; row < rows.frameRows(); row += 2) {
      int cost = rows.cost(row) + rows.cost(row + 1);
      if (cost > 0 && cost < least) {
        least = cost;
        best = rows.cost(row) <= rows.cost(row + 1) ? row : row + 1;
      }
    }
    return best;
  }

  private boolean makeGainfulMove() {
    chooser.reset();
    chooser.charge((long) terrain.qubits() * (10 + terrain.qubits() / 32));
    for (int first = 0; first < terrain.qubits(); first++) {
      for (int second : terrain.graph.neighbours(first)) {
        if (first < second && rows.areEntangled(first, second)) {
          chooser.offerGainful(first, second, LEAST_GAIN);
        }
      }
    }
    if (chooser.move() == EdgeMoves.NONE) {
      return false;
    }
    makeBestMove.run();
    return true;
  }

  /** Brings a row onto one qubit. If the logical qubit's other row is on one, it stays so. */
  private void gather(int row) {
    boolean keepsOther = rows.cost(row ^ 1) == 0;
    while (rows.cost(row) > 0) {
      chooser.reset();
      rows.forEachEdgeAt(
          row,
          (first, second) -> {
            int moves = chooser.movesBelow(row, first, second, rows.cost(row));
            if (keepsOther && rows.pair(row ^ 1, first, second) != 0) {
              moves &= chooser.movesBelow(row ^ 1, first, second, 1);
            }
            if (moves != 0 && (rows.holdsWholeQubit(first) || rows.holdsWholeQubit(second))) {
              moves &= 1 << EdgeMoves.SWAP;
            }
            if (moves != 0) {
              chooser.offerFor(row, first, second, moves);
            }
            return moves != 0;
          });
      makeBestMove.run();
    }
  }
}
