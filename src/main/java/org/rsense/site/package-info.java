/** Internal. The site file; a site as a game; a patrol as checked waypoints and presets. */
package org.rsense.site;
