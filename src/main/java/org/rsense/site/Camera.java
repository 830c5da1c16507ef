package org.rsense.site;

import java.util.List;
import java.util.function.Predicate;
import org.rsense.game.Point;

/**
 * The one model of a PTZ camera, behind both what is planned and what is drawn: a pinhole on a
 * level mount. Zoom divides the picture's width and multiplies the range.
 *
 * @param position of the lens in the map frame
 * @param mountYaw where pan 0 points, in radians counter-clockwise from east
 * @param fov the picture's full width at zoom 1, in radians
 * @param aspect the picture's width over its height
 * @param range at zoom 1
 */
public record Camera(Point position, double mountYaw, double fov, double aspect, double range) {
  /** The picture's full width at a zoom, in radians. */
  public double width(double zoom) {
    return 2 * Math.atan(Math.tan(fov / 2) / zoom);
  }

  /** The picture's full height at a zoom, in radians. */
  public double height(double zoom) {
    return 2 * Math.atan(Math.tan(fov / 2) / zoom / aspect);
  }

  /** How far it sees at a zoom. */
  public double reach(double zoom) {
    return range * zoom;
  }

  /** Tells whether a point falls within the picture's edges, however far or hidden it is. */
  public Predicate<Point> frame(Preset preset) {
    Axes axes = axes(preset);
    return point -> {
      double x = point.x() - position.x();
      double y = point.y() - position.y();
      double z = point.z() - position.z();
      double level = x * axes.cosYaw + y * axes.sinYaw;
      double ahead = level * axes.cosTilt + z * axes.sinTilt;
      double left = y * axes.cosYaw - x * axes.sinYaw;
      double up = z * axes.cosTilt - level * axes.sinTilt;
      return Math.abs(left) <= ahead * axes.halfWidth && Math.abs(up) <= ahead * axes.halfHeight;
    };
  }

  /** The picture's corners at full reach: top left, top right, bottom right, bottom left. */
  public List<Point> corners(Preset preset) {
    return List.of(ray(preset, 1, 1), ray(preset, -1, 1), ray(preset, -1, -1), ray(preset, 1, -1));
  }

  /** The point at full reach behind a spot of the picture; its edges are at -1 and 1. */
  public Point ray(Preset preset, double leftward, double upward) {
    Axes axes = axes(preset);
    double left = leftward * axes.halfWidth;
    double up = upward * axes.halfHeight;
    double scale = reach(preset.zoom()) / Math.sqrt(1 + left * left + up * up);
    double level = axes.cosTilt - up * axes.sinTilt;
    return new Point(
        position.x() + scale * (level * axes.cosYaw - left * axes.sinYaw),
        position.y() + scale * (level * axes.sinYaw + left * axes.cosYaw),
        position.z() + scale * (axes.sinTilt + up * axes.cosTilt));
  }

  private Axes axes(Preset preset) {
    double yaw = mountYaw + preset.pan();
    double halfWidth = Math.tan(fov / 2) / preset.zoom();
    return new Axes(
        Math.cos(yaw),
        Math.sin(yaw),
        Math.cos(preset.tilt()),
        Math.sin(preset.tilt()),
        halfWidth,
        halfWidth / aspect);
  }

  private record Axes(
      double cosYaw,
      double sinYaw,
      double cosTilt,
      double sinTilt,
      double halfWidth,
      double halfHeight) {}
}
