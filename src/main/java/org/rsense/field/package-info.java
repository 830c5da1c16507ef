/**
 * Internal. Measured fields as Gaussian processes: read from a covariance, or learned from past
 * readings by {@link org.rsense.field.FieldLearner}.
 */
package org.rsense.field;
