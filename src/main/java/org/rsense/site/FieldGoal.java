package org.rsense.site;

import java.nio.file.Path;
import java.util.List;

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
  /** The files whose text shapes the plan. */
  public List<Path> files() {
    return List.of(locations, model);
  }
}
