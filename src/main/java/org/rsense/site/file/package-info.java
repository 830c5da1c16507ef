/**
 * Reads a site file, section by section. Start at {@link org.rsense.site.file.SiteFile}. Internal.
 */
package org.rsense.site.file;
