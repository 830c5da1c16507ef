/** A site's buildings, walls and ground as triangles, for Gazebo and RViz. Internal. */
package org.rsense.export.mesh;
