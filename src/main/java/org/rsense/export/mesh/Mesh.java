package org.rsense.export.mesh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;
import org.rsense.game.Point;
import org.rsense.world.geometry.Shapes;

/** Triangles, each counter-clockwise as seen from outside. */
public final class Mesh {
  private static final int STL_HEADER_BYTES = 80;
  private static final int STL_TRIANGLE_BYTES = 50;

  private final List<Point> corners = new ArrayList<>();

  Mesh() {}

  /** Three corners for each triangle. */
  public List<Point> corners() {
    return Collections.unmodifiableList(corners);
  }

  public boolean isEmpty() {
    return corners.isEmpty();
  }

  /** The mesh as a binary STL file. */
  public byte[] toStl() {
    int triangles = corners.size() / 3;
    ByteBuffer bytes =
        ByteBuffer.allocate(STL_HEADER_BYTES + Integer.BYTES + STL_TRIANGLE_BYTES * triangles);
    bytes.order(ByteOrder.LITTLE_ENDIAN).position(STL_HEADER_BYTES).putInt(triangles);
    for (int first = 0; first < corners.size(); first += 3) {
      List<Point> triangle = corners.subList(first, first + 3);
      put(bytes, normal(triangle.get(0), triangle.get(1), triangle.get(2)).normalize());
      triangle.forEach(corner -> put(bytes, vector(corner)));
      bytes.putShort((short) 0);
    }
    return bytes.array();
  }

  /** Adds the walls and the roof of an upright prism. */
  void addPrism(Polygon footprint, double floor, double roof) {
    // In normal form the outline runs clockwise and holes the other way: outside is to the left.
    for (Coordinate[] ring : Shapes.rings((Polygon) footprint.norm())) {
      for (int k = 1; k < ring.length; k++) {
        addQuad(
            at(ring[k], floor), at(ring[k - 1], floor), at(ring[k - 1], roof), at(ring[k], roof));
      }
    }
    for (Polygon tile : Shapes.polygons(PolygonTriangulator.triangulate(footprint))) {
      Coordinate[] ring = tile.getCoordinates();
      int second = Orientation.isCCW(ring) ? 1 : 2;
      addTriangle(at(ring[0], roof), at(ring[second], roof), at(ring[3 - second], roof));
    }
  }

  void addQuad(Point a, Point b, Point c, Point d) {
    addTriangle(a, b, c);
    addTriangle(a, c, d);
  }

  /** A triangle with no area has no normal, which physics engines take badly. */
  private void addTriangle(Point a, Point b, Point c) {
    if (normal(a, b, c).getNorm() > 1e-9) {
      Collections.addAll(corners, a, b, c);
    }
  }

  private static Vector3D normal(Point a, Point b, Point c) {
    return vector(b).subtract(vector(a)).crossProduct(vector(c).subtract(vector(a)));
  }

  private static Vector3D vector(Point point) {
    return new Vector3D(point.x(), point.y(), point.z());
  }

  private static Point at(Coordinate place, double z) {
    return new Point(place.x, place.y, z);
  }

  private static void put(ByteBuffer bytes, Vector3D vector) {
    bytes.putFloat((float) vector.getX()).putFloat((float) vector.getY());
    bytes.putFloat((float) vector.getZ());
  }
}
