package org.rsense.world.hazard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rsense.world.Building.Kind;
import org.rsense.world.format.Feature;
import org.rsense.world.hazard.Heights.Height;

/**
 * A sort of obstacle, with what is assumed of one that does not say. The assumptions are those of a
 * large one of its sort, so that few are taller or wider.
 *
 * @param kind of one that is drawn as a point or a line
 * @param height in metres; NaN if one counts only with a height of its own
 * @param radius about its point or line, in metres
 */
record Obstacle(String noun, Kind kind, double height, double radius) {
  static final Obstacle BUILDING = new Obstacle("building", Kind.BUILDING, 10, 5);
  static final Obstacle UNKNOWN = new Obstacle("obstacle", Kind.SLENDER, Double.NaN, 2);

  private static final Obstacle MAST = new Obstacle("mast", Kind.SLENDER, 150, 2);
  private static final Obstacle CRANE = new Obstacle("crane", Kind.SLENDER, 100, 3);
  private static final Obstacle TURBINE = new Obstacle("wind turbine", Kind.SLENDER, 250, 3);
  static final Obstacle PYLON = new Obstacle("pylon", Kind.SLENDER, 70, 6);
  static final Obstacle POLE = new Obstacle("pole", Kind.SLENDER, 20, 0.5);

  private static final double LONGEST_JIB = 70;

  /** Shares of the height: of a rotor's radius to its tip's, and of a mast's farthest stay. */
  private static final double ROTOR_SHARE = 0.45;

  private static final double STAY_SHARE = 0.7;

  /** The keys that say what a thing is: OpenStreetMap's, and those of lists of obstacles. */
  private static final List<String> KEYS =
      List.of(
          "generator:source",
          "generator:method",
          "power",
          "man_made",
          "aerialway",
          "building",
          "building:part",
          "natural",
          "barrier",
          "highway",
          "landuse",
          "attraction",
          "historic",
          "aeroway",
          "construction",
          "leisure",
          "bridge:support",
          "type",
          "kind",
          "class",
          "obstacle",
          "obstacle_type",
          "type_code",
          "category");

  /** With one of these keys of OpenStreetMap, a name is that of a pub, a street or the like. */
  private static final Pattern SAYS_WHAT_IT_IS =
      Pattern.compile(
          "amenity|shop|craft|office|club|tourism|leisure|sport|historic|healthcare|emergency|military|place|boundary|landuse|natural|geological|(high|rail|water|aero|aerial)way|public_transport|route|junction|entrance|barrier|building|man_made|power|addr:.*|other_tags|fclass");

  private static final List<String> OUT_OF_USE =
      List.of("disused", "abandoned", "ruins", "construction");

  /** By "key=value"; the first match counts. */
  private static final List<Map.Entry<Pattern, Obstacle>> SORTS =
      List.of(
          sort("generator:\\w+=wind.*|.*=(wind_?turbine|windmill|windpump|turbine)", TURBINE),
          sort("power=(minor_line)", new Obstacle("power line", Kind.WIRE, 20, 2)),
          sort(
              "power=line|.*=(power_?line|transmission_line|overhead_line|wire|catenary)",
              new Obstacle("power line", Kind.WIRE, 70, 15)),
          sort("power=(tower|portal|terminal)|aerialway=pylon|.*=(pylon|t_l_twr)", PYLON),
          sort(
              "aerialway=(?!station|magic_carpet|no$).*|.*=cableway",
              new Obstacle("cableway", Kind.WIRE, 100, 5)),
          sort("power=catenary_mast|.*=(\\w+_)?pole|.*=flagpole", POLE),
          sort(".*=(\\w+_)?crane", CRANE),
          sort(".*=((\\w+_)?mast|antenna)", MAST),
          sort(".*=cooling_tower", new Obstacle("cooling tower", Kind.SOLID, 200, 50)),
          sort(".*=(chimney|stack|smokestack|flare)", new Obstacle("chimney", Kind.SOLID, 200, 5)),
          sort(
              ".*=(silo|storage_tank|tank|gasometer|water_tower)",
              new Obstacle("silo or tank", Kind.SOLID, 70, 8)),
          sort(
              ".*=((\\w+_)?tower|lighthouse|minaret|obelisk|mineshaft|big_wheel)",
              new Obstacle("tower", Kind.SLENDER, 150, 5)),
          sort(
              "natural=(tree|tree_row|wood)|landuse=forest|(type|kind|class)=tree",
              new Obstacle("tree", Kind.SOLID, Double.NaN, 4)),
          sort(
              "barrier=(\\w+_)?(wall|hedge)|(type|kind|class)=wall",
              new Obstacle("wall", Kind.SOLID, Double.NaN, 0.25)),
          sort(
              "barrier=(fence|guard_rail|chain|bollard|block)|(type|kind|class)=fence",
              new Obstacle("fence", Kind.SLENDER, Double.NaN, 0.25)),
          sort("highway=street_lamp", new Obstacle("lamp", Kind.SLENDER, Double.NaN, 0.5)),
          sort(
              "man_made=(bridge|gantry|goods_conveyor|works|kiln|telescope|observatory|radar)|power=(substation|plant|transformer)|attraction=.*|leisure=stadium|historic=monument",
              new Obstacle("structure", Kind.SLENDER, Double.NaN, 3)));

