/** Internal. Where a disc of a robot's clearance can stop and travel, seen from above. */
package org.rsense.site.roadmap;
