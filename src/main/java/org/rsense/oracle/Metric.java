package org.rsense.oracle;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rsense.game.Game;
import org.rsense.game.Roadmap;
import org.rsense.game.Sensor;

/**
 * Shortest distances within one part of the roadmap, found on demand and kept as memory allows.
 *
 * <p>It numbers its own locations from 0. The search uses these local ids, {@code local} for short,
 * and {@link #location} gives the game's. One more, {@link #anywhere}, is at no distance from all
 * others: a route with a free end starts or ends there.
 *
 * <p>The table is most of the planner's memory, so it holds floats.
 */
final class Metric {
  /** A sum or difference of a few distances is off by less than this share of the budget. */
  static final double ROUNDING_SHARE = 3e-7;

  private static final int NEIGHBOURS = 18;
  private static final int BYTES_PER_PAIR = Float.BYTES + Character.BYTES;
  private static final long CACHE_BYTES = Runtime.getRuntime().maxMemory() / 3;

  /**
   * What is known from one location. Its fields are final, so threads may share it without a lock.
   */
  private static final class Row {
    final float[] meters;
    final int[] nearest;

    // The halves of each location's predecessor. Up to 65,536 locations need no high ones.
    private final char[] beforeLow;
    private final char[] beforeHigh;

    Row(float[] meters, int[] before, int[] nearest) {
      this.meters = meters;
      this.nearest = nearest;
      beforeLow = new char[before.length];
      beforeHigh = new char[before.length > 1 << Character.SIZE ? before.length : 0];
      for (int local = 0; local < beforeLow.length; local++) {
        beforeLow[local] = (char) before[local];
      }
      for (int local = 0; local < beforeHigh.length; local++) {
        beforeHigh[local] = (char) (before[local] >> Character.SIZE);
      }
    }

    int before(int local) {
      return beforeLow[local] | (beforeHigh.length == 0 ? 0 : beforeHigh[local] << Character.SIZE);
    }
  }

  final int anywhere;
  private final Roadmap roadmap;
  private final int[] locationOfLocal;
  private final int[] localOfLocation;
  private final @Nullable Row[] rows;

  /** The locations whose rows are kept, as a ring: a new one takes the slot of the oldest. */
  private final int[] kept;

  private final AtomicInteger rowsMade = new AtomicInteger();

  private Metric(Game game, int[] locations) {
    int locationCount = game.locations().size();
    roadmap = game.roadmap();
    anywhere = locations.length;
    locationOfLocal = locations;
    localOfLocation = new int[locationCount];
    Arrays.fill(localOfLocation, -1);
    for (int local = 0; local < anywhere; local++) {
      localOfLocation[locations[local]] = local;
    }
    rows = new Row[anywhere + 1];
    rows[anywhere] = new Row(new float[anywhere + 1], new int[0], new int[0]);
    kept =
        new int
            [(int) Math.max(1, Math.min(anywhere, CACHE_BYTES / BYTES_PER_PAIR / locationCount))];
  }

  /**
   * The metric of the part that a route lies in: one of {@code known}, or a new one added to it.
   */
  static Metric shared(Game game, Sensor.Route route, List<Metric> known) {
    IntStream all = IntStream.range(0, game.locations().size());
    int fixedEnd = route.start().orElse(route.end().orElse(-1));
    if (fixedEnd >= 0) {
      Roadmap.ShortestWalks walks = game.roadmap().from(fixedEnd);
      all = all.filter(location -> Double.isFinite(walks.metersTo(location)));
    }
    int[] locations = all.toArray();
    for (Metric metric : known) {
      if (Arrays.equals(metric.locationOfLocal, locations)) {
        return metric;
      }
    }
    Metric metric = new Metric(game, locations);
    known.add(metric);
    return metric;
  }

  int location(int local) {
    return locationOfLocal[local];
  }

  int local(int location) {
    return localOfLocation[location];
  }

  /** The distance to every location; do not change it. */
  float[] metersFrom(int local) {
    return row(local).meters;
  }

  double meters(int from, int to) {
    return row(from).meters[to];
  }

  /** The location after {@code from} on a shortest walk to {@code to}. */
  int next(int from, int to) {
    return from == anywhere || to == anywhere ? to : row(to).before(from);
  }

  /** The nearest other locations, nearest first; do not change it. */
  int[] nearest(int local) {
    return row(local).nearest;
  }

  private Row row(int local) {
    Row row = rows[local];
    return row != null ? row : makeRow(local);
  }

  private Row makeRow(int source) {
    Roadmap.ShortestWalks walks = roadmap.smoothFrom(locationOfLocal[source]);
    float[] meters = new float[anywhere + 1];
    int[] before = new int[anywhere];
    for (int local = 0; local < anywhere; local++) {
      meters[local] = (float) walks.metersTo(locationOfLocal[local]);
      before[local] = localOfLocation[walks.before(locationOfLocal[local])];
    }
    Row row = new Row(meters, before, findNearest(source, meters));
    if (kept.length < anywhere) {
      int made = rowsMade.getAndIncrement();
      int slot = Math.floorMod(made, kept.length);
      rows[kept[slot]] = null;
      kept[slot] = source;
    }
    rows[source] = row;
    return row;
  }

  private int[] findNearest(int source, float[] meters) {
    int[] nearest = new int[NEIGHBOURS + 1];
    int count = 0;
    float farthest = Float.POSITIVE_INFINITY;
    for (int local = 0; local < anywhere; local++) {
      if (meters[local] < farthest && local != source) {
        int at = count;
        for (; at > 0 && meters[nearest[at - 1]] > meters[local]; at--) {
          nearest[at] = nearest[at - 1];
        }
        nearest[at] = local;
        count = Math.min(count + 1, NEIGHBOURS);
        farthest = count == NEIGHBOURS ? meters[nearest[count - 1]] : farthest;
      }
    }
    return Arrays.copyOf(nearest, count);
  }
}
