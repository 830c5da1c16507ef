package org.rsense.site;

import java.util.Optional;
import org.rsense.game.Point;

/**
 * A ground robot; its waypoints are on the ground, and its camera faces forward.
 *
 * @param clearance the radius of its footprint, with any margin
 * @param eyeHeight of its camera above the ground
 * @param maxSlope the steepest terrain that it drives on, in radians
 */
public record Rover(
    String name,
    Point base,
    double clearance,
    double eyeHeight,
    double maxSlope,
    Motion motion,
    Optional<View> view,
    Connection connection)
    implements Robot {}
