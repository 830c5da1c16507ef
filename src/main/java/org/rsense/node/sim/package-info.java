/**
 * Simulated robots and cameras as a ROS node of their own. They know the coordinator only by its
 * topics, as real ones would. Internal.
 */
package org.rsense.node.sim;
