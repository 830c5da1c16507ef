package org.rsense.game;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The undirected graph that routes follow, and what a walk on it takes from a budget. */
public final class Roadmap {
  private final List<Edge> edges;

  /** The links of location v are those from {@code firstLink[v]} up to {@code firstLink[v + 1]}. */
  private final int[] firstLink;

  private final int[] linkEnd;
  private final double[] linkMeters;

  /** For {@link NearestFirst}: shorter than most edges, but not so short that buckets are empty. */
  private final double bucketMeters;

  private final Corners corners;
  private final @Nullable ToDoubleFunction<int[]> measure;

  /** The same edges with other costs. */
  Roadmap(Roadmap other, Corners corners, @Nullable ToDoubleFunction<int[]> measure) {
    edges = other.edges;
    firstLink = other.firstLink;
    linkEnd = other.linkEnd;
    linkMeters = other.linkMeters;
    bucketMeters = other.bucketMeters;
    this.corners = corners;
    this.measure = measure;
  }

  Roadmap(List<Point> locations, List<Edge> edges, List<Corner> corners) {
    int locationCount = locations.size();
    this.edges = List.copyOf(edges);
    this.corners = new Corners(locations, corners);
    measure = null;
    firstLink = new int[locationCount + 1];
    for (Edge edge : edges) {
      int low = Math.min(edge.a(), edge.b());
      int high = Math.max(edge.a(), edge.b());
      if (low < 0 || high >= locationCount) {
        String owner = "the edge between " + edge.a() + " and " + edge.b();
        throw Ids.outOfRange(owner, "location", low < 0 ? low : high, locationCount);
      }
      firstLink[low + 1]++;
      firstLink[high + 1]++;
    }
    Arrays.parallelPrefix(firstLink, Integer::sum);
    linkEnd = new int[2 * edges.size()];
    linkMeters = new double[linkEnd.length];
    int[] next = firstLink.clone();
    for (Edge edge : edges) {
      linkEnd[next[edge.a()]] = edge.b();
      linkMeters[next[edge.a()]++] = edge.meters();
      linkEnd[next[edge.b()]] = edge.a();
      linkMeters[next[edge.b()]++] = edge.meters();
    }
    requireOneLengthPerPair();
    double total = 0;
    for (double meters : linkMeters) {
      total += meters;
    }
    bucketMeters = total > 0 ? total / linkMeters.length / 16 : 1;
  }

  /** The edges, as they were given. */
  public List<Edge> edges() {
    return edges;
  }

  /** The corners that cost something, as they were given. */
  public List<Corner> corners() {
    return corners.list;
  }

  /** Whether a walk can cost more than its length. */
  public boolean hasCornerCosts() {
    return measure != null || !corners.list.isEmpty();
  }

  /** What it costs to turn at a location between two others, by their positions. */
  public double cornerMeters(int before, int at, int after) {
    return corners.meters(before, at, after);
  }

  /** The length of the edge between two locations: 0 from one to itself, infinite if none. */
  public double meters(int a, int b) {
    if (a == b) {
      return 0;
    }
    for (int link = firstLink[a]; link < firstLink[a + 1]; link++) {
      if (linkEnd[link] == b) {
        return linkMeters[link];
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The length of a walk, infinite if it takes a step that no edge allows. */
  public double length(int[] walk) {
    double length = 0;
    for (int k = 1; k < walk.length; k++) {
      length += meters(walk[k - 1], walk[k]);
    }
    return length;
  }

  /**
   * What a walk takes from a budget: its length and its corners, or what the game's {@linkplain
   * Game#withWalkMeasure measure} says if it has one, but never less than its length.
   */
  public double cost(int[] walk) {
    double cost = length(walk);
    if (measure != null) {
      return Double.isInfinite(cost) ? cost : Math.max(cost, measure.applyAsDouble(walk));
    }
    // Naming a location twice in a row must not hide its corner.
    for (int k = 1, before = 0; k + 1 < walk.length && hasCornerCosts(); k++) {
      if (walk[k] != walk[k + 1]) {
        cost += corners.meters(walk[before], walk[k], walk[k + 1]);
        before = k;
      }
    }
    return cost;
  }

  Roadmap measuredBy(ToDoubleFunction<int[]> other) {
    return new Roadmap(this, corners, other);
  }

  /** Finds the shortest walks from a location to all others, by Dijkstra's algorithm. */
  public ShortestWalks from(int source) {
    return search(source, false);
  }

  /**
   * Finds cheap walks from a location to all others; their metres include their corners. Where
   * corners cost something this is a heuristic, as it keeps only one way into each location.
   */
  public ShortestWalks smoothFrom(int source) {
    return search(source, !corners.list.isEmpty());
  }

  private ShortestWalks search(int source, boolean withCorners) {
    int count = firstLink.length - 1;
    double[] meters = new double[count];
    int[] previous = new int[count];
    Arrays.fill(meters, Double.POSITIVE_INFINITY);
    meters[source] = 0;
    previous[source] = source;
    NearestFirst frontier = new NearestFirst(count, bucketMeters);
    for (int location = source; location != NearestFirst.NONE; location = frontier.poll()) {
      relax(location, withCorners, meters, previous, frontier);
    }
    return new ShortestWalks(meters, previous);
  }

  private void relax(
      int location, boolean withCorners, double[] meters, int[] previous, NearestFirst frontier) {
    double here = meters[location];
    for (int link = firstLink[location], last = firstLink[location + 1]; link < last; link++) {
      int end = linkEnd[link];
      double through = here + linkMeters[link];
      if (through < meters[end]) {
        through += withCorners ? corners.meters(previous[location], location, end) : 0;
        if (through < meters[end]) {
          meters[end] = through;
          previous[end] = location;
          frontier.offer(end, through);
        }
      }
    }
  }

  /** The shortest walks from one source. */
  public static final class ShortestWalks {
    private final double[] meters;
    private final int[] previous;

    private ShortestWalks(double[] meters, int[] previous) {
      this.meters = meters;
      this.previous = previous;
    }

    /** The distance to a location, infinite if it cannot be reached. */
    public double metersTo(int location) {
      return meters[location];
    }

    /** The last location before a reachable one on the way to it; the source for itself. */
    public int before(int location) {
      return previous[location];
    }

    /** The walk from a reachable location back to the source. */
    int[] back(int location) {
      IntStream.Builder walk = IntStream.builder().add(location);
      for (int at = location; previous[at] != at; at = previous[at]) {
        walk.add(previous[at]);
      }
      return walk.build().toArray();
    }
  }

  /** A patrol lists locations alone, so it could not say which of two parallel edges it means. */
  private void requireOneLengthPerPair() {
    int[] linkTo = new int[firstLink.length];
    Arrays.fill(linkTo, -1);
    for (int a = 0; a + 1 < firstLink.length; a++) {
      for (int link = firstLink[a]; link < firstLink[a + 1]; link++) {
        int earlier = linkTo[linkEnd[link]];
        if (earlier >= firstLink[a] && linkMeters[earlier] != linkMeters[link]) {
          throw new IllegalArgumentException(
              "the edge between "
                  + a
                  + " and "
                  + linkEnd[link]
                  + " is given as "
                  + linkMeters[earlier]
                  + " m and as "
                  + linkMeters[link]
                  + " m; edges are undirected, so keep one");
        }
        linkTo[linkEnd[link]] = link;
      }
    }
  }
}
