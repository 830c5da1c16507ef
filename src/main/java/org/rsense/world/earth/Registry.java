package org.rsense.world.earth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import net.sf.geographiclib.Geodesic;
import org.apache.sis.measure.Units;
import org.apache.sis.metadata.iso.citation.Citations;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.CommonCRS;
import org.apache.sis.referencing.IdentifiedObjects;
import org.apache.sis.referencing.datum.DatumOrEnsemble;
import org.apache.sis.referencing.operation.transform.MathTransforms;
import org.apache.sis.util.collection.BackingStoreException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.opengis.metadata.extent.GeographicBoundingBox;
import org.opengis.referencing.IdentifiedObject;
import org.opengis.referencing.crs.GeodeticCRS;
import org.opengis.referencing.crs.ProjectedCRS;
import org.opengis.referencing.crs.SingleCRS;
import org.opengis.referencing.cs.AxisDirection;
import org.opengis.referencing.cs.CoordinateSystem;
import org.opengis.referencing.operation.CoordinateOperation;
import org.opengis.referencing.operation.CoordinateOperationAuthorityFactory;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.NoninvertibleTransformException;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;
import org.rsense.input.Words;

/**
 * Conversions from the EPSG dataset, through Apache SIS. A datum has several shifts, each for a
 * region and with a stated accuracy; as in PROJ, the most accurate one at the place is taken.
 * Shifts that need a grid file are not at hand. Opening the dataset takes a second or two.
 */
final class Registry {
  /** NAD83's shift is stated as 4 m, and the everyday grids of most countries as less. */
  private static final double MOST_TRUSTED_METERS = 4;

  /** Two shifts that are both stated for a place may be this far apart without a doubt. */
  private static final double MOST_DISAGREEMENT = 3;

  /** SIS gives this accuracy or a worse one where it knows no shift. */
  private static final double UNSTATED_METERS = 1000;

  /** A file in one of these projections lies where the program that wrote it thought. */
  private static final Set<String> DISPUTED =
      Set.of("Equidistant Cylindrical", "Lambert Conic Conformal (2SP Belgium)");

  /** SIS logs each grid file that it lacks. The field keeps the logger, and so its level, alive. */
  private static final Logger SIS_LOG = Logger.getLogger("org.apache.sis");

  static {
    SIS_LOG.setLevel(Level.OFF);
  }

  private static final Map<GeodeticCRS, List<CoordinateOperation>> SHIFTS =
      new ConcurrentHashMap<>();

  /** One way to WGS 84, with its stated accuracy in metres and the region that it is for. */
  private record Way(Conversion conversion, double accuracy, Envelope region, boolean offshore) {
    boolean isFor(Coordinate degrees) {
      return region.covers(Projection.sameMeridianNear(region.centre().x, degrees.x), degrees.y);
    }
  }

  private final List<Way> ways;

  private final boolean disputed;

  private Registry(List<Way> ways, boolean disputed) {
    this.disputed = disputed;
    this.ways = ways;
  }

  /** The ways from "EPSG:27700" or a system in well-known text; empty if SIS cannot convert it. */
  static Optional<Registry> of(String name) {
    // Well-known text can name files and addresses, which nothing here may open.
    if (name.toUpperCase(Locale.ROOT).matches("(?s).*FILE\\s*[\\[(].*")) {
      return Optional.empty();
    }
    try {
      SingleCRS system =
          CRS.getHorizontalComponent(
              name.startsWith("EPSG:") ? CRS.forCode(name) : CRS.fromWKT(name));
      if (system == null) {
        return Optional.empty();
      }
      GeodeticCRS datum =
          system instanceof ProjectedCRS grid ? grid.getBaseCRS() : (GeodeticCRS) system;
      MathTransform unprojection =
          system instanceof ProjectedCRS grid
              ? grid.getConversionFromBase().getMathTransform().inverse()
              : MathTransforms.identity(2);
      List<Way> ways = new ArrayList<>();
      for (CoordinateOperation shift : shifts(datum)) {
        MathTransform whole = MathTransforms.concatenate(unprojection, shift.getMathTransform());
        ways.add(
            new Way(
                conversion(system.getCoordinateSystem(), whole),
                accuracy(shift, datum),
                region(shift),
                isOffshore(shift)));
      }
      // A region is known only as a box, and that of a sea takes in its shores.
      ways.sort(
          Comparator.comparing(Way::offshore)
              .thenComparingDouble(Way::accuracy)
              .thenComparingDouble(way -> way.region().getArea()));
      boolean disputed =
          system instanceof ProjectedCRS grid
              && DISPUTED.contains(grid.getConversionFromBase().getMethod().getName().getCode());
      return ways.isEmpty() ? Optional.empty() : Optional.of(new Registry(ways, disputed));
    } catch (FactoryException | NoninvertibleTransformException | RuntimeException unknown) {
      // SIS meets damaged well-known text with all kinds of unchecked exceptions.
      return Optional.empty();
    }
  }

  /** A conversion that is good enough to tell where on Earth a file lies. */
  Conversion rough() {
    return ways.get(0).conversion();
  }

