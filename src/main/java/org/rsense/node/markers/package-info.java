/** A site, its plan and the running patrol as markers for RViz. Internal. */
package org.rsense.node.markers;
