package org.rsense.world.hazard;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rsense.input.Words;
import org.rsense.world.format.Feature;

/**
 * Reads how high a feature is from its tags, and from what the site says of its file.
 *
 * @param property the one that holds the heights, if it is none of the usual ones
 * @param unit the metres in a height that names no unit
 * @param absent the height of a feature that has none
 */
public record Heights(Optional<String> property, OptionalDouble unit, OptionalDouble absent) {
  public static final Heights USUAL =
      new Heights(Optional.empty(), OptionalDouble.empty(), OptionalDouble.empty());

  static final List<String> HEIGHT_KEYS = List.of("height", "building:height");

  /** A shapefile cuts keys to ten characters, and some exporters replace the colon. */
  static final List<String> LEVEL_KEYS =
      List.of("building:levels", "building_levels", "building_l", "building:l", "levels");

  private static final double METERS_PER_LEVEL = 3;

  /** Nothing that is built is higher, in metres. */
  private static final double TALLEST = 1000;

  /** A height that leaves each level less than this contradicts the levels. */
  private static final double LOWEST_LEVEL = 2.4;

  /** Keys, without their punctuation, whose unit is sure: they are metres, or they say. */
  private static final Pattern KNOWN =
      Pattern.compile(
          "(building|est|estimated|render|measured|tower|mast|total)?height(aboveground|afloat)?(m|meters|metres|ft|feet)?"
              + "|(agl|hgt|heightagl)(m|ft)|hauteur|h(oe|ö)he|hoogte|relhmax");

  /** Keys that look like a height, such as New York's heightroof and the FAA's agl. */
  private static final Pattern LIKELY =
      Pattern.compile(
          ".*(heig|hgt|hght|hauteur|h(oe|ö)he|hoogte|altura|altezza).*|agl.*|.*agl|h|ht|bldght");

  /** Those of a doorway, an underside, a part, the ground or the data's quality. */
  private static final Pattern UNLIKELY =
      Pattern.compile(
          "^(max|min)_?height|min|^roof.?height|hub|ground(?!$)|base|kerb|step|source|date|year|acc|conf|unit|uom|note|weight");

