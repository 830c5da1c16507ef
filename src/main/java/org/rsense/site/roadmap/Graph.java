package org.rsense.site.roadmap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;

/** An undirected graph, searched from several sources at once by Dijkstra's algorithm. */
public final class Graph {
  private record Step(int node, double meters) implements Comparable<Step> {
    @Override
    public int compareTo(Step other) {
      return Double.compare(meters, other.meters);
    }
  }

  private final List<List<Step>> steps = new ArrayList<>();
  private final double[] meters;
  private final int[] previous;
  private final int[] source;

  public Graph(int nodes) {
    meters = new double[nodes];
    previous = new int[nodes];
    source = new int[nodes];
    for (int node = 0; node < nodes; node++) {
      steps.add(new ArrayList<>());
    }
  }

  public void join(int a, int b, double length) {
    steps.get(a).add(new Step(b, length));
    steps.get(b).add(new Step(a, length));
  }

  /** Finds each node's shortest way from any of the first {@code sources} nodes. */
  public void search(int sources) {
    Arrays.fill(meters, Double.POSITIVE_INFINITY);
    Arrays.fill(source, -1);
    PriorityQueue<Step> frontier = new PriorityQueue<>();
    for (int node = 0; node < sources; node++) {
      meters[node] = 0;
      source[node] = node;
      frontier.add(new Step(node, 0));
    }
    while (!frontier.isEmpty()) {
      Step here = frontier.poll();
      if (here.meters > meters[here.node]) {
        continue;
      }
      for (Step step : steps.get(here.node)) {
        if (here.meters + step.meters < meters[step.node]) {
          meters[step.node] = here.meters + step.meters;
          previous[step.node] = here.node;
          source[step.node] = source[here.node];
          frontier.add(new Step(step.node, meters[step.node]));
        }
      }
    }
  }

  /** The distance from the nearest source; infinite if there is no way. */
  public double meters(int node) {
    return meters[node];
  }

  /** The nearest source; -1 if there is no way. */
  int source(int node) {
    return source[node];
  }

  /** The nodes from this one back to its source. */
  List<Integer> wayBack(int node) {
    List<Integer> way = new ArrayList<>(List.of(node));
    for (int at = node; at != source[node]; at = previous[at]) {
      way.add(previous[at]);
    }
    return way;
  }
}
