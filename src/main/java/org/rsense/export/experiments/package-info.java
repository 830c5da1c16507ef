/**
 * The experiments of Krause, Roper and Golovin (IJCAI 2011), for any game: one class for each,
 * listed by {@link org.rsense.export.experiments.Experiment}. Internal.
 */
package org.rsense.export.experiments;