  private static final Pattern ABSOLUTE = Pattern.compile("sea|[ma]sl|abs|elev|nh?n|nap");

  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d]");

  private static final Pattern NO_HEIGHT = Pattern.compile("-[\\d.]+|[0.]*|null|none|unknown");

  /** Buildings whose one level may be as high as ten. */
  private static final Set<String> LOFTY =
      Set.of("church", "cathedral", "mosque", "temple", "hangar", "stadium", "grandstand");

  private static final Set<String> STOREYS =
      Set.of(
          "numfloors",
          "floors",
          "storeys",
          "stories",
          "numstories",
          "nofloors",
          "nombredetages",
          "nbetages",
          "storeysaboveground");

  /**
   * A height in metres.
   *
   * @param remark what completes "it is ..." in a warning, if the user should know how it came
   *     about
   */
  record Height(double meters, Optional<String> remark) {}

  /** Whether there is a height or a number of levels at all, readable or not. */
  static boolean areGiven(Feature feature) {
    return Stream.concat(HEIGHT_KEYS.stream(), LEVEL_KEYS.stream())
        .anyMatch(feature.tags()::containsKey);
  }

  /** That of one sort of obstacle. Neither levels nor where its pin floats measure a tower. */
  Optional<Height> of(Feature feature, Obstacle sort) {
    Optional<Height> stated = sort.isAlwaysTall() ? stated(feature.grounded()) : Optional.empty();
    boolean measured = !sort.isAlwaysTall() || stated.isPresent();
    return Stream.concat(
            of(feature).filter(height -> measured || height.meters() > sort.height()).stream(),
            sort.tips(feature, stated).stream())
        .max(Comparator.comparingDouble(Height::meters));
  }

  /** The largest length in its name or description that could be its height; 0 if there is none. */
  static double mentioned(Feature feature) {
    return Lengths.mentionedIn(feature.tag("name") + "\n" + feature.tag("description"), TALLEST)
        .max()
        .orElse(0);
  }

  /** The height of its underside, by OpenStreetMap's keys; 0 if it stands on the ground. */
  double underside(Feature feature) {
    return Lengths.of(feature.tag("min_height"), unit.orElse(1)).orElse(0);
  }

  /** Whether it has a height that is no length. A number below 0 is the usual code for none. */
  boolean isUnreadable(Feature feature) {
    return feature.tags().keySet().stream()
        .filter(key -> !NO_HEIGHT.matcher(feature.tag(key)).matches() && isKnown(key))
        .anyMatch(key -> meters(feature, key) == 0);
  }

  /** The larger of what its height and its levels with their roof give. */
  Optional<Height> of(Feature feature) {
    Optional<Height> stated = stated(feature);
    OptionalDouble levels = levels(feature);
    double roof =
        largest(feature, key -> plain(key).equals("roofheight"))
            .orElse(
                METERS_PER_LEVEL
                    * largest(
                            feature,
                            key ->
                                plain(key).equals("rooflevels") || plain(key).equals("rooflevel"))
                        .orElse(0));
    if (levels.isEmpty() && roof == 0) {
      return stated;
    }
    double built =
        levels.isPresent()
            ? METERS_PER_LEVEL * levels.getAsDouble() + roof
            : Obstacle.BUILDING.height() + roof;
    if (stated.isEmpty()) {
      Optional<String> remark =
          levels.isEmpty()
              ? Optional.of("taken as 10 m high below the roof, having no height or levels")
              : Optional.of(
                      "taken as high as its levels, which say little of a church or a hall; tag its height")
                  .filter(unused -> roof == 0 && LOFTY.contains(feature.tag("building")));
      return Optional.of(new Height(built, remark));
    }
    // A roof may begin at the ground, and hold levels of its own, so only the larger part must fit.
    double least =
        Math.max(
            LOWEST_LEVEL * levels.orElse(0) - 0.5,
            largest(feature, key -> plain(key).equals("roofheight")).orElse(0));
    return stated.get().meters() >= least
        ? stated
        : Optional.of(
            new Height(
                built,
                Optional.of("taken as high as its levels and roof, which its height contradicts")));
  }

  /** Those that are skipped below it count, though mappers often leave them out. */
  private static OptionalDouble levels(Feature feature) {
    double skipped = Lengths.of(feature.tag("building:min_level"), 1).orElse(0);
    return largest(feature, key -> LEVEL_KEYS.contains(key) || STOREYS.contains(plain(key)))
        .stream()
        .map(levels -> levels > skipped ? levels : levels + skipped)
        .findAny();
  }

  private boolean isKnown(String key) {
    return KNOWN.matcher(plain(key)).matches()
        || property.filter(key::equalsIgnoreCase).isPresent();
  }

  /** The height that it is said to have. */
  private Optional<Height> stated(Feature feature) {
    Optional<String> known = tallest(feature, this::isKnown);
    // Beside a sure height, a likely one counts if it is clearly larger and not above the sea.
    Optional<String> likely =
        tallest(
                feature,
                key ->
                    LIKELY.matcher(plain(key)).matches()
                        && !UNLIKELY.matcher(key).find()
                        && (known.isEmpty()
                            || (property.isEmpty() && !ABSOLUTE.matcher(key).find())))
            .filter(
                key ->
                    known.isEmpty()
                        || meters(feature, key) > meters(feature, known.get()) + METERS_PER_LEVEL);
    if (known.isPresent() && likely.isEmpty()) {
      double meters = meters(feature, known.get());
      boolean contradicted =
          feature.tags().keySet().stream()
              .filter(this::isKnown)
              .mapToDouble(key -> meters(feature, key))
              .anyMatch(other -> other > 0 && other < meters - METERS_PER_LEVEL);
      return Optional.of(
          new Height(
              meters,
              Optional.of("taken at the largest of heights that contradict each other")
                  .filter(remark -> contradicted)));
    }
    return likely.map(
        key ->
            new Height(
                meters(feature, key),
                Optional.of(
                    "taken as high as the property %s says, in %s above the ground; confirm or correct that with height_property and height_unit beside the file"
                        .formatted(
                            Words.quote(key),
                            unit.orElse(Lengths.unitOf(key)) == 1 ? "metres" : "feet"))));
  }

  private Optional<String> tallest(Feature feature, Predicate<String> keys) {
    return feature.tags().keySet().stream()
        .filter(keys)
        .filter(key -> meters(feature, key) > 0)
        .sorted()
        .max(Comparator.comparingDouble(key -> meters(feature, key)));
  }

  /**
   * The site's unit is that of the property that it names, or with none named, of all that say
   * none.
   */
  private double meters(Feature feature, String key) {
    boolean ours =
        property
            .map(key::equalsIgnoreCase)
            .orElse(!key.matches("(?s).*([\\W_]|height|hgt|agl)(m|met(er|re)s)\\W?"));
    double own = Lengths.unitOf(key);
    return Lengths.of(feature.tag(key), ours ? unit.orElse(own) : own, TALLEST).orElse(0);
  }

  static OptionalDouble largest(Feature feature, Predicate<String> keys) {
    return feature.tags().keySet().stream()
        .filter(keys)
        .flatMapToDouble(key -> Lengths.of(feature.tag(key), Lengths.unitOf(key)).stream())
        .max();
  }

  private static String plain(String key) {
    return PUNCTUATION.matcher(key).replaceAll("");
  }
}
