package dev.trotterbench.workbench.grid;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Json;
import dev.trotterbench.common.TextDecoder;
import dev.trotterbench.device.Topology;
import dev.trotterbench.suites.Suites;
import dev.trotterbench.workbench.files.Glob;
import dev.trotterbench.workbench.files.Location;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a grid's settings from JSON, forgiving what people do to JSON when they type it. */
public final class ConfigFile {
  private static final int MAX_BYTES = 16 << 20;
  private static final String DESCRIPTION = "description";

  private static final Pattern OBJECT_START = Pattern.compile("(?m)^\\h*\\{");

  private static final ObjectReader JSON =
      Json.lenient(
          JsonReadFeature.ALLOW_YAML_COMMENTS,
          JsonReadFeature.ALLOW_SINGLE_QUOTES,
          JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
          JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
          JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
          JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS);

  private static final String DECIMALS =
      "write decimals with a point, or quote the list: \"0,001; 0,005\"";

  /** A phrase of the parser's, and what it means to the user. The first that fits is taken. */
  private static final List<Map.Entry<String, String>> CAUSES =
      List.of(
          Map.entry("Leading zeroes", "a number has a leading zero; " + DECIMALS),
          Map.entry("';'", DECIMALS),
          Map.entry("Non-standard token", "a number must be finite"),
          Map.entry("Unrecognized token", "text, and a number such as pi/2 or 1%, needs quotes"),
          Map.entry("end-of-input", "the file ends before a quote or a bracket is closed"),
          Map.entry("character escape", "a backslash in text must be doubled"),
          Map.entry(
              "expecting comma",
              "a comma is missing, or a value such as 1% or 0:1:0.1 lacks its quotes"),
          Map.entry("expecting a colon", "a colon must follow the key"));

  private final String fileName;
  private final JsonParser parser;

  private ConfigFile(String fileName, JsonParser parser) {
    this.fileName = fileName;
    this.parser = parser;
  }

  /** Reads a user's file. Paths in it are taken from its own folder, where they exist there. */
  public static Map<Key, Setting> read(
      Location file, @Nullable String encoding, Consumer<String> warnings) {
    try (InputStream in = file.open()) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new BadInputException(file + ": a config file may hold at most 16 MiB");
      }
      String text = TextDecoder.decode(file.toString(), bytes, encoding);
      Map<Key, Setting> settings =
          parse(file.toString(), withoutTitle(file, straightened(text), warnings));
      for (Key key :
          List.of(Key.HAMILTONIANS, Key.CIRCUITS, Axes.DEVICE.key(), Axes.OBSERVABLE.key())) {
        Setting sources = settings.get(key);
        if (sources != null) {
          Predicate<String> isName =
              key.equals(Axes.OBSERVABLE.key())
                  ? Observables::isName
                  : word ->
                      Suites.descriptions().containsKey(word) || Topology.named(word).isPresent();
          settings.put(
              key,
              besideFile(file, key.kind() == Key.Kind.LIST ? sources.split() : sources, isName));
        }
      }
      return settings;
    } catch (IOException e) {
      throw new BadInputException(file.describe(e), e);
    }
  }

  /** Whether the file sets any key, and nothing else. */
  static boolean isOne(Location file) {
    try {
      return !read(file, null, warning -> {}).isEmpty();
    } catch (BadInputException e) {
      return false;
    }
  }

  /** Undoes what word processors do to minus signs, spaces and quotes. */
  private static String straightened(String text) {
    String plain =
        text.replaceAll("[−–](?=[\\d.])", "-").replaceAll("[\\u00a0\\u2009\\u202f]", " ");
    return plain.indexOf('"') >= 0 ? plain : plain.replaceAll("[“”„]", "\"");
  }

  /** Blanks the lines above the object, so that line numbers still hold. */
  private static String withoutTitle(Location file, String text, Consumer<String> warnings) {
    Matcher start = OBJECT_START.matcher(text);
    String title = start.find() ? text.substring(0, start.start()) : "";
    if (title.isBlank() || title.strip().matches("(?s)(#|//|/\\*|\\{|\\[).*")) {
      return text;
    }
    warnings.accept(file + ", line 1: took the text above '{' for a title");
    return title.replaceAll("[^\\n]", "") + text.substring(title.length());
  }

  private static Setting besideFile(Location file, Setting sources, Predicate<String> isName)
      throws IOException {
    List<String> resolved = new ArrayList<>();
    for (String source : sources.values()) {
      boolean relative = !Location.hasScheme(source) && !source.contains(":");
      String beside = relative ? file.parent().child(source).toString() : source;
      boolean found = relative && (Location.of(beside).exists() || !Glob.expand(beside).isEmpty());
      resolved.add(found && !isName.test(source) ? beside : source);
    }
    return new Setting(sources.origin(), resolved);
  }

  private static Map<Key, Setting> parse(String fileName, String text) throws IOException {
    JsonParser parser = JSON.createParser(text);
    try (parser) {
      return new ConfigFile(fileName, parser).readObject();
    } catch (JsonProcessingException e) {
      throw Json.refusal(
          fileName,
          parser,
          e,
          (said, column) -> "not valid JSON at column " + column + ": " + cause(said));
    }
  }

  private static String cause(String said) {
    return CAUSES.stream()
        .filter(known -> said.contains(known.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("something is missing or out of place here");
  }

  private Map<Key, Setting> readObject() throws IOException {
    if (parser.nextToken() != JsonToken.START_OBJECT) {
      throw new BadInputException(place() + ": a config file is one JSON object, {...}");
    }
    parser.nextToken();
    if ("format_version".equals(parser.currentName())) {
      return readManifestGrid();
    }
    Map<Key, Setting> settings = readFields();
    if (parser.nextToken() != null) {
      throw new BadInputException(place() + ": text follows the closing '}'");
    }
    return settings;
  }

  /** A results folder's manifest holds the config of its run under the key "grid". */
  private Map<Key, Setting> readManifestGrid() throws IOException {
    for (; parser.currentToken() == JsonToken.FIELD_NAME; parser.nextToken()) {
      if (parser.nextToken() == JsonToken.START_OBJECT && parser.currentName().equals("grid")) {
        parser.nextToken();
        return readFields();
      }
      parser.skipChildren();
    }
    throw new BadInputException(place() + ": this manifest has no grid");
  }

  /** From the current key to the end of its object. */
  private Map<Key, Setting> readFields() throws IOException {
    Map<Key, Setting> settings = new HashMap<>();
    for (; parser.currentToken() == JsonToken.FIELD_NAME; parser.nextToken()) {
      String place = place();
      String name = parser.currentName();
      Setting setting = new Setting(place + ": " + name, readValues(name));
      if (!name.strip().equalsIgnoreCase(DESCRIPTION)
          && settings.put(Key.named(name, place), setting) != null) {
        throw setting.refusal("the key is given twice");
      }
    }
    return settings;
  }

  private List<String> readValues(String name) throws IOException {
    if (parser.nextToken() != JsonToken.START_ARRAY) {
      return List.of(scalar(name));
    }
    List<String> values = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      values.add(scalar(name));
    }
    return values;
  }

  private String scalar(String name) throws IOException {
    JsonToken token = parser.currentToken();
    if (token != JsonToken.VALUE_STRING && !token.isNumeric()) {
      throw new BadInputException(place() + ": " + name + ": expected text, a number or a list");
    }
    return parser.getText();
  }

  private String place() {
    return fileName + ", line " + Math.max(1, parser.currentTokenLocation().getLineNr());
  }
}
