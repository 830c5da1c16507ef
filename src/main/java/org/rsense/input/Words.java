package org.rsense.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Values as messages show them, in the form that a user could type back. */
public final class Words {
  private static final int MOST_CHARACTERS = 60;

  private Words() {}

  /** A number with at most three decimals and no trailing zeros. */
  public static String number(double value) {
    return number(value, 3);
  }

  /** A number with at most so many decimals and no trailing zeros. */
  public static String number(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value)
            .setScale(decimals, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString()
        : String.valueOf(value);
  }

  /** Coordinates in brackets, such as "[2, 7.5]". */
  public static String point(double... coordinates) {
    return Arrays.stream(coordinates)
        .mapToObj(coordinate -> number(coordinate, 2))
        .collect(Collectors.joining(", ", "[", "]"));
  }

  /** A promised share as a percentage. It is never rounded to 100%, which would claim certainty. */
  public static String promise(double share) {
    return share < 0.01
        ? new BigDecimal(100 * share, new MathContext(2)).stripTrailingZeros().toPlainString() + "%"
        : String.format(Locale.ROOT, "%.1f%%", Math.min(99.9, 100 * share));
  }

  /** A count with its noun, such as "1 zone" or "2,000 zones". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** A path as one word of a shell's command, whatever is in it. */
  public static String forShell(Path file) {
    String path = file.toString().replaceAll("\\p{Cc}", "?").replaceFirst("^-", "./-");
    return path.matches("[\\w./-]+") ? path : "'" + path.replace("'", "'\\''") + "'";
  }

  /** A user's text on one short line, without control characters. */
  public static String cut(String text) {
    String head =
        text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS) + "..." : text;
    return head.replaceAll("\\p{Cc}", " ");
  }

  /** A user's text as {@link #cut} gives it, in quotes. */
  public static String quote(String text) {
    return "'" + cut(text) + "'";
  }
}
