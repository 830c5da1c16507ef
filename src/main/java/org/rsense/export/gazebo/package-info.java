/** A site as a Gazebo world, with the bridge and the drivers that connect it to ROS. Internal. */
package org.rsense.export.gazebo;
