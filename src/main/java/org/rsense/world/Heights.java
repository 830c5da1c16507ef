package org.rsense.world;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A building's height from its tags, as mappers type them. */
final class Heights {
  static final double DEFAULT = 10;

  private static final double METERS_PER_LEVEL = 3;
  private static final double METERS_PER_FOOT = 0.3048;
  private static final List<String> HEIGHT_KEYS = List.of("height", "building:height");

  /** A shapefile cuts keys to ten characters, and some exporters replace the colon. */
  private static final List<String> LEVEL_KEYS =
      List.of("building:levels", "building_levels", "building_l", "building:l", "levels");

  private static final String NUMBER = "(\\d{1,6}(?:[.,]\\d{0,20})?)";
  private static final Pattern AMOUNT =
      Pattern.compile(
          "[~≈]?" + NUMBER + "(?:(m|м|meters?|metres?)|(ft|feet|')(?:" + NUMBER + "(?:\"|in))?)?");

  private Heights() {}

  /** Metres: the height if it can be read, or else that of the levels. */
  static OptionalDouble of(Map<String, String> tags) {
    OptionalDouble height = largest(tags, HEIGHT_KEYS);
    return height.isPresent()
        ? height
        : largest(tags, LEVEL_KEYS).stream().map(levels -> levels * METERS_PER_LEVEL).findAny();
  }

  /** Whether there is a height or a number of levels at all, readable or not. */
  static boolean areGiven(Map<String, String> tags) {
    return Stream.concat(HEIGHT_KEYS.stream(), LEVEL_KEYS.stream()).anyMatch(tags::containsKey);
  }

  /** Of a list or range such as "3;4" or "10-12 m" the largest counts: UAVs fly over it. */
  private static OptionalDouble largest(Map<String, String> tags, List<String> keys) {
    return keys.stream()
        .map(tags::get)
        .filter(Objects::nonNull)
        .flatMap(Pattern.compile("[;/]|,\\s|(?<=\\d)\\s?[-–]")::splitAsStream)
        .mapToDouble(Heights::amount)
        .filter(amount -> amount > 0)
        .max();
  }

  private static double amount(String text) {
    Matcher amount = AMOUNT.matcher(text.replaceAll("\\h", "").toLowerCase(Locale.ROOT));
    if (!amount.matches()) {
      return 0;
    }
    double number = parse(amount.group(1));
    double inches = amount.group(4) == null ? 0 : parse(amount.group(4));
    return amount.group(3) == null ? number : (number + inches / 12) * METERS_PER_FOOT;
  }

  private static double parse(String number) {
    return Double.parseDouble(number.replace(',', '.'));
  }
}
