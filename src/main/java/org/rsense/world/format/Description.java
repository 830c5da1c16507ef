package org.rsense.world.format;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the properties in a feature's description: people type them there as "Height: 80 m", and
 * ArcGIS exports them nowhere else than in an HTML table.
 */
final class Description {
  private static final Pattern SPACE_BETWEEN_TAGS = Pattern.compile(">\\s++<");
  private static final Pattern NEXT_CELL = Pattern.compile("(?i)</t[dh]><t[dh]\\b[^<>]*+>");
  private static final Pattern NEXT_LINE = Pattern.compile("(?i)</?(br|tr|p|div|li)\\b[^<>]*+>");
  private static final Pattern MARKUP = Pattern.compile("<[^<>]*+>");
  private static final Pattern PROPERTY =
      Pattern.compile("(?m)^([^\\n]{1,40}?)(?::?\\t|: |=|:(?=\\d))(.*)");

  /** A note such as "Place: north gate" must not make a shape mere ground, or a zone a building. */
  private static final Set<String> NOT_FROM_NOTES =
      Set.of(
          "building",
          "landuse",
          "natural",
          "leisure",
          "highway",
          "boundary",
          "waterway",
          "place",
          "entrance",
          "door");

  private Description() {}

  /** Makes the tag "description" plain text, and adds its properties where the tags lack them. */
  static void unfold(Map<String, String> tags) {
    String text = tags.getOrDefault("description", "");
    if (text.isEmpty()) {
      return;
    }
    text = SPACE_BETWEEN_TAGS.matcher(text).replaceAll("><");
    text = NEXT_CELL.matcher(text).replaceAll("\t");
    text = NEXT_LINE.matcher(text).replaceAll("\n");
    text = MARKUP.matcher(text).replaceAll("").replace("&nbsp;", " ").replace("&lt;Null&gt;", "");
    text = text.replaceAll("(?m)^\\s++", "");
    tags.put("description", text);
    for (Matcher property = PROPERTY.matcher(text); property.find(); ) {
      String key = property.group(1).strip().toLowerCase(Locale.ROOT);
      if (!property.group(2).isBlank() && !NOT_FROM_NOTES.contains(key)) {
        tags.putIfAbsent(key, property.group(2).strip());
      }
    }
  }
}
