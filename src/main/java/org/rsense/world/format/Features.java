package org.rsense.world.format;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rsense.world.earth.Declared;
import org.rsense.world.earth.Extent;

/**
 * All that a vector file holds.
 *
 * @param incomplete the features that lack some of their corners; those that lack all are not in
 *     {@code all}
 * @param remarks what the reader has to say about the file
 * @param wholeMap whether it is a map of everything, in which only tags make a shape a hazard
 */
public record Features(
    Path file,
    List<Feature> all,
    Declared declared,
    List<Feature> incomplete,
    List<String> remarks,
    boolean wholeMap) {
  public Features with(List<Feature> others) {
    return new Features(file, others, declared, incomplete, remarks, wholeMap);
  }

  /** Only the features that pass a test. */
  public Features where(Predicate<Feature> test) {
    return new Features(
        file,
        all.stream().filter(test).toList(),
        declared,
        incomplete.stream().filter(test).toList(),
        remarks,
        wholeMap);
  }

  Features remarking(String remark) {
    List<String> more = Stream.concat(remarks.stream(), Stream.of(remark)).toList();
    return new Features(file, all, declared, incomplete, more, wholeMap);
  }

  /** The same, with nothing more to be said about the file. */
  public Features unremarked() {
    return new Features(file, all, declared, List.of(), List.of(), wholeMap);
  }

  /** What completes "it is ..." for an incomplete feature. */
  public String lack() {
    return wholeMap
        ? "missing some or all of its nodes, and counts only as far as it is there; export a larger area, with nodes"
        : "left out, having no shape; export it again with its geometry";
  }

  /** The outlines that show where the file is about: roads and wires run on for miles. */
  public List<Feature> landmarks() {
    List<Feature> closed = all.stream().filter(Feature::isClosed).toList();
    List<Feature> buildings = closed.stream().filter(Feature::isBuilding).toList();
    return wholeMap && !buildings.isEmpty() ? buildings : closed.isEmpty() ? all : closed;
  }

  public Extent extent(Extent.Content content) {
    double[] sizes =
        landmarks().stream()
            .filter(feature -> feature.form() != Feature.Form.POINT)
            .mapToDouble(feature -> feature.bounds().getDiameter())
            .sorted()
            .toArray();
    return new Extent(
        file,
        declared,
        content,
        all.stream().flatMap(feature -> feature.rings().stream()).toList(),
        sizes.length == 0 ? Double.NaN : sizes[sizes.length / 2]);
  }
}
