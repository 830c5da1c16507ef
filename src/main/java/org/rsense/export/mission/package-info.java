/** Internal. One drawn patrol as MAVLink missions, and as files for other programs. */
package org.rsense.export.mission;
