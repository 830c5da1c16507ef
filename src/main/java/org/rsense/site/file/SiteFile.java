package org.rsense.site.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rsense.input.InputException;
import org.rsense.input.YamlNode;
import org.rsense.site.Detect;
import org.rsense.site.Device;
import org.rsense.site.FieldGoal;
import org.rsense.site.Goal;
import org.rsense.site.Night;
import org.rsense.site.Site;
import org.rsense.site.file.WorldSection.Reading;
import org.rsense.world.World;
import org.rsense.world.earth.Georeference;

/** Reads a site file and the maps that it names. */
public final class SiteFile {
  public static final String FORMAT = "rsense-site/1";

  private static final double LONGEST_CYCLE_SECONDS = 1e8;

  private static final Pattern OTHER_FORMAT = Pattern.compile("rsense-(plan|game)/.*");

  private SiteFile() {}

  /** Reads and checks a site; any mistake is an {@link InputException}. */
  public static Site read(Path file) {
    return read(file, checked(YamlNode.read(file)));
  }

  /** Reads and checks the text of a site as if it were saved as {@code file}. */
  public static Site parse(Path file, String text) {
    return read(file, checked(YamlNode.parse(file, text)));
  }

  /** The world of a site whose text has no other section yet. Its warnings are dropped. */
  public static World worldOf(Path file, String text) {
    return new WorldSection(YamlNode.parse(file, text), Reading.TODAY, warning -> {})
        .read(List.of());
  }

  /**
   * The fingerprint that the first release gave a site, which knew fewer hazards in the same files.
   * Empty if it could not have read the site.
   */
  public static Optional<String> firstReleaseFingerprint(Site site) {
    try {
      YamlNode root = checked(YamlNode.parse(site.file(), site.document()));
      World world = world(root, site.goal(), Reading.FIRST_RELEASE, warning -> {});
      return Optional.of(Fingerprint.of(root, world, site.goal(), site.sensors()));
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  private static World world(YamlNode root, Goal goal, Reading reading, Consumer<String> warn) {
    if (goal instanceof Detect detect) {
      return new WorldSection(root, reading, warn).read(detect.intrusions());
    }
    return root.find("world").isPresent()
        ? new WorldSection(root, reading, warn).read(List.of())
        : World.empty();
  }

  private static Site read(Path file, YamlNode root) {
    Places places =
        Places.ofSite(root.find("world").map(Origin::read).flatMap(Georeference::frame));
    Goal goal = goal(root, places);
    List<String> warnings = new ArrayList<>();
    World world = world(root, goal, Reading.TODAY, warnings::add);
    if (goal instanceof Detect) {
      DetectSection.checkSize(root.get("detect"), world);
    }
    List<Device> sensors =
        new SensorSection(world, places, goal, cycle(root), warnings::add).read(root);
    String fingerprint = Fingerprint.of(root, world, goal, sensors);
    Site site =
        new Site(
            file,
            files(file, root, goal),
            world,
            goal,
            cycle(root),
            sensors,
            NightSection.read(root, sensors, warnings::add),
            SiteDocument.of(root),
            fingerprint,
            // One file may be named under several keys.
            warnings.stream().distinct().toList());
    SensorPlaces.check(site, root.list("sensors"));
    return site;
  }

  /** The site that a plan file holds, from the parts that it stores. No other file is opened. */
  public static Site restore(
      Path planFile, String document, World world, String fingerprint, List<String> warnings) {
    YamlNode root = checked(YamlNode.parse(planFile, document));
    Places places = Places.ofPlan(world.frame());
    Goal goal = goal(root, places);
    List<Device> sensors =
        new SensorSection(world, places, goal, cycle(root), known -> {}).read(root);
    Optional<Night> night = NightSection.read(root, sensors, known -> {});
    return new Site(
        planFile,
        List.of(),
        world,
        goal,
        cycle(root),
        sensors,
        night,
        document,
        fingerprint,
        warnings);
  }

  private static List<Path> files(Path file, YamlNode root, Goal goal) {
    List<Path> files = new ArrayList<>(List.of(file));
    root.find("world").map(WorldSection::files).ifPresent(files::addAll);
    if (goal instanceof FieldGoal field) {
      files.addAll(field.files());
    }
    return files;
  }

  private static YamlNode checked(YamlNode root) {
    if (!root.isMap() || root.find("format").isEmpty()) {
      boolean isMap = root.isMap() && root.find("image").isPresent();
      throw root.error(
          isMap
              ? "this is a Nav2 map, not a site; make a site of it with 'rsense init'"
              : "a site starts with 'format: " + FORMAT + "'; add that, or run 'rsense init'");
    }
    YamlNode format = root.get("format");
    Matcher other = OTHER_FORMAT.matcher(format.text());
    if (other.matches()) {
      throw format.error("this is a " + other.group(1) + ", not a site; give the site's YAML file");
    }
    if (!format.text().toLowerCase(Locale.ROOT).equals(FORMAT)) {
      throw format.expected(FORMAT + ", or install a release of RSENSE that reads this format");
    }
    NightSection.refuseMisplacedStay(root);
    return root.allowOnly("format", "world", "detect", "field", "cycle_seconds", "sensors");
  }

  private static Goal goal(YamlNode root, Places places) {
    if (root.find("detect").isPresent() == root.find("field").isPresent()) {
      throw root.error(
          "a site has either 'detect', as in 'detect: {spacing: 5}', or 'field'; give one of them");
    }
    return root.find("field")
        .<Goal>map(FieldSection::read)
        .orElseGet(() -> DetectSection.read(root.get("detect"), places));
  }

  private static double cycle(YamlNode root) {
    return root.get("cycle_seconds").between(0.001, LONGEST_CYCLE_SECONDS);
  }
}
