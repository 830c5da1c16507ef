package org.rsense.site;

import java.nio.file.Path;
import java.util.List;
import org.rsense.input.YamlNode;

/**
 * The site file's {@code field} section.
 *
 * @param files the files whose text shapes the plan
 */
public record FieldGoal(List<Path> files) implements Goal {
  /** The keys that name files; the fingerprint takes the files' text in place of their paths. */
  static final List<String> FILE_KEYS = List.of("locations", "covariance", "readings");

  /** Opens no file, since a plan restores its site where the files may be gone. */
  static FieldGoal read(YamlNode field) {
    return new FieldGoal(
        FILE_KEYS.stream().flatMap(key -> field.find(key).stream()).map(YamlNode::path).toList());
  }
}