  /** What its tags make of it, if they name an obstacle. */
  static Optional<Obstacle> of(Feature feature) {
    if (feature.tag("power").equals("cable")
        && feature.tag("location").matches("over(head|ground)")) {
      return of(feature.with(Map.of("power", "minor_line")));
    }
    List<String> pairs = new ArrayList<>(namesOfAPin(feature).toList());
    for (String key : feature.tags().keySet()) {
      if (KEYS.contains(stillStanding(key))) {
        Arrays.stream(feature.tag(key).split(";", -1))
            .forEach(value -> pairs.add(pair(stillStanding(key), value)));
      }
    }
    // A folder "Masts" says it of all that is in it.
    feature
        .tag(Feature.FOLDERS)
        .lines()
        .forEach(name -> pairs.add(pair("type", name.replaceFirst("s$", ""))));
    if (feature.isTagged("tower:type")) {
      pairs.add("man_made=" + feature.tag("tower:type").replaceAll("\\W", "_") + "_tower");
    }
    return SORTS.stream()
        .filter(sort -> pairs.stream().anyMatch(sort.getKey().asMatchPredicate()))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private static String pair(String key, String value) {
    return key + "=" + value.strip().replace(' ', '_').replace('-', '_');
  }

  /** OpenStreetMap writes a chimney that is out of use as "disused:man_made". */
  private static String stillStanding(String key) {
    int colon = key.indexOf(':');
    return colon > 0 && OUT_OF_USE.contains(key.substring(0, colon))
        ? key.substring(colon + 1)
        : key;
  }

  /**
   * A pin or a path from Google Earth has only its name to say what it is, so each word and pair of
   * words of that is tried as its type.
   */
  private static Stream<String> namesOfAPin(Feature feature) {
    if (feature.isClosed()
        || !feature.isTagged("name")
        || feature.tags().keySet().stream().anyMatch(SAYS_WHAT_IT_IS.asMatchPredicate())) {
      return Stream.empty();
    }
    String[] words = feature.tag("name").split("s?(\\P{L}+|$)", -1);
    return IntStream.range(0, words.length)
        .boxed()
        .flatMap(k -> Stream.of(words[k], words[Math.max(0, k - 1)] + "_" + words[k]))
        .map("type="::concat);
  }

  /** Whether it is a hazard even where nobody has given its height. */
  boolean isAlwaysTall() {
    return !Double.isNaN(height) && kind != Kind.BUILDING;
  }

  /** Whether a closed line of it goes round open ground. */
  boolean isLinear() {
    return kind == Kind.WIRE || radius < 0.5;
  }

  /**
   * The height of a turbine's tips, if it gives that of its hub. A stated height that its rotor
   * does not fit under is the hub's too.
   */
  Optional<Height> tips(Feature feature, Optional<Height> stated) {
    if (!equals(TURBINE)) {
      return Optional.empty();
    }
    OptionalDouble rotor = rotorRadius(feature);
    OptionalDouble hub = Heights.largest(feature, key -> key.matches("height.hub|hub.?height"));
    if (hub.isPresent()) {
      double blade = rotor.orElse(hub.getAsDouble() * ROTOR_SHARE / (1 - ROTOR_SHARE));
      return Optional.of(new Height(hub.getAsDouble() + blade, Optional.empty()));
    }
    return stated
        .filter(height -> height.meters() <= 2 * rotor.orElse(0))
        .map(
            height ->
                new Height(
                    height.meters() + rotor.orElseThrow(),
                    Optional.of(
                        "taken as higher by a blade, since the rotor does not fit under its height")));
  }

  /** How far its jib, rotor or stays reach from it, in metres; 0 if it has none. */
  double reach(Feature feature, double height) {
    double swept = swept(feature, height);
    return isTurning() ? Math.max(swept, Zones.statedRadius(feature).orElse(0)) : swept;
  }

  private boolean isTurning() {
    return equals(CRANE) || equals(TURBINE);
  }

  private double swept(Feature feature, double height) {
    if (equals(TURBINE)) {
      return rotorRadius(feature).orElse(ROTOR_SHARE * height);
    }
    if (equals(CRANE)) {
      return Heights.largest(feature, key -> key.matches("radius.*|.*(jib|boom)(.length)?|.*reach"))
          .orElse(feature.form() == Feature.Form.POINT ? LONGEST_JIB : 0);
    }
    return feature.tag("tower:construction").contains("guyed") ? STAY_SHARE * height : 0;
  }

  /** Its radius about its point or line, in metres. */
  double radius(Feature feature) {
    return isTurning() ? radius : Zones.radius(feature).orElse(radius);
  }

  private static OptionalDouble rotorRadius(Feature feature) {
    return Heights.largest(feature, key -> key.matches("rotor.?diam(eter)?|diameter.rotor"))
        .stream()
        .map(diameter -> diameter / 2)
        .findAny();
  }

  private static Map.Entry<Pattern, Obstacle> sort(String tags, Obstacle obstacle) {
    return Map.entry(Pattern.compile(tags), obstacle);
  }
}
