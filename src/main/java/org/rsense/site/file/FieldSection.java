package org.rsense.site.file;

import java.util.List;
import java.util.Optional;
import org.rsense.input.YamlNode;
import org.rsense.site.FieldGoal;

/** Reads the site file's {@code field} section. */
final class FieldSection {
  /** The keys that name files; the fingerprint takes the files' text in place of their paths. */
  static final List<String> FILE_KEYS = List.of("locations", "covariance", "readings");

  private FieldSection() {}

  /** Opens no file, since a plan restores its site where the files may be gone. */
  static FieldGoal read(YamlNode field) {
    field.allowOnly("locations", "covariance", "readings", "noise", "minimize", "unit");
    Optional<YamlNode> covariance = field.find("covariance");
    Optional<YamlNode> readings = field.find("readings");
    if (covariance.isPresent() == readings.isPresent()) {
      throw field.error(
          (readings.isPresent()
                  ? "it has both 'covariance' and"
                  : "it has neither 'covariance' nor")
              + " 'readings'; give one of them");
    }
    return new FieldGoal(
        field.get("locations").path(),
        covariance.or(() -> readings).orElseThrow().path(),
        readings.isPresent(),
        field.notNegative("noise", 0),
        field
            .find("minimize")
            .map(m -> m.choice("share", "variance").equals("variance"))
            .orElse(false),
        field.text("unit", ""));
  }
}
