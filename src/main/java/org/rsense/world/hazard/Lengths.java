package org.rsense.world.hazard;

import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Lengths and counts as mappers type them: "12,5", "40 ft", "10'6\"", "1.5 NM", "3;4". */
final class Lengths {
  static final double METERS_PER_FOOT = 0.3048;

  /** The names of units, without spaces. */
  static final String UNIT = "k?m|(?:kilo)?met(?:er|re)s?|nmi?|mi|(?:nautical)?miles?|ft|feet|foot";

  private static final Pattern UNIT_OF_KEY =
      Pattern.compile("(?:(?<=[\\W_]|radius|buffer)(" + UNIT + ")|(ft|feet))\\W?$");
  private static final String NUMBER =
      "(\\d{1,3}(?:,\\d{3})+\\.\\d*|\\d{1,7}(?:[.,]\\d{0,20})?|\\.\\d{1,20})(?:e\\+?(\\d))?";
  private static final Pattern AMOUNT =
      Pattern.compile(
          "(?:[~≈<>]|ca\\.?|approx\\.?)?"
              + NUMBER
              + "\\+?("
              + UNIT
              + "|м|'|′)?(?:(?<=[t'′])(\\d\\d?(?:\\.\\d+)?)(?:\"|in|″))?\\.?(?:agl)?");
  private static final Pattern BETWEEN_AMOUNTS =
      Pattern.compile("[;/]|,\\s|(?<=\\d)\\s?[-–]|\\sto\\s");
  private static final Pattern IN_PROSE =
      Pattern.compile(
          "(?<![\\p{L}\\d.,])\\d[\\d.,]{0,9}\\h?(m|met(er|re)s?|ft|feet)(?![\\p{L}\\d/²³])");

  private Lengths() {}

  /** The lengths in metres or feet that a text in lower case mentions, in metres. */
  static DoubleStream mentionedIn(String text, double believable) {
    return IN_PROSE
        .matcher(text)
        .results()
        .mapToDouble(length -> amount(length.group(), 1, believable))
        .filter(meters -> meters <= believable);
  }

  /**
   * In metres, or as it stands for a count. Of a list or a range the largest counts, which is the
   * safer for a height and a radius alike. Empty unless it is above 0.
   *
   * @param unit the metres in a number that names none
   */
  static OptionalDouble of(String text, double unit) {
    return of(text, unit, 0);
  }

  /** Takes "1,250" as thousands, the safer reading, where that gives at most these metres. */
  static OptionalDouble of(String text, double unit, double believable) {
    return BETWEEN_AMOUNTS
        .splitAsStream(text)
        .mapToDouble(part -> amount(part, unit, believable))
        .filter(amount -> amount > 0)
        .max();
  }

  /** The metres in the unit that a key ends with, as "radius_km" does. */
  static double unitOf(String key) {
    Matcher unit = UNIT_OF_KEY.matcher(key);
    return unit.find() ? metersIn(Objects.requireNonNullElse(unit.group(1), "ft"), 1) : 1;
  }

  static double metersIn(String unit, double unknown) {
    return switch (unit.replaceAll("[\\s_]|s$", "")) {
      case "m", "м", "meter", "metre" -> 1;
      case "km", "kilometer", "kilometre" -> 1000;
      case "nm", "nmi", "nauticalmile" -> 1852;
      case "mi", "mile" -> 1609.344;
      case "ft", "feet", "foot", "'", "′" -> METERS_PER_FOOT;
      default -> unknown;
    };
  }

  private static double amount(String text, double unit, double believable) {
    Matcher amount = AMOUNT.matcher(text.replaceAll("\\h", "").toLowerCase(Locale.ROOT));
    if (!amount.matches()) {
      return 0;
    }
    String digits = amount.group(1);
    double meters = metersIn(Objects.requireNonNullElse(amount.group(3), ""), unit);
    boolean grouped =
        digits.contains(".")
            || (digits.matches("[1-9]\\d{0,2},\\d{3}")
                && Double.parseDouble(digits.replace(",", "")) * meters <= believable);
    double number = Double.parseDouble(digits.replace(",", grouped ? "" : "."));
    double power = amount.group(2) == null ? 1 : Math.pow(10, Integer.parseInt(amount.group(2)));
    double inches = amount.group(4) == null ? 0 : Double.parseDouble(amount.group(4));
    return (number * power + inches / 12) * meters;
  }
}
