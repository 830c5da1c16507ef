package org.rsense.world.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.input.InputException;
import org.rsense.input.Words;

/** What the JSON formats share: lenient keys, positions, and errors that name a place. */
record Json(Path file, String place) {
  private static final double LARGEST_COORDINATE = 1e8;
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  /** As {@code ObjectMapper.readTree}, whose start-up would be a fifth of a town's survey. */
  static JsonNode tree(JsonParser parser) throws IOException {
    if (parser.isExpectedStartArrayToken()) {
      ArrayNode array = NODES.arrayNode();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        array.add(tree(parser));
      }
      return array;
    }
    if (parser.isExpectedStartObjectToken()) {
      ObjectNode object = NODES.objectNode();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        parser.nextToken();
        object.set(key, tree(parser));
      }
      return object;
    }
    if (parser.hasToken(JsonToken.VALUE_NUMBER_INT)) {
      return NODES.numberNode(parser.getBigIntegerValue());
    }
    if (parser.currentToken().isNumeric()) {
      return NODES.numberNode(parser.getDoubleValue());
    }
    return parser.hasToken(JsonToken.VALUE_NULL)
        ? NODES.nullNode()
        : NODES.textNode(parser.getText());
  }

  /** The value of a key in any letter case. */
  static JsonNode member(JsonNode object, String key) {
    for (Map.Entry<String, JsonNode> member : object.properties()) {
      if (member.getKey().strip().equalsIgnoreCase(key)) {
        return member.getValue();
      }
    }
    return object.path(key);
  }

  static String text(JsonNode object, String key) {
    return member(object, key).asText("").strip();
  }

  /** An object's plain values, by keys in lower case. Of a text in many languages, the first. */
  static Map<String, String> tags(JsonNode object) {
    Map<String, String> tags = new HashMap<>();
    for (Map.Entry<String, JsonNode> property : object.properties()) {
      JsonNode node = property.getValue();
      String value = node.isArray() ? text(node.path(0), "text") : node.asText("").strip();
      if (!value.isEmpty() && !value.equalsIgnoreCase("nan")) {
        tags.put(property.getKey().strip().toLowerCase(Locale.ROOT), value);
      }
    }
    return tags;
  }

  JsonNode list(JsonNode node) {
    if (!node.isArray()) {
      throw error("it has " + shown(node) + " where a list belongs; check the brackets");
    }
    return node;
  }

  /** The first two numbers of a list, which the format calls {@code spelling}. */
  Coordinate position(JsonNode position, String spelling) {
    double x = position.path(0).asDouble(Double.NaN);
    double y = position.path(1).asDouble(Double.NaN);
    if (position.size() > 4
        || position.path(0).isNull()
        || position.path(1).isNull()
        || !(Math.max(Math.abs(x), Math.abs(y)) <= LARGEST_COORDINATE)) {
      throw error("a position is " + shown(position) + "; give " + spelling);
    }
    return new Coordinate(x, y);
  }

  double radius(JsonNode circle) {
    JsonNode radius = member(circle, "radius");
    if (!(radius.asDouble(0) >= 0.01 && radius.asDouble(0) < LARGEST_COORDINATE)) {
      throw error("a circle's radius is " + shown(radius) + "; give a number above 0");
    }
    return radius.asDouble();
  }

  InputException error(String problem) {
    return new InputException(file, place, problem);
  }

  static String shown(JsonNode node) {
    return node.isMissingNode() ? "nothing" : Words.cut(node.toString());
  }
}
