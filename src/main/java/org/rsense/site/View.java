package org.rsense.site;

/**
 * What a robot or a placed sensor sees: a ball, or an upright wedge of it about the robot's yaw.
 *
 * @param range in three dimensions
 * @param fov the wedge's full angle in radians; 2 pi for an all-round view
 * @param lookSpacing how far apart two looks must be to count as independent
 */
public record View(double range, double fov, Miss miss, double lookSpacing) {
  public boolean isLimited() {
    return fov < 2 * Math.PI;
  }
}
