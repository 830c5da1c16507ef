/** Internal. The parts of a self-contained HTML page: text, tables, charts and drawings. */
package org.rsense.export.page;
