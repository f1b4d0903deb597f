package dev.trotterbench.formats;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.trotterbench.common.BadInputException;

/** Words for JSON that is past one of Jackson's limits, which Jackson reports with no place. */
public final class JsonLimits {
  private JsonLimits() {}

  /** The parser is the one that stopped. */
  public static BadInputException refusal(
      String fileName, JsonParser parser, StreamConstraintsException e) {
    String cause =
        String.valueOf(e.getOriginalMessage()).contains("nesting")
            ? "brackets are nested past the limit of "
                + parser.streamReadConstraints().getMaxNestingDepth()
            : "a number, a key or a text is too long";
    return new BadInputException(
        fileName + ", line " + parser.currentLocation().getLineNr() + ": " + cause, e);
  }
}
