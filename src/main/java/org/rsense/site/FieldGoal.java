package org.rsense.site;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.rsense.input.YamlNode;

/**
 * The site file's {@code field} section.
 *
 * @param model the file of the covariance, or of the readings to learn it from
 * @param learned whether {@code model} holds readings
 * @param noise the variance of a sample's error
 * @param absolute whether the worst variance that is left is minimized, or else its share
 * @param unit what the field is measured in, for reports; may be empty
 */
public record FieldGoal(
    Path locations, Path model, boolean learned, double noise, boolean absolute, String unit)
    implements Goal {
  /** The keys that name files; the fingerprint takes the files' text in place of their paths. */
  static final List<String> FILE_KEYS = List.of("locations", "covariance", "readings");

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

  /** The files whose text shapes the plan. */
  public List<Path> files() {
    return List.of(locations, model);
  }
}
