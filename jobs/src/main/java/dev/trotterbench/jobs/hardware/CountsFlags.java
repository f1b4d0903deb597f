package dev.trotterbench.jobs.hardware;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the user says about the outcomes in counts files. Each is null unless it was given. */
public record CountsFlags(@Nullable BitOrder order, @Nullable IntegerKeys integers) {
  /** Every way to leave nothing open. */
  static final List<CountsFlags> COMPLETE =
      Stream.of(BitOrder.values())
          .flatMap(
              order -> Stream.of(IntegerKeys.values()).map(keys -> new CountsFlags(order, keys)))
          .toList();
}
