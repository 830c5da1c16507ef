package org.rsense.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.rsense.game.Detection;
import org.rsense.game.Roadmap;
import org.rsense.game.Sensor;

/**
 * A detection game with lambda 1 on a few of its rows, made easier for the sensors so that its best
 * responses are exact: corners are free, a route that sees a target gets every look at it that is
 * in its reach, and sensors add up without overlap. So its value bounds the whole game's.
 */
final class FewTargetGame {
  /** The bits of a set. */
  static final int MOST_ROWS = Integer.SIZE - 1;

  /** Dijkstra's algorithm takes about so many additions' time. */
  private static final int WORK_PER_EDGE = 8;

  private static final int MOST_RESPONSES = 300;
  private static final int ITERATIONS_PER_RESPONSE = 40;

  /** It is solved within this share of the value. */
  private static final double TOLERANCE = 2e-3;

  /** An adversary, and the most that any patrol can score against it. */
  @SuppressWarnings("ArrayRecordComponent") // Passed on once, and never compared.
  record Proof(double[] weights, double bound) {}

  private final Problem problem;
  private final Capacity[] capacities;
  private final int[] rows;

  /** For each location, the chance that its look detects each of the rows' targets. */
  private final Map<Integer, double[]> hits = new LinkedHashMap<>();

  /** For each sensor that is a robot. Those that are alike share one. */
  private final Map<Integer, RouteSets> routes = new LinkedHashMap<>();

  private FewTargetGame(Problem problem, Capacity[] capacities, int[] rows) {
    this.problem = problem;
    this.capacities = capacities;
    this.rows = rows;
  }

  /** Finds the viewers of the rows' targets . */
  static FewTargetGame of(Problem problem, Capacity[] capacities, int[] rows) {
    FewTargetGame game = new FewTargetGame(problem, capacities, rows);
    game.findViewers((Detection) problem.searched.objective());
    Map<List<Object>, RouteSets> alike = new LinkedHashMap<>();
    for (int sensor = 0; sensor < capacities.length; sensor++) {
      if (problem.game.sensors().get(sensor) instanceof Sensor.Route route) {
        int[] viewers = game.viewers(sensor);
        List<Object> limits = List.of(route.start(), route.end(), route.budgetMeters());
        game.routes.put(sensor, alike.computeIfAbsent(limits, k -> game.routeSets(route, viewers)));
      }
    }
    return game;
  }

  /** Goes on listing what routes can see, and returns the work that it took. */
  long advance(long most) {
    long work = 0;
    for (RouteSets sets : routes.values()) {
      work += sets.advance(most - work);
    }
    return work;
  }

  boolean isListed() {
    return routes.values().stream().allMatch(RouteSets::isComplete);
  }

  /** How many labels and sets are in memory. */
  int held() {
    return routes.values().stream().distinct().mapToInt(RouteSets::held).sum();
  }

  /** Once it is listed: the best adversary that it finds, by adding best responses to a matrix. */
  Proof solve() {
    List<Response> sensors =
        IntStream.range(0, capacities.length).mapToObj(this::response).toList();
    List<float[]> columns = new ArrayList<>();
    RegretMatcher team = new RegretMatcher(0);
    RegretMatcher intruder = new RegretMatcher(rows.length);
    double[] weights = Vectors.uniform(rows.length);
    intruder.start(weights, 0);
    Proof best = new Proof(weights, Double.POSITIVE_INFINITY);
    double attained = 0;
    while (columns.size() < MOST_RESPONSES && attained < (1 - TOLERANCE) * best.bound) {
      double[] column = bestResponse(sensors, weights);
      double bound = Vectors.dot(weights, column);
      best = bound < best.bound ? new Proof(weights, bound) : best;
      columns.add(Vectors.toFloats(column));
      team.grow(columns.size());
      float[][] matrix = columns.toArray(float[][]::new);
      MatrixGame played = MatrixGame.play(matrix, team, intruder, ITERATIONS_PER_RESPONSE);
      weights = Vectors.normalized(Vectors.toDoubles(played.weights));
      attained = Vectors.min(played.rowScores(matrix));
    }
    return best;
  }

  /** One sensor's best answer to what each detection is worth, as its chance of each. */
  private interface Response {
    double[] to(double[] worth);
  }

