/** Internal. A site, its plan and the running patrol as markers for RViz. */
package org.rsense.node.markers;
