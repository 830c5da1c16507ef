package org.rsense.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.rsense.game.Mixture;
import org.rsense.game.Patrol;

/**
 * One sensor's laps, and the shares of its time that it gives them.
 *
 * <p>Its hazard at a target, -ln(1 - chance), adds up over sensors. It is nearly linear in the
 * shares, and is modelled as a line through the clock's true figure for the last mean shares.
 */
final class LapPool {
  /** A lap with what its clock says of it. Laps with the same exposure are the same. */
  record Lap(Column column, double seconds) {
    int[] choice() {
      return column.patrol.choice(0);
    }
  }

  /** A lap with less of the time than this is left out of a mixture. */
  private static final double LEAST_SHARE = 2e-4;

  /** At a target with less exposure than this, the slope is mostly that of the others. */
  private static final double LITTLE_EXPOSURE = 0.005;

  private static final int LEAST_ROOM = 96;

  private final LapPlanner.Clock clock;
  private final List<Lap> laps = new ArrayList<>();
  private final Set<Column> known = new HashSet<>();
  private final RegretMatcher player = new RegretMatcher(0);
  private Payoffs exposures = new Payoffs(0);
  private double[] sums = new double[0];
  private double[] shares = new double[0];
  private float[] scores = new float[0];
  private float[] steadyScores = new float[0];
  private float[] exposure = new float[0];
  private float[] weights = new float[0];
  private double[] slope = new double[0];
  private double[] offset = new double[0];
  private int[] inUse = new int[0];
  private int[] spare = new int[0];
  private int replaced;

  LapPool(LapPlanner.Clock clock) {
    this.clock = clock;
  }

  static double[] chances(LapPlanner.Clock clock, Mixture own) {
    return clock.chances(
        own.patrols().stream().map(lap -> lap.choice(0)).toList(),
        IntStream.range(0, own.patrols().size()).mapToDouble(own::probability).toArray());
  }

  Lap lapOf(int[] choice) {
    return new Lap(new Column(new Patrol(choice), clock.exposure(choice)), clock.seconds(choice));
  }

  /** Adds laps, and makes their probabilities the mean strategy. */
  void startFrom(List<int[]> choices, IntToDoubleFunction probability) {
    spare = new int[0];
    List<Lap> given = choices.stream().map(this::lapOf).toList();
    given.forEach(this::offer);
    Map<Column, Double> times = new HashMap<>();
    for (int k = 0; k < given.size(); k++) {
      Lap lap = given.get(k);
      times.merge(lap.column, probability.applyAsDouble(k) * lap.seconds, Double::sum);
    }
    sums = laps.stream().mapToDouble(lap -> times.getOrDefault(lap.column, 0.0)).toArray();
  }

  /** Holds to the mean strategy as firmly as regrets that sum to {@code inertia}. */
  void hold(double inertia) {
    player.start(shares, inertia);
  }

  /** Adds a lap if it is new; in a full pool, it replaces the worst idle one. */
  void offer(Lap lap) {
    if (!known.add(lap.column)) {
      return;
    }
    if (laps.isEmpty()) {
      exposures = new Payoffs(lap.column.entries.length);
      exposure = new float[lap.column.entries.length];
      weights = new float[exposure.length];
    }
    int slot = laps.size();
    if (slot >= LEAST_ROOM + 2 * inUse.length && replaced < spare.length) {
      slot = spare[replaced++];
      known.remove(laps.set(slot, lap).column);
    } else {
      laps.add(lap);
      player.grow(laps.size());
      scores = Arrays.copyOf(scores, laps.size());
      steadyScores = Arrays.copyOf(steadyScores, laps.size());
    }
    exposures.store(slot, lap.column.entries);
  }