  /** The best conversion at a longitude and latitude. */
  Conversion at(Coordinate degrees) {
    List<Way> here = ways.stream().filter(way -> way.isFor(degrees)).toList();
    if (disputed) {
      return rough()
          .with(Optional.of("PROJ and the EPSG dataset define its projection differently"));
    }
    if (here.isEmpty()) {
      return rough().with(Optional.of("no shift from its datum is known for this region"));
    }
    Way best = here.get(0);
    if (best.accuracy() > MOST_TRUSTED_METERS) {
      return best.conversion()
          .with(
              Optional.of(
                  best.accuracy() < UNSTATED_METERS
                      ? "the shift from its datum is good only to "
                          + Words.number(best.accuracy())
                          + " m"
                      : "no accurate shift from its datum is known, so it may be hundreds of"
                          + " metres off"));
    }
    // The median, since one outdated shift among many that agree is no reason for doubt.
    double[] apart =
        here.stream()
            .filter(way -> way.accuracy() <= MOST_TRUSTED_METERS)
            .mapToDouble(way -> best.conversion().metersFrom(way.conversion(), degrees))
            .sorted()
            .toArray();
    double fromThoseAtSea =
        here.stream()
            .filter(way -> way.offshore() && way.accuracy() <= best.accuracy())
            .mapToDouble(way -> best.conversion().metersFrom(way.conversion(), degrees))
            .reduce(0, Math::max);
    double spread = Math.max(apart[apart.length / 2], fromThoseAtSea);
    return best.conversion()
        .with(
            Optional.of(
                    "the shifts from its datum differ by " + Words.number(spread, 0) + " m here")
                .filter(doubt -> spread > MOST_DISAGREEMENT));
  }

  /** The operations from a datum's degrees to latitude and longitude on WGS 84. */
  private static List<CoordinateOperation> shifts(GeodeticCRS datum) throws FactoryException {
    List<CoordinateOperation> shifts = SHIFTS.get(datum);
    if (shifts == null) {
      try {
        shifts =
            CRS.findOperations(datum, CommonCRS.WGS84.geographic(), (GeographicBoundingBox) null);
      } catch (FactoryException | IllegalArgumentException unsupported) {
        // SIS gives up at a method that it lacks, and at a frame that moves with the plates.
        shifts = directShifts(datum);
      }
      SHIFTS.put(datum, shifts);
    }
    return shifts;
  }

  private static List<CoordinateOperation> directShifts(GeodeticCRS datum) throws FactoryException {
    var dataset = (CoordinateOperationAuthorityFactory) CRS.getAuthorityFactory("EPSG");
    Iterator<CoordinateOperation> listed =
        dataset.createFromCoordinateReferenceSystemCodes(codeOf(datum), "4326").iterator();
    List<CoordinateOperation> shifts = new ArrayList<>();
    while (listed.hasNext()) {
      try {
        // The list leaves the transforms unbuilt.
        shifts.add(dataset.createCoordinateOperation(codeOf(listed.next())));
      } catch (BackingStoreException | FactoryException unusable) {
        // It needs a grid file.
      }
    }
    shifts.removeIf(shift -> shift.getMathTransform() == null);
    return shifts;
  }

  private static String codeOf(IdentifiedObject entry) {
    return IdentifiedObjects.getIdentifier(entry, Citations.EPSG).getCode();
  }

  private static boolean isOffshore(CoordinateOperation shift) {
    return shift.getDomainOfValidity() != null
        && String.valueOf(shift.getDomainOfValidity().getDescription()).contains("- offshore");
  }

  /**
   * The datums that satellites gave agree with WGS 84, and the dataset may not trouble to say so.
   */
  private static double accuracy(CoordinateOperation shift, GeodeticCRS datum) {
    double stated = CRS.getLinearAccuracy(shift);
    boolean modern =
        DatumOrEnsemble.getEllipsoid(datum)
            .filter(shape -> shape.getSemiMajorAxis() == Geodesic.WGS84.EquatorialRadius())
            .isPresent();
    return stated < UNSTATED_METERS ? stated : modern ? MOST_TRUSTED_METERS : UNSTATED_METERS;
  }

  private static Conversion conversion(CoordinateSystem axes, MathTransform forward)
      throws NoninvertibleTransformException {
    // Files put east or west first, whatever order the dataset gives. Polar axes have only a
    // letter.
    boolean swap =
        axes.getAxis(0).getDirection().equals(AxisDirection.NORTH)
            || axes.getAxis(0).getAbbreviation().equals("N");
    var unit = axes.getAxis(0).getUnit();
    MathTransform backward = forward.inverse();
    UnaryOperator<Coordinate> inOrder = swap ? Registry::swapped : at -> at;
    return new Conversion(
        at -> swapped(apply(forward, inOrder.apply(at))),
        at -> inOrder.apply(apply(backward, swapped(at))),
        Units.isLinear(unit) ? Units.toStandardUnit(unit) : Double.NaN,
        Optional.empty());
  }

  private static Envelope region(CoordinateOperation operation) {
    GeographicBoundingBox box = CRS.getGeographicBoundingBox(operation);
    if (box == null) {
      return new Envelope(-180, 180, -90, 90);
    }
    double west = box.getWestBoundLongitude();
    double east = box.getEastBoundLongitude();
    return new Envelope(
        west,
        east < west ? east + 360 : east,
        box.getSouthBoundLatitude(),
        box.getNorthBoundLatitude());
  }

  private static Coordinate swapped(Coordinate at) {
    return new Coordinate(at.y, at.x);
  }

  private static Coordinate apply(MathTransform transform, Coordinate at) {
    double[] point = {at.x, at.y};
    try {
      transform.transform(point, 0, point, 0, 1);
      return new Coordinate(point[0], point[1]);
    } catch (TransformException outside) {
      return Conversion.NOWHERE;
    }
  }
}
