/**
 * Runs a plan: the {@link org.rsense.patrol.Coordinator} draws a patrol each cycle, notes it in the
 * {@link org.rsense.patrol.Journal}, and hands each sensor its part through a {@link
 * org.rsense.patrol.SensorLink} and a {@link org.rsense.patrol.Driver}. The ROS node and the
 * simulator supply those two ports. Internal.
 */
package org.rsense.patrol;
