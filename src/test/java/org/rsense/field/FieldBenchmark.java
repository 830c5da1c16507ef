package org.rsense.field;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compares the learned field with a stationary one. Arguments: LOCATIONS TRAINING TEST. */
public final class FieldBenchmark {
  private static final int SENSORS = 6;
  private static final int PLACEMENTS = 200;

  private interface Learner {
    Gaussian learn(double[][] samples, int[] measured);
  }

  private FieldBenchmark() {}

  public static void main(String[] args) {
    Locations locations =
        Locations.read(
            Path.of(args[0]),
            (latitude, longitude) -> {
              throw new IllegalArgumentException("give the locations in metres");
            });
    double[][] points = locations.points();
    double[][] training = ReadingsFile.read(Path.of(args[1]), locations, System.err::println);
    double[][] test = ReadingsFile.read(Path.of(args[2]), locations, System.err::println);
    int[] all = IntStream.range(0, points.length).toArray();
    atMeasuredPlaces("stationary", Predictions.stationary(points, training, all), test);
    learnAndScore("learned", points, training, test);
    learnAndScore("learned, 30% gaps", points, withGaps(training, 0.3), test);
    double[][] few = Matrices.pick(training, Matrices.spread(training.length, 20));
    atMeasuredPlaces("stationary, 20 samples", Predictions.stationary(points, few, all), test);
    learnAndScore("learned, 20 samples", points, few, test);
    atPlacesNeverMeasured(
        "stationary",
        training,
        test,
        (samples, measured) -> Predictions.stationary(points, samples, measured));
    atPlacesNeverMeasured(
        "learned",
        training,
        test,
        (samples, measured) -> FieldLearner.learn(points, samples).field());
  }

  private static void learnAndScore(
      String name, double[][] points, double[][] training, double[][] test) {
    long start = System.nanoTime();
    FieldLearner.Result learned = FieldLearner.learn(points, training);
    double seconds = (System.nanoTime() - start) / 1e9;
    atMeasuredPlaces(name, learned.field(), test);
    System.out.printf("%-28s kernel weight %s, %.1f s%n", "", learned.kernelWeight(), seconds);
  }

  /** A few sensors at random places predict all the others. */
  private static void atMeasuredPlaces(String name, Gaussian field, double[][] test) {
    Random random = new Random(1);
    Predictions scores = new Predictions();
    for (int placement = 0; placement < PLACEMENTS; placement++) {
      int[] order = shuffled(IntStream.range(0, test[0].length).toArray(), random);
      int[] rest = Arrays.copyOfRange(order, SENSORS, order.length);
      scores.add(field, test, Arrays.copyOf(order, SENSORS), rest);
    }
    System.out.printf("%-28s %s%n", name, scores);
  }

  /** Each place in turn is struck from the training readings, then predicted from others. */
  private static void atPlacesNeverMeasured(
      String name, double[][] training, double[][] test, Learner learner) {
    Random random = new Random(1);
    Predictions fromFew = new Predictions();
    Predictions fromAll = new Predictions();
    for (int place = 0; place < test[0].length; place++) {
      int[] struck = {place};
      int[] others = IntStream.range(0, test[0].length).filter(i -> i != struck[0]).toArray();
      double[][] without = withGaps(training, 0);
      Arrays.stream(without).forEach(sample -> sample[struck[0]] = Double.NaN);
      Gaussian field = learner.learn(without, others);
      fromAll.add(field, test, others, struck);
      for (int placement = 0; placement < PLACEMENTS; placement++) {
        fromFew.add(field, test, Arrays.copyOf(shuffled(others, random), SENSORS), struck);
      }
    }
    System.out.printf("%-28s %s%n", name + ", never measured", fromFew);
    System.out.printf("%-28s %s%n", "  the same from all others", fromAll);
  }

  private static int[] shuffled(int[] places, Random random) {
    List<Integer> order = Arrays.stream(places).boxed().collect(Collectors.toList());
    Collections.shuffle(order, random);
    return order.stream().mapToInt(Integer::intValue).toArray();
  }

  static double[][] withGaps(double[][] samples, double share) {
    Random random = new Random(2);
    return Arrays.stream(samples)
        .map(s -> Arrays.stream(s).map(v -> random.nextDouble() < share ? Double.NaN : v).toArray())
        .toArray(double[][]::new);
  }
}
