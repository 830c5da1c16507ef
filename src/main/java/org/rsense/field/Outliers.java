package org.rsense.field;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rsense.input.Words;

/**
 * Finds readings that lie far outside all the others, as a probe's error codes do. One of them
 * would swamp a variance. A tail or a second mode is many values, and is left alone.
 */
final class Outliers {
  /** A value is far if this many times the others' whole range lies between it and them. */
  private static final double FAR = 3;

  /** Fewer different values than this show no range. */
  private static final int FEWEST_VALUES = 8;

  /** More different values than this, and than this share, are no stray codes. */
  private static final int MOST_CODES = 3;

  private static final double MOST_SHARE = 0.002;

  private final double least;
  private final double most;

  private Outliers(double least, double most) {
    this.least = least;
    this.most = most;
  }

  /** Turns them into gaps, and names them in a warning for each location. */
  static void remove(List<double[]> samples, List<String> ids, Consumer<String> warn) {
    Outliers range =
        of(
            samples.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .sorted()
                .toArray());
    for (int location = 0; location < ids.size(); location++) {
      int column = location;
      List<double[]> far =
          samples.stream().filter(sample -> range.excludes(sample[column])).toList();
      double[] values = far.stream().mapToDouble(sample -> sample[column]).distinct().toArray();
      boolean onlyFar =
          samples.stream().allMatch(it -> Double.isNaN(it[column]) || range.excludes(it[column]));
      // A place that always reads high, and varies there, is just a different place.
      if (far.isEmpty() || (onlyFar && values.length > 1)) {
        continue;
      }
      far.forEach(sample -> sample[column] = Double.NaN);
      warn.accept(
          "%s of %s, %s, %s far outside all the others (%s to %s) and not learned from; if that is an error code, leave such cells empty"
              .formatted(
                  Words.count(far.size(), "reading"),
                  Words.quote(ids.get(location)),
                  Words.cut(
                      Arrays.stream(values)
                          .mapToObj(Words::number)
                          .collect(Collectors.joining(", "))),
                  far.size() == 1 ? "is" : "are",
                  Words.number(range.least),
                  Words.number(range.most)));
    }
  }

  /** Grows the range of all but the outermost values, as long as the next one is not far. */
  private static Outliers of(double[] sorted) {
    double[] values =
        IntStream.range(0, sorted.length)
            .filter(k -> k == 0 || sorted[k] != sorted[k - 1])
            .mapToDouble(k -> sorted[k])
            .toArray();
    if (values.length < FEWEST_VALUES) {
      return new Outliers(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    double strays = Math.max(MOST_CODES, MOST_SHARE * values.length);
    int low = (int) Math.min(strays, values.length / 4.0);
    int high = values.length - 1 - low;
    while (true) {
      double reach = FAR * (values[high] - values[low]);
      if (low > 0 && values[low] - values[low - 1] <= reach) {
        low--;
      } else if (high + 1 < values.length && values[high + 1] - values[high] <= reach) {
        high++;
      } else {
        return new Outliers(values[low], values[high]);
      }
    }
  }

  private boolean excludes(double value) {
    return value < least || value > most;
  }
}
