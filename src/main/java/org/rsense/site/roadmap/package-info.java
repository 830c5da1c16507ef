/** Where a disc of a robot's clearance can stop and travel, seen from above. Internal. */
package org.rsense.site.roadmap;
