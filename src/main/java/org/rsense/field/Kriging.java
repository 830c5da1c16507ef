package org.rsense.field;

import static org.rsense.field.Matrices.block;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * All places of a Gaussian process in terms of some known ones: x = W x_known + e.
 *
 * @param weights W = K_all,known inverse(K_known)
 * @param residual the covariance of e, K - W K_known,all; it is 0 at the known places
 * @param knownPrecision inverse(K_known)
 */
record Kriging(DMatrixRMaj weights, DMatrixRMaj residual, DMatrixRMaj knownPrecision) {
  static Kriging of(DMatrixRMaj covariance, int[] known) {
    int[] all = IntStream.range(0, covariance.numRows).toArray();
    DMatrixRMaj cross = block(covariance, all, known);
    DMatrixRMaj precision = Matrices.invert(block(covariance, known, known)).matrix();
    DMatrixRMaj weights = CommonOps_DDRM.mult(cross, precision, null);
    DMatrixRMaj residual = covariance.copy();
    CommonOps_DDRM.multAddTransB(-1, weights, cross, residual);
    return new Kriging(weights, residual, precision);
  }
}
