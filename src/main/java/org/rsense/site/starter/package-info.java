/**
 * Writes a first site file for a map. Start at {@link org.rsense.site.starter.Starter}. Internal.
 */
package org.rsense.site.starter;
