/**
 * The page that explains a plan to whoever runs the site; {@link org.rsense.export.report.Report}
 * lists its sections. Internal.
 */
package org.rsense.export.report;
