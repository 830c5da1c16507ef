/** Internal. A site as a Gazebo world, with the bridge and the drivers that connect it to ROS. */
package org.rsense.export.gazebo;
