package dev.trotterbench.common;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.util.Objects;
import java.util.function.BiFunction;

/** The project's one set-up of JSON, and its words for a file that is not valid. */
public final class Json {
  /** Records get snake_case keys. A key that is unknown may come from a later version. */
  public static final ObjectMapper MAPPER =
      new ObjectMapper()
          .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          // A null in a list or a map means damage, and would otherwise fail far from the file.
          .setDefaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);

  private Json() {}

  public static byte[] pretty(Object value) throws IOException {
    return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(value);
  }

  /** For files that people type, with comments, trailing commas and these further liberties. */
  public static ObjectReader lenient(JsonReadFeature... liberties) {
    return MAPPER
        .reader()
        .withFeatures(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
        .withFeatures(liberties);
  }

  /**
   * One line for what stopped a parser. Jackson's own words name its classes, and for a limit they
   * name no place.
   *
   * @param cause from Jackson's words and the column to ours
   */
  public static BadInputException refusal(
      String fileName,
      JsonParser parser,
      JsonProcessingException e,
      BiFunction<String, Integer, String> cause) {
    String said = String.valueOf(e.getOriginalMessage());
    JsonLocation at = Objects.requireNonNullElseGet(e.getLocation(), parser::currentLocation);
    String words = cause.apply(said, at.getColumnNr());
    if (e instanceof StreamConstraintsException) {
      at = parser.currentLocation();
      words =
          said.contains("nesting")
              ? "brackets are nested past the limit of "
                  + parser.streamReadConstraints().getMaxNestingDepth()
              : "a number, a key or a text is too long";
    }
    return new BadInputException(fileName + ", line " + at.getLineNr() + ": " + words, e);
  }
}
