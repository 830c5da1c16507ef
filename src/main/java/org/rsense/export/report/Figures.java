package org.rsense.export.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.rsense.game.Plan;
import org.rsense.input.Words;

/** Numbers for readers. A guarantee is rounded to its safe side. */
public final class Figures {
  /** Sums of probabilities are off by less than this, which must not cost a whole percent. */
  private static final int EXACT_DECIMALS = 9;

  private Figures() {}

  /** A share as a percentage with one decimal, or two digits if it is tiny. */
  public static String percent(double share) {
    return (share < 0.01 ? significant(100 * share, 2) : format("%.1f", 100 * share)) + "%";
  }

  /** A share as a percentage of two digits, rounded down. */
  static String atLeast(double share) {
    return rounded(100 * share, 2, RoundingMode.FLOOR) + "%";
  }

  /** A share as a percentage of two digits, rounded up; of three where that would make it 100%. */
  static String atMost(double share) {
    return atMost(share, share > 0.99 ? 3 : 2);
  }

  /** A share as a percentage of so many digits, rounded up. */
  public static String atMost(double share, int digits) {
    return rounded(100 * share, digits, RoundingMode.CEILING) + "%";
  }

  /** A number to so many significant digits, with no exponent. */
  public static String significant(double value, int digits) {
    return rounded(value, digits, RoundingMode.HALF_UP);
  }

  static String rounded(double value, int digits, RoundingMode mode) {
    return Math.abs(value) < 1e-13
        ? "0"
        : new BigDecimal(value, new MathContext(EXACT_DECIMALS))
            .round(new MathContext(digits, mode))
            .stripTrailingZeros()
            .toPlainString();
  }

  /** Such as "1 patrol" or "1,200 patrols". */
  public static String count(long count, String noun) {
    return Words.count(count, noun);
  }

  /** A sentence on how many patrols a plan has. */
  public static String patrols(Plan plan) {
    int patrols = plan.mixture().patrols().size();
    return patrols == 1
        ? "The plan is one fixed patrol."
        : "Each cycle draws one of " + count(patrols, "patrol") + ".";
  }

  /** A length of time in a unit that suits it. */
  public static String duration(double seconds) {
    if (seconds < 100) {
      return Words.number(seconds, 0) + " s";
    } else if (seconds < 100 * 60) {
      return Words.number(seconds / 60, 1) + " min";
    }
    return seconds < 48 * 3600
        ? Words.number(seconds / 3600, 1) + " h"
        : Words.number(seconds / 86400, 1) + " days";
  }

  /** A length of time as an adjective, such as "4-minute". */
  static String lasting(double seconds) {
    if (seconds % 3600 == 0) {
      return Words.number(seconds / 3600) + "-hour";
    }
    return seconds % 60 == 0
        ? Words.number(seconds / 60) + "-minute"
        : Words.number(seconds) + "-second";
  }

  /** Formats the same way in every locale. */
  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are no dependency.
  public static String format(String template, Object... arguments) {
    return String.format(Locale.ROOT, template, arguments);
  }
}
