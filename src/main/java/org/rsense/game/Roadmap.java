package org.rsense.game;

import java.util.Arrays;
import java.util.List;

/** The undirected graph that routes follow. */
public final class Roadmap {
  private final List<Edge> edges;

  /** The links of location v are those from {@code firstLink[v]} up to {@code firstLink[v + 1]}. */
  private final int[] firstLink;

  private final int[] linkEnd;
  private final double[] linkMeters;

  Roadmap(int locationCount, List<Edge> edges) {
    this.edges = List.copyOf(edges);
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
  }

  /** The edges, as they were given. */
  public List<Edge> edges() {
    return edges;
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

  /** Finds the shortest walks from a location to all others, by Dijkstra's algorithm. */
  public ShortestWalks from(int source) {
    int count = firstLink.length - 1;
    double[] meters = new double[count];
    int[] previous = new int[count];
    Arrays.fill(meters, Double.POSITIVE_INFINITY);
    meters[source] = 0;
    previous[source] = source;
    NearestFirst frontier = new NearestFirst(meters);
    frontier.offer(source);
    while (!frontier.isEmpty()) {
      int location = frontier.poll();
      for (int link = firstLink[location]; link < firstLink[location + 1]; link++) {
        double through = meters[location] + linkMeters[link];
        if (through < meters[linkEnd[link]]) {
          meters[linkEnd[link]] = through;
          previous[linkEnd[link]] = location;
          frontier.offer(linkEnd[link]);
        }
      }
    }
    return new ShortestWalks(meters, previous);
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
