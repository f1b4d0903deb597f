package dev.trotterbench.formats.literal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.trotterbench.formats.scan.Choices;
import dev.trotterbench.formats.scan.Cursor;
import dev.trotterbench.formats.scan.Source;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads JSON, or a value as Python prints it, into a tree that stays small for millions of shots. A
 * <i>row</i> is a list or tuple of whole numbers that is a key, or an item of another list. It
 * becomes text such as {@code (0,1,1)}, and equal rows share one node.
 */
public final class LiteralTree {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  /** Calls that stand for their first argument, less any module in front. */
  private static final Pattern WRAPPERS =
      Pattern.compile("Counter|Counts|defaultdict|array|tensor|str_|u?int\\d+|float\\d+");

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final int MAX_DIGITS = 1_000;
  private static final long MAX_BYTES = Runtime.getRuntime().maxMemory() / 4;
  private static final int BYTES_PER_NODE = 150;
  private static final int BYTES_PER_ITEM = 10;

  private final Cursor in;
  private final LiteralParser parser;
  private final Map<String, JsonNode> sharedTexts = new HashMap<>();
  private final Set<String> calls = new HashSet<>();
  private boolean hasNumberKeys;
  private long bytes;

  /**
   * A tree, and what it does not show of its text.
   *
   * @param calls the names of the calls that were unwrapped, such as Counter
   * @param hasNumberKeys whether a key was a number with no quotes
   */
  public record Parsed(JsonNode root, Set<String> calls, boolean hasNumberKeys) {}

  private LiteralTree(Cursor in) {
    this.in = in;
    parser = new LiteralParser(in);
  }

  /** Refuses a faulty text with the file's name and the line. */
  public static Parsed parse(String fileName, String text) {
    Choices none = new Choices(null, null, null, null, null, null, null);
    LiteralTree tree =
        new LiteralTree(new Cursor(Source.ofFile(fileName, none, warning -> {}), text));
    JsonNode root = tree.value();
    tree.parser.skipBlank();
    if (!tree.in.atEnd()) {
      throw tree.in.expected("the end of the file");
    }
    return new Parsed(root, tree.calls, tree.hasNumberKeys);
  }

  private JsonNode value() {
    parser.skipBlank();
    if (in.peek() == '{') {
      ObjectNode object = NODES.objectNode();
      parser.bracketed('}', () -> addMember(object));
      return object;
    }
    if (in.atAnyOf("[(")) {
      ArrayNode list = NODES.arrayNode();
      parser.bracketed(in.peek() == '[' ? ']' : ')', () -> list.add(item()));
      return list;
    }
    if (in.atAnyOf("\"'")) {
      return NODES.textNode(parser.value().place().rest());
    }
    if (in.at("...")) {
      throw in.refusal("'...' means that values are missing; print them in full, or save them");
    }
    return in.atAnyOf("0123456789+-.") ? number() : wordOrCall();
  }

  private void addMember(ObjectNode object) {
    int start = in.position();
    JsonNode key = collapsed(value());
    if (key.isContainerNode()) {
      throw in.refusalAt(start, "a key must be text, a number or a tuple of whole numbers");
    }
    hasNumberKeys |= key.isNumber();
    parser.skipBlank();
    in.expect(':');
    JsonNode value = value();
    spend(BYTES_PER_NODE);
    if (object.replace(key.asText(), value) != null) {
      throw in.refusalAt(start, Source.quote(key.asText()) + " is a key given twice");
    }
  }

  private JsonNode item() {
    JsonNode item = collapsed(value());
    spend(BYTES_PER_ITEM);
    if (item.isTextual()) {
      JsonNode earlier = sharedTexts.putIfAbsent(item.asText(), item);
      spend(earlier == null ? BYTES_PER_NODE + item.asText().length() : 0);
      return earlier == null ? item : earlier;
    }
    spend(item.isInt() ? 0 : BYTES_PER_NODE);
    return item;
  }

  /** A row as text, and any other value as it is. */
  private JsonNode collapsed(JsonNode value) {
    if (!value.isArray() || value.isEmpty()) {
      return value;
    }
    StringBuilder row = new StringBuilder();
    for (JsonNode number : value) {
      // Braket's simulator puts each digit in quotes.
      if (!number.isInt() && !"0".equals(number.textValue()) && !"1".equals(number.textValue())) {
        return value;
      }
      row.append(row.isEmpty() ? '(' : ',').append(number.asInt());
    }
    spend(-(long) BYTES_PER_ITEM * value.size());
    return NODES.textNode(row.append(')').toString());
  }

  private JsonNode number() {
    int start = in.position();
    while (in.atAnyOf("0123456789+-.eE")) {
      in.advance();
    }
    String text = in.since(start);
    if (text.length() == 1 && Cursor.isDigit(text.charAt(0))) {
      return NODES.numberNode(text.charAt(0) - '0');
    }
    if (text.length() > MAX_DIGITS || !NUMBER.matcher(text).matches()) {
      throw in.refusalAt(start, Source.quote(text) + " is not a number of at most 1,000 digits");
    }
    if (!text.chars().skip(1).allMatch(Character::isDigit) || text.startsWith(".")) {
      return NODES.numberNode(Double.parseDouble(text));
    }
    if (text.startsWith("0")) {
      throw in.refusalAt(
          start, Source.quote(text) + " has a leading zero; a bit string needs quotes");
    }
    BigInteger whole = new BigInteger(text);
    return whole.bitLength() < Integer.SIZE
        ? NODES.numberNode(whole.intValue())
        : NODES.numberNode(whole);
  }

  /** A word such as None or true is null, since no count depends on one. */
  private JsonNode wordOrCall() {
    int start = in.position();
    String name = in.name();
    if (name.isEmpty()) {
      throw in.expected("a value");
    }
    if (in.peek() != '(') {
      return NODES.nullNode();
    }
    String call = name.substring(name.lastIndexOf('.') + 1);
    List<JsonNode> arguments = new ArrayList<>();
    if (WRAPPERS.matcher(call).matches()) {
      calls.add(call);
      parser.forEachArgument(
          keyword -> {
            if (!in.accept("<class 'int'>")) {
              JsonNode argument = value();
              spend(arguments.isEmpty() ? 0 : BYTES_PER_NODE);
              arguments.add(argument);
            }
          });
    }
    if (arguments.isEmpty()) {
      throw in.refusalAt(
          start, "expected JSON or a printed dict, not " + Source.quote(name + "(…)"));
    }
    return arguments.get(0);
  }

  private void spend(long more) {
    bytes += more;
    if (bytes > MAX_BYTES) {
      throw in.refusal(
          "the values are past the limit of "
              + (MAX_BYTES >> 20)
              + " MiB of memory, a quarter of the heap");
    }
  }
}
