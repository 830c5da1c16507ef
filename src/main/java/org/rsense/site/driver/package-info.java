/** Internal. Each driver's settings, as the site file gives them. */
package org.rsense.site.driver;
