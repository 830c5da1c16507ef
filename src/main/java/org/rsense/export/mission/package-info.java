/** One drawn patrol as MAVLink missions, and as files for other programs. Internal. */
package org.rsense.export.mission;
