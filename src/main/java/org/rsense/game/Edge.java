package org.rsense.game;

/** An undirected link between two locations; using it takes {@code meters} of a route's budget. */
public record Edge(int a, int b, double meters) {
  public Edge {
    if (!Double.isFinite(meters) || meters < 0) {
      throw new IllegalArgumentException(
          "the edge between "
              + a
              + " and "
              + b
              + " is "
              + meters
              + " m long; give a finite length of 0 or more");
    }
  }
}
