package org.rsense.export.page;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.rsense.input.Words;

/**
 * A map or a cross-section, drawn from the bottom layer up. Shapes are SVG; labels are HTML laid
 * over it, so that they stay legible on a phone. Styles are the classes of page.css.
 */
public final class Drawing {
  /** The width in SVG units. Coordinates are whole units, which keeps a city's page small. */
  public static final int WIDTH = 10_000;

  private final Envelope bounds;
  private final double height;
  private final Html axes;
  private final Html scaleBar;
  private final List<Html> layers = new ArrayList<>();
  private final List<Html> labels = new ArrayList<>();
  private final Map<String, Html> legend = new LinkedHashMap<>();

  private Drawing(Envelope bounds, double height, Html axes, Html scaleBar) {
    this.bounds = new Envelope(bounds);
    this.height = height;
    this.axes = axes;
    this.scaleBar = scaleBar;
  }

  /** A map to scale, with a scale bar. */
  public static Drawing map(Envelope bounds) {
    double meters = ColourScale.roundStep(bounds.getWidth() / 8);
    return new Drawing(
        bounds,
        WIDTH * bounds.getHeight() / bounds.getWidth(),
        Html.NONE,
        Html.of(
            "<div class=\"scale-bar\" style=\"width:%.2f%%\">%s m</div>",
            100 * meters / bounds.getWidth(), Words.number(meters)));
  }

  /** A drawing between axes, with its height as a share of its width. */
  public static Drawing withAxes(Envelope bounds, double shape, String xLabel, String yLabel) {
    return new Drawing(
        bounds,
        WIDTH * shape,
        Html.of(
            " data-x-label=\"%s\" data-y-label=\"%s\" data-bounds=\"%s %s %s %s\"",
            xLabel, yLabel, bounds.getMinX(), bounds.getMaxX(), bounds.getMinY(), bounds.getMaxY()),
        Html.NONE);
  }

  public Envelope bounds() {
    return new Envelope(bounds);
  }

  /** An x in metres as SVG units. */
  public long x(double meters) {
    return Math.round((meters - bounds.getMinX()) / bounds.getWidth() * WIDTH);
  }

  /** A y in metres as SVG units, which run downward. */
  public long y(double meters) {
    return Math.round((bounds.getMaxY() - meters) / bounds.getHeight() * height);
  }

  /** A length along x as SVG units. */
  public double length(double meters) {
    return meters / bounds.getWidth() * WIDTH;
  }

  /** The outlines of polygons and lines, as the data of one SVG path. */
  public String outline(Collection<? extends Geometry> shapes) {
    StringBuilder path = new StringBuilder();
    for (Geometry shape : shapes) {
      if (shape.getEnvelopeInternal().intersects(bounds)) {
        for (Object line : LinearComponentExtracter.getLines(shape)) {
          path.append(through(List.of(((LineString) line).getCoordinates())));
          path.append(shape.getDimension() == 2 ? "z" : "");
        }
      }
    }
    return path.toString();
  }

  /** A line through points, as the data of an SVG path. */
  public String through(List<Coordinate> points) {
    StringBuilder path = new StringBuilder();
    for (Coordinate point : points) {
      path.append(path.isEmpty() ? 'M' : 'L').append(x(point.x)).append(' ').append(y(point.y));
    }
    return path.toString();
  }

  public void add(Html layer) {
    layers.add(layer);
  }

  /** Draws shapes in a style, and gives the style a place in the legend if any are in view. */
  public void add(String style, String meaning, Collection<? extends Geometry> shapes) {
    String outline = outline(shapes);
    if (!outline.isEmpty()) {
      add(Html.of("<path class=\"%s\" d=\"%s\"/>\n", style, outline));
      explain(style, meaning, Html.of("<rect x=\"1\" y=\"1\" width=\"20\" height=\"12\"/>"));
    }
  }

  /** Draws a disc with a radius in SVG units. */
  public void dot(String style, String meaning, Coordinate at, double radius) {
    add(
        Html.of(
            "<circle class=\"%s\" cx=\"%d\" cy=\"%d\" r=\"%.0f\"/>",
            style, x(at.x), y(at.y), radius));
    explain(style, meaning, Html.of("<circle cx=\"11\" cy=\"7\" r=\"5\"/>"));
  }

  /** Lays a text over a point, on whichever side has more room. */
  public void label(String style, Coordinate at, String text) {
    double left = 100.0 * x(at.x) / WIDTH;
    labels.add(
        Html.of(
            "<span class=\"%s%s\" style=\"left:%.2f%%;top:%.2f%%\">%s</span>",
            style, left > 75 ? " leftward" : "", left, 100 * y(at.y) / height, text));
  }

  /** Adds an entry to the legend, once; the symbol is SVG in a box of 22 by 14. */
  public void explain(String style, String meaning, Html symbol) {
    legend.computeIfAbsent(
        style + " " + meaning,
        unused ->
            Html.of(
                "<li><svg viewBox=\"0 0 22 14\" class=\"%s\">%s</svg>%s</li>",
                style, symbol, meaning));
  }

  /** The figure, with {@code keys} such as a colour scale between the picture and the legend. */
  public Html html(String description, Html keys) {
    return Html.of(
        """
        <figure><div class="frame"%s style="--aspect:%.4f"><div class="stage">\
        <svg viewBox="0 0 %d %.0f" preserveAspectRatio="none" role="img" aria-label="%s">
        %s</svg>%s</div>%s</div>
        <figcaption>%s<ul class="legend">%s</ul></figcaption></figure>
        """,
        axes,
        WIDTH / height,
        WIDTH,
        height,
        description,
        Html.join(layers),
        Html.join(labels),
        scaleBar,
        keys,
        Html.join(List.copyOf(legend.values())));
  }
}
