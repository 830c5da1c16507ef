/**
 * The ROS 2 node around the coordinator. It reads parameters, converts messages and publishes;
 * every decision about the patrol is made in {@code org.rsense.patrol}. Internal.
 */
package org.rsense.node;
