package org.rsense.field;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Makes one sample of readings that were taken within moments of each other. */
final class Moments {
  /** Probes that answer within this many seconds of each other were asked together. */
  private static final double TOGETHER = 60;

  private static final double DAY = 86_400;

  /** A number this large counts seconds since 1970; a thousand times larger, milliseconds. */
  private static final double UNIX_TIME = 1e9;

  private static final Pattern TIME_OF_DAY =
      Pattern.compile(
          "(?i)(?<day>.*?)[ T]?(?<!\\d)(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:[.,]\\d{1,12})?))?"
              + " ?(?<half>[ap]m)? ?(?:Z|UTC|(?<zone>[-+]\\d\\d(?::?\\d\\d)?))?(?<after> .*)?");

  /** Readings with the time that their file gives them. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Stamped(String time, double[] readings) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Timed(double seconds, double[] readings) {}

  private Moments() {}

  /**
   * The samples in order of time; empty if the times are no clock's.
   *
   * @param inSeconds whether plain numbers are seconds, and not a count of samples
   */
  static Optional<List<double[]>> samples(List<Stamped> rows, boolean inSeconds) {
    Map<String, Integer> days = new HashMap<>();
    List<Timed> timed = new ArrayList<>();
    for (Stamped row : rows) {
      double seconds = seconds(row.time(), inSeconds, days);
      if (Double.isNaN(seconds)) {
        return Optional.empty();
      }
      timed.add(new Timed(seconds, row.readings()));
    }
    timed.sort(Comparator.comparingDouble(Timed::seconds));
    double window = Math.min(TOGETHER, usualInterval(timed) / 2);
    List<double[]> samples = new ArrayList<>();
    double previous = Double.NEGATIVE_INFINITY;
    for (Timed row : timed) {
      if (row.seconds() - previous > window
          || !join(samples.get(samples.size() - 1), row.readings())) {
        samples.add(row.readings());
      }
      previous = row.seconds();
    }
    return Optional.of(samples);
  }

  /** Adds readings to a sample, unless it has one of their locations already. */
  private static boolean join(double[] sample, double[] readings) {
    int[] read =
        IntStream.range(0, sample.length).filter(k -> !Double.isNaN(readings[k])).toArray();
    if (Arrays.stream(read).anyMatch(k -> !Double.isNaN(sample[k]))) {
      return false;
    }
    Arrays.stream(read).forEach(k -> sample[k] = readings[k]);
    return true;
  }

  /** The median time from one reading of a location to its next. */
  private static double usualInterval(List<Timed> rows) {
    Map<Integer, Double> latest = new HashMap<>();
    DoubleStream.Builder intervals = DoubleStream.builder();
    for (Timed row : rows) {
      for (int location = 0; location < row.readings().length; location++) {
        Double before =
            Double.isNaN(row.readings()[location]) ? null : latest.put(location, row.seconds());
        if (before != null) {
          intervals.add(row.seconds() - before);
        }
      }
    }
    double[] sorted = intervals.build().sorted().toArray();
    return sorted.length == 0 ? Double.POSITIVE_INFINITY : sorted[sorted.length / 2];
  }

  /** 01/02/2024 may be either of two days, so such days follow each other in the file's order. */
  private static double seconds(String time, boolean inSeconds, Map<String, Integer> days) {
    if (time.matches("\\d{1,19}([.,]\\d{1,12})?")) {
      double number = Double.parseDouble(time.replace(',', '.'));
      while (number >= 100 * UNIX_TIME) {
        number /= 1000;
      }
      return inSeconds || (number >= UNIX_TIME && number < 2 * UNIX_TIME) ? number : Double.NaN;
    }
    Matcher clock = TIME_OF_DAY.matcher(time);
    if (!clock.matches()) {
      return Double.NaN;
    }
    String day =
        (clock.group("day") + Objects.requireNonNullElse(clock.group("after"), "")).strip();
    String half = Objects.requireNonNullElse(clock.group("half"), "");
    int hour = Integer.parseInt(clock.group("hour"));
    hour = half.isEmpty() ? hour : hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
    try {
      long midnight =
          day.matches("\\d{4}[-/]\\d\\d[-/]\\d\\d")
              ? LocalDate.parse(day.replace('/', '-')).toEpochDay()
              : days.computeIfAbsent(day, unused -> days.size());
      return DAY * (double) midnight
          + 3600 * hour
          + 60 * Integer.parseInt(clock.group("minute"))
          + Double.parseDouble(
              Objects.requireNonNullElse(clock.group("second"), "0").replace(',', '.'))
          - ZoneOffset.of(Objects.requireNonNullElse(clock.group("zone"), "Z")).getTotalSeconds();
    } catch (DateTimeException noDate) {
      return Double.NaN;
    }
  }
}
