/** Internal. A site's buildings, walls and ground as triangles, for Gazebo and RViz. */
package org.rsense.export.mesh;