  private double[] bestResponse(List<Response> sensors, double[] weights) {
    double[] worth = new double[rows.length];
    Arrays.setAll(worth, k -> weights[k] * problem.rowStakes[rows[k]]);
    double[] column = new double[rows.length];
    sensors.forEach(sensor -> Vectors.addScaled(column, 1, sensor.to(worth)));
    Arrays.setAll(column, k -> Problem.protection(problem.rowStakes[rows[k]], column[k]));
    return column;
  }

  private Response response(int sensor) {
    List<double[]> looks = Arrays.stream(viewers(sensor)).mapToObj(this::hitsOf).toList();
    RouteSets listed = routes.get(sensor);
    if (listed == null) {
      int count = ((Sensor.Pick) problem.game.sensors().get(sensor)).count();
      return worth -> {
        double[] sum = new double[rows.length];
        looks.stream()
            .sorted(Comparator.comparingDouble(look -> -Vectors.dot(worth, look)))
            .limit(count)
            .forEach(look -> Vectors.addScaled(sum, 1, look));
        return sum;
      };
    }
    int[] sets = listed.sets();
    double[] withAll = new double[rows.length];
    looks.forEach(look -> Arrays.setAll(withAll, k -> withAll[k] + (1 - withAll[k]) * look[k]));
    return worth -> {
      double[] chances = new double[rows.length];
      Arrays.setAll(chances, k -> worth[k] * withAll[k]);
      int set = heaviest(sets, chances);
      Arrays.setAll(chances, k -> (set >> k & 1) * withAll[k]);
      return chances;
    };
  }

  /** The set whose members weigh most. A table for each byte spares a loop over the bits. */
  private static int heaviest(int[] sets, double[] weights) {
    double[][] sums = new double[Integer.BYTES][1 << Byte.SIZE];
    for (int k = 0; k < weights.length; k++) {
      double[] table = sums[k / Byte.SIZE];
      int bit = 1 << k % Byte.SIZE;
      for (int lower = 0; lower < bit; lower++) {
        table[bit + lower] = table[lower] + weights[k];
      }
    }
    int heaviest = 0;
    double most = 0;
    for (int set : sets) {
      double sum =
          (sums[0][set & 255] + sums[1][set >> 8 & 255])
              + (sums[2][set >> 16 & 255] + sums[3][set >> 24]);
      if (sum > most) {
        most = sum;
        heaviest = set;
      }
    }
    return heaviest;
  }

  private void findViewers(Detection detection) {
    int[] place = new int[detection.targetCount()];
    Arrays.fill(place, -1);
    IntStream.range(0, rows.length).forEach(k -> place[problem.rowTargets[rows[k]]] = k);
    for (int location = 0; location < detection.locationCount(); location++) {
      int[] seen = detection.sees(location);
      for (int k = 0; k < seen.length; k++) {
        if (place[seen[k]] >= 0) {
          double[] look = hits.computeIfAbsent(location, v -> new double[rows.length]);
          look[place[seen[k]]] = 1 - detection.misses(location)[k];
        }
      }
    }
  }

  private double[] hitsOf(int location) {
    return hits.getOrDefault(location, new double[rows.length]);
  }

  private int[] viewers(int sensor) {
    return Arrays.stream(capacities[sensor].locations).filter(hits::containsKey).toArray();
  }

  private RouteSets routeSets(Sensor.Route route, int[] viewers) {
    int[] sees = new int[viewers.length];

    for (int viewer = 0; viewer < viewers.length; viewer++) {
      double[] look = hitsOf(viewers[viewer]);
      sees[viewer] = IntStream.range(0, look.length).map(k -> look[k] > 0 ? 1 << k : 0).sum();
    }
    return new RouteSets(
        sees,
        meters(route.start(), viewers),
        meters(route.end(), viewers),
        route.budgetMeters() + 10 * Sensor.Route.ROUNDING_METERS,
        viewer -> meters(OptionalInt.of(viewers[viewer]), viewers),
        WORK_PER_EDGE * problem.game.roadmap().edges().size());
  }

  /** A free end is at no distance from anywhere. */
  private float[] meters(OptionalInt from, int[] locations) {
    float[] meters = new float[locations.length];
    if (from.isPresent()) {
      Roadmap.ShortestWalks walks = problem.game.roadmap().from(from.getAsInt());
      for (int k = 0; k < locations.length; k++) {
        meters[k] = (float) walks.metersTo(locations[k]);
      }
    }
    return meters;
  }
}
