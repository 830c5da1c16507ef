package org.rsense.node.markers;

import static org.rsense.node.driver.Poses.point;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rsense.game.Point;
import org.rsense.node.driver.Poses;
import org.rsense.rcl.Message;

/**
 * Makes visualization_msgs/Marker messages that RViz accepts: each with an id of its own, and none
 * empty. All are in one frame and have no stamp, so they need no tf. Colours are 0xAARRGGBB.
 */
final class MarkerList {
  // Types and actions of Marker.msg.
  private static final int ARROW = 0;
  private static final int LINE_STRIP = 4;
  private static final int LINE_LIST = 5;
  private static final int SPHERE_LIST = 7;
  private static final int POINTS = 8;
  private static final int TEXT = 9;
  private static final int TRIANGLE_LIST = 11;
  private static final int DELETE_ALL = 3;

  private final String frame;
  private final double unit;
  private final List<Message> markers = new ArrayList<>();
  private final Map<String, Integer> counts = new HashMap<>();

  /** {@code unit} is a line's width in metres; labels and dots are sized from it. */
  MarkerList(String frame, double unit) {
    this.frame = frame;
    this.unit = unit;
  }

  List<Message> markers() {
    return markers;
  }

  /** Removes what earlier messages showed, such as the route of a robot that now sits out. */
  void clearScreen() {
    markers.add(new Message().set("header.frame_id", frame).set("action", DELETE_ALL));
  }

  void line(String group, int colour, List<Point> points) {
    if (points.size() > 1) {
      add(group, LINE_STRIP, colour, unit, points);
    }
  }

  /** Separate lines, from two points each. */
  void segments(String group, int colour, List<Point> ends) {
    add(group, LINE_LIST, colour, unit / 2, ends);
  }

  void dots(String group, int colour, List<Point> points) {
    add(group, SPHERE_LIST, colour, 3 * unit, points);
  }

  void triangles(String group, int colour, List<Point> corners) {
    add(group, TRIANGLE_LIST, colour, 1, corners);
  }

  /** Squares of a size in metres, each in its own colour. */
  void tiles(String group, double size, List<Point> centres, List<Integer> colours) {
    if (!centres.isEmpty()) {
      add(group, POINTS, colours.get(0), size, centres)
          .set("colors", colours.stream().map(MarkerList::colour).toList());
    }
  }

  /** An arrow that starts at a point and lies level. */
  void arrow(String group, int colour, Point tail, double yaw) {
    put(marker(group, ARROW, colour, 3 * unit))
        .set("scale.x", 10 * unit)
        .set("pose", Poses.pose(tail, yaw));
  }

  /** Text that floats over a point. */
  void label(String group, int colour, Point under, String text) {
    put(marker(group, TEXT, colour, 0))
        .set("scale.z", 7 * unit)
        .set("pose.position", point(new Point(under.x(), under.y(), under.z() + 8 * unit)))
        .set("text", text);
  }

  private Message add(String group, int type, int colour, double size, List<Point> points) {
    Message marker = marker(group, type, colour, size);
    if (type == LINE_STRIP || type == LINE_LIST) {
      // RViz warns of a scale that a type does not use.
      marker.set("scale.y", 0).set("scale.z", 0);
    } else if (type == POINTS) {
      marker.set("scale.z", 0);
    }
    marker.set("points", points.stream().map(Poses::point).toList());
    return points.isEmpty() ? marker : put(marker);
  }

  private Message marker(String group, int type, int colour, double size) {
    return new Message()
        .set("header.frame_id", frame)
        .set("ns", group)
        .set("id", counts.merge(group, 1, Integer::sum))
        .set("type", type)
        .set("pose.orientation.w", 1)
        .set("scale", point(new Point(size, size, size)))
        .set("color", colour(colour));
  }

  private Message put(Message marker) {
    markers.add(marker);
    return marker;
  }

  private static Message colour(int argb) {
    return new Message()
        .set("a", (argb >>> 24) / 255.0)
        .set("r", (argb >> 16 & 0xff) / 255.0)
        .set("g", (argb >> 8 & 0xff) / 255.0)
        .set("b", (argb & 0xff) / 255.0);
  }
}
