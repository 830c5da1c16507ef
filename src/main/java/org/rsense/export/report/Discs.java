package org.rsense.export.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.export.page.Drawing;

/** Draws a distribution over places as discs whose areas follow the weights. */
final class Discs {
  /** In SVG units: a smaller disc would be less than a pixel. */
  private static final double LEAST_RADIUS = 10;

  /** With more discs than this, they shrink so as not to hide each other. */
  private static final double UNCROWDED = 60;

  private Discs() {}

  static void draw(
      Drawing drawing,
      String style,
      String meaning,
      Map<Coordinate, Double> weights,
      double radius) {
    double most = weights.values().stream().max(Double::compare).orElse(0.0);
    double total = weights.values().stream().mapToDouble(Double::doubleValue).sum();
    double largest = radius * Math.min(1, Math.sqrt(UNCROWDED * most / total));
    weights.forEach(
        (place, weight) -> {
          double size = largest * Math.sqrt(weight / most);
          if (size >= LEAST_RADIUS) {
            drawing.dot(style, meaning, place, size);
          }
        });
  }

  /** The adversary's weights. */
  static void drawIntruder(
      Drawing drawing, Projection projection, Findings findings, String meaning) {
    List<Double> adversary = findings.plan().evidence().adversary();
    Map<Coordinate, Double> weights = new LinkedHashMap<>();
    findings
        .watched()
        .forEach(
            id ->
                weights.merge(
                    projection.of(findings.target(id).point()), adversary.get(id), Double::sum));
    draw(drawing, "intruder", meaning, weights, 170);
  }
}