  /** A lap in use. Half of the draws ignore the shares, so that rare laps are improved too. */
  int[] draw(RandomGenerator random) {
    int drawn = inUse[random.nextInt(inUse.length)];
    double left = random.nextBoolean() ? random.nextDouble() : -1;
    for (int k = 0; k < inUse.length && left >= 0; k++) {
      drawn = inUse[k];
      left -= shares[drawn];
    }
    return laps.get(drawn).choice();
  }

  void beginMean() {
    sums = new double[laps.size()];
  }

  /** Takes the part of the hazard's worth, at each target, that is the same for many steps. */
  void setSteadyWorth(double[] worth) {
    score(worth, steadyScores);
  }

  /** Learns from the rest of its worth, and adds the new strategy to the mean with a weight. */
  void play(double[] worth, double weight) {
    score(worth, scores);
    for (int k = 0; k < laps.size(); k++) {
      scores[k] += steadyScores[k];
    }
    player.observe(scores, laps.size(), 1);
    Vectors.addScaled(sums, weight, player.strategy);
  }

  /** Adds the modelled hazard of its present strategy. */
  void addHazard(double[] hazards) {
    exposures.overRows(player.strategy, laps.size(), exposure);
    for (int target = 0; target < hazards.length; target++) {
      hazards[target] += offset[target] + slope[target] * exposure[target];
    }
  }

  /** Ends a mean, fits the model to the clock's chances for it, and returns those. */
  double[] settle() {
    double[] all = Vectors.normalized(sums);
    double least = Math.min(LEAST_SHARE, Arrays.stream(all).max().orElseThrow());
    shares = Vectors.normalized(Arrays.stream(all).map(it -> it < least ? 0 : it).toArray());
    inUse = IntStream.range(0, shares.length).filter(k -> shares[k] > 0).toArray();
    spare =
        IntStream.range(0, shares.length)
            .filter(k -> shares[k] == 0 && player.isIdle(k))
            .boxed()
            .sorted(Comparator.comparingDouble(k -> scores[k]))
            .mapToInt(k -> k)
            .toArray();
    replaced = 0;
    double[] chances = chances(clock, mixture());
    double[] mean = new double[chances.length];
    for (int k : inUse) {
      Vectors.addScaled(mean, shares[k], laps.get(k).column.entries);
    }
    double usual = Vectors.sum(mean) > 0 ? Vectors.sum(chances) / Vectors.sum(mean) : 0;
    slope = new double[mean.length];
    offset = new double[mean.length];
    for (int target = 0; target < mean.length; target++) {
      double hazard = -Math.log(Math.max(1e-9, 1 - chances[target]));
      slope[target] = (hazard + LITTLE_EXPOSURE * usual) / (mean[target] + LITTLE_EXPOSURE);
      offset[target] = hazard - slope[target] * mean[target];
    }
    return chances;
  }

  /** The mean strategy as probabilities of draws, which short laps need more of. */
  Mixture mixture() {
    return new Mixture(
        IntStream.of(inUse).mapToObj(k -> laps.get(k).column.patrol).toList(),
        Vectors.normalized(
            IntStream.of(inUse).mapToDouble(k -> shares[k] / laps.get(k).seconds).toArray()));
  }

  /** What exposure is worth at each target, given what hazard is. */
  double[] exposureWorth(double[] worth) {
    double[] scaled = new double[worth.length];
    Arrays.setAll(scaled, target -> worth[target] * slope[target]);
    return scaled;
  }

  /** By how much its best lap beats its mean strategy. */
  double gap(double[] worth) {
    float[] each = new float[laps.size()];
    score(worth, each);
    double mean = IntStream.of(inUse).mapToDouble(k -> shares[k] * each[k]).sum();
    return IntStream.range(0, each.length).mapToDouble(k -> each[k] - mean).max().orElseThrow();
  }

  private void score(double[] worth, float[] into) {
    for (int target = 0; target < weights.length; target++) {
      weights[target] = (float) (worth[target] * slope[target]);
    }
    exposures.overColumns(weights, laps.size(), into);
  }
}
