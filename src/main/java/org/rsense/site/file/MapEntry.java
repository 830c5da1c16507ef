package org.rsense.site.file;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rsense.input.Spelling;
import org.rsense.input.Words;
import org.rsense.input.YamlNode;
import org.rsense.world.earth.Extent;
import org.rsense.world.earth.Georeference;
import org.rsense.world.earth.Projection;
import org.rsense.world.format.Feature;
import org.rsense.world.format.Features;
import org.rsense.world.format.HeightGrid;
import org.rsense.world.format.MapFile;
import org.rsense.world.hazard.Heights;

/** A map that the {@code world} section names: a path, or {@code file} with settings of its own. */
final class MapEntry {
  static final List<String> TERRAIN_KEYS = List.of("height_unit");
  static final List<String> ZONE_KEYS = List.of("only", "except");
  static final List<String> BUILDING_KEYS =
      List.of("only", "except", "height_property", "height_unit", "default_height");

  private static final int NAMES_SHOWN = 5;

  /** Opens a site's maps, and notes the systems of those that are shifted and not converted. */
  static final class Opener {
    private final Georeference site;
    private final Consumer<String> warn;
    private final Set<String> shifted = new HashSet<>();

    Opener(Georeference site, Consumer<String> warn) {
      this.site = site;
      this.warn = warn;
    }

    /** {@code keys} may stand beside the file, and so may its own units and system. */
    MapEntry open(YamlNode node, List<String> keys) {
      return new MapEntry(node, keys, this);
    }
  }

  final YamlNode node;
  private final YamlNode settings;
  private final Georeference reference;
  private final Opener opener;
  private final MapFile file;

  private MapEntry(YamlNode node, List<String> keys, Opener opener) {
    this.node = node;
    this.opener = opener;
    settings = node.isMap() ? node : node.emptyMap();
    settings.allowOnly(Stream.concat(Stream.of("file", "units", "crs"), keys.stream()).toList());
    reference = Origin.amended(opener.site, settings);
    file = MapFile.open(path(node));
  }

  /** Whether a value names a file, and does not spell out a shape. */
  static boolean isOne(YamlNode node) {
    return node.isMap() ? node.find("file").isPresent() : !node.isList();
  }

  static Path path(YamlNode node) {
    return (node.isMap() ? node.get("file") : node).path();
  }

  MapFile file() {
    return file;
  }

  Projection projectionOf(Extent extent) {
    Projection projection = reference.projectionOf(extent, opener.warn);
    Optional<String> system = reference.systemOf(extent).filter(name -> projection.isShift());
    if (system.isPresent() && opener.shifted.add(system.get()) && opener.shifted.size() > 1) {
      opener.warn.accept(
          node.warning(
              "it names another coordinate system than an earlier file, but both are only shifted,"
                  + " so they may not line up; to have them converted, give world.origin as"
                  + " {latitude, longitude}"));
    }
    return projection;
  }

  HeightGrid terrain() {
    HeightGrid grid = file.terrain();
    return heightUnit().isPresent() ? grid.withHeightUnit(heightUnit().getAsDouble()) : grid;
  }

  /** The file's features, less those that {@code only} and {@code except} leave out. */
  Features features() {
    return features(feature -> false);
  }

  /** As {@link #features()}, but {@code only} leaves out none of those that pass a test. */
  Features features(Predicate<Feature> indispensable) {
    Features whole = file.features();
    List<YamlNode> only = names("only");
    List<YamlNode> except = names("except");
    for (YamlNode name : Stream.concat(only.stream(), except.stream()).toList()) {
      if (whole.all().stream().noneMatch(feature -> feature.isCalled(name.text()))) {
        throw name.error(
            "the file has nothing named "
                + name
                + "; its first names are "
                + whole.all().stream()
                    .map(feature -> Words.quote(feature.name()))
                    .distinct()
                    .limit(NAMES_SHOWN)
                    .collect(Collectors.joining(", ")));
      }
    }
    Features chosen =
        whole.where(
            feature ->
                (only.isEmpty() || isAmong(feature, only) || indispensable.test(feature))
                    && !isAmong(feature, except));
    if (chosen.all().isEmpty()) {
      throw node.error("nothing of the file is left; take it out of the site");
    }
    return chosen;
  }

  Heights heights(Features features) {
    Optional<YamlNode> property = settings.find("height_property");
    if (property.isPresent()
        && features.all().stream()
            .noneMatch(it -> it.isTagged(property.get().text().toLowerCase(Locale.ROOT)))) {
      Set<String> keys = new TreeSet<>();
      features.all().forEach(feature -> keys.addAll(feature.tags().keySet()));
      throw property
          .get()
          .error(
              "nothing in the file has the property "
                  + property.get()
                  + (keys.isEmpty()
                      ? "; leave it out"
                      : "; " + Words.cut(Spelling.suggest(property.get().text(), keys))));
    }
    return new Heights(
        property.map(YamlNode::text),
        heightUnit(),
        settings.find("default_height").stream()
            .mapToDouble(it -> it.between(0.1, 10_000))
            .findAny());
  }

  private OptionalDouble heightUnit() {
    return settings.find("height_unit").stream()
        .mapToDouble(unit -> unit.choice("metres", "meters", "feet").equals("feet") ? 0.3048 : 1)
        .findAny();
  }

  private List<YamlNode> names(String key) {
    return settings.find(key).map(YamlNode::oneOrMore).orElse(List.of());
  }

  private static boolean isAmong(Feature feature, List<YamlNode> names) {
    return names.stream().anyMatch(name -> feature.isCalled(name.text()));
  }
}
