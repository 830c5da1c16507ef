/**
 * The vocabulary of randomized sensing (Krause, Roper and Golovin, IJCAI 2011).
 *
 * <p>In a {@link org.rsense.game.Game}, sensors choose a {@link org.rsense.game.Patrol} and an
 * intruder chooses a target; the {@link org.rsense.game.Objective} pays the sensors. A {@link
 * org.rsense.game.Plan} is a distribution over patrols. Locations, targets and sensors are known by
 * their index. Values are immutable, and bad arguments throw {@link IllegalArgumentException}.
 */
package org.rsense.game;
