package org.rsense.export.page;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** A line chart, which the page's script draws with uPlot. */
public final class Chart {
  /** How an axis is spaced. */
  public enum Scale {
    /** Evenly, over the range of the data. */
    LINEAR,
    /** Evenly, from zero. */
    FROM_ZERO,
    /** By powers of ten; points that are not positive are left out. */
    LOG
  }

  /** A curve; points may be added in any order. */
  public static final class Line {
    private final ArrayNode points;

    private Line(ArrayNode points) {
      this.points = points;
    }

    public void add(double x, double y) {
      points.addArray().add((float) x).add((float) y);
    }
  }

  private final ObjectNode spec = JsonNodeFactory.instance.objectNode();
  private final String description;

  public Chart(String xLabel, Scale xScale, String yLabel, Scale yScale) {
    spec.putObject("x").put("label", xLabel).put("scale", xScale.name());
    spec.putObject("y").put("label", yLabel).put("scale", yScale.name());
    description = "Chart of " + yLabel + " by " + xLabel;
  }

  /** Adds a curve of measurements. */
  public Line line(String name) {
    return add(name, false);
  }

  /** Adds a dashed curve, for a bound or a theory. */
  public Line limit(String name) {
    return add(name, true);
  }

  /** Rings a point, and labels it unless the label is empty. */
  public void mark(double x, double y, String label) {
    spec.withArray("marks").addObject().put("x", x).put("y", y).put("label", label);
  }

  public Html html() {
    return Html.of(
        "<div class=\"chart\" role=\"img\" aria-label=\"%s\" data-chart=\"%s\"></div>\n",
        description, spec);
  }

  private Line add(String name, boolean dashed) {
    ObjectNode line = spec.withArray("lines").addObject().put("name", name).put("dashed", dashed);
    return new Line(line.putArray("points"));
  }
}
