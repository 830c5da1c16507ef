/** Each driver's settings, as the site file gives them. Internal. */
package org.rsense.site.driver;
