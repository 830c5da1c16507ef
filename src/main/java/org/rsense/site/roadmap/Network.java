package org.rsense.site.roadmap;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Places to look from, the first of them the base, and legal ways between them. */
public record Network(List<Coordinate> stops, List<Way> ways) {
  /** A way from one stop to a later one: straight, or round obstacles by its bends. */
  public record Way(int from, int to, List<Coordinate> bends) {}
}
