/**
 * Measured fields as Gaussian processes: read from a covariance, or learned from past readings by
 * {@link org.rsense.field.FieldLearner}. Internal.
 */
package org.rsense.field;
