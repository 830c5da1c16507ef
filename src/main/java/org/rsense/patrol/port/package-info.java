/**
 * The ports through which sensors are commanded and heard, which the ROS node and the simulator
 * supply. Internal.
 */
package org.rsense.patrol.port;
