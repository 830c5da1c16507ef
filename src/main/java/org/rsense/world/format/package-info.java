/**
 * One small reader for each format of map, behind {@link org.rsense.world.format.MapFile}, which
 * recognises a file. A reader passes on what is drawn and judges none of it. Internal.
 */
package org.rsense.world.format;
