/** Records draws on the disk, so that a new process can resume them. Internal. */
package org.rsense.patrol.journal;
