package org.rsense.site.survey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.rsense.game.Edge;
import org.rsense.game.Point;
import org.rsense.input.Words;
import org.rsense.site.Device;

/** Locations of a game in the making, with the edges between them. A robot's base comes first. */
final class LocationGraph {
  /** Beyond this many locations for one sensor, the search for routes grows slow and large. */
  static final int MOST_PER_SENSOR = 5000;

  final List<Point> eyes = new ArrayList<>();
  final List<Look> looks = new ArrayList<>();
  final List<Edge> edges = new ArrayList<>();
  final Map<Survey.Link, List<Point>> bends = new HashMap<>();

  int size() {
    return eyes.size();
  }

  void add(Point eye, Look look) {
    eyes.add(eye);
    looks.add(look);
  }

  /** Adds an edge from a location to a later one. */
  void join(int low, int high, double meters, List<Point> between) {
    // Rounding up keeps files short and the sum of the edges above the true length.
    edges.add(new Edge(low, high, Math.ceil(meters * 1e4) / 1e4));
    if (!between.isEmpty()) {
      bends.put(new Survey.Link(low, high), between);
    }
  }

  /** Appends those of other locations that pass a test, with the edges among them. */
  void addAll(LocationGraph other, IntPredicate kept) {
    int[] ids = new int[other.size()];
    for (int location = 0; location < ids.length; location++) {
      ids[location] = kept.test(location) ? size() : -1;
      if (ids[location] >= 0) {
        add(other.eyes.get(location), other.looks.get(location));
      }
    }
    for (Edge edge : other.edges) {
      if (ids[edge.a()] >= 0 && ids[edge.b()] >= 0) {
        edges.add(new Edge(ids[edge.a()], ids[edge.b()], edge.meters()));
        List<Point> between = other.bends.get(new Survey.Link(edge.a(), edge.b()));
        if (between != null) {
          bends.put(new Survey.Link(ids[edge.a()], ids[edge.b()]), between);
        }
      }
    }
  }

  /** The warning that a sensor has fewer looks than its look_spacing allows. */
  static String sparseLooks(Device sensor, double spacing, double wanted, int most) {
    return sensor.name()
        + "'s looks are "
        + Words.number(spacing, 2)
        + " m apart, not "
        + Words.number(wanted, 2)
        + " m, to keep them below "
        + most
        + "; the chances of detection are on the low side for it";
  }
}
