/** The parts of a self-contained HTML page: text, tables, charts and drawings. Internal. */
package org.rsense.export.page;
