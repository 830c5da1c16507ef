package org.rsense.field;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.linsol.chol.LinearSolverChol_DDRM;

/** Shorthands for EJML, so that the code beside an equation reads like it. */
final class Matrices {
  /** The inverse of a positive definite matrix, and the log of the matrix's determinant. */
  record Inverse(DMatrixRMaj matrix, double logDeterminant) {}

  private Matrices() {}

  /** Inverts by Cholesky. The likelihood with gaps needs the inverse's own entries. */
  static Inverse invert(DMatrixRMaj positiveDefinite) {
    int size = positiveDefinite.numRows;
    DMatrixRMaj inverse = new DMatrixRMaj(size, size);
    double logDeterminant = 0;
    if (size > 0) {
      CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM(true);
      LinearSolverChol_DDRM solver = new LinearSolverChol_DDRM(cholesky);
      if (!solver.setA(positiveDefinite.copy())) {
        throw new ArithmeticException("a covariance lost its positive definiteness");
      }
      for (int i = 0; i < size; i++) {
        logDeterminant += 2 * Math.log(cholesky.getT().get(i, i));
      }
      solver.invert(inverse);
    }
    return new Inverse(inverse, logDeterminant);
  }

  static DMatrixRMaj block(DMatrixRMaj matrix, int[] rows, int[] columns) {
    DMatrixRMaj block = new DMatrixRMaj(rows.length, columns.length);
    return CommonOps_DDRM.extract(matrix, rows, rows.length, columns, columns.length, block);
  }

  /** Adds a square block into the given rows and columns. */
  static void addBlock(DMatrixRMaj matrix, int[] indices, DMatrixRMaj block) {
    for (int i = 0; i < indices.length; i++) {
      for (int j = 0; j < indices.length; j++) {
        matrix.add(indices[i], indices[j], block.get(i, j));
      }
    }
  }

  /** Returns A B A^T. */
  static DMatrixRMaj sandwich(DMatrixRMaj a, DMatrixRMaj b) {
    return CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(a, b, null), a, null);
  }

  static double[] times(DMatrixRMaj matrix, double[] vector) {
    DMatrixRMaj column = DMatrixRMaj.wrap(vector.length, 1, vector);
    return CommonOps_DDRM.mult(matrix, column, new DMatrixRMaj(matrix.numRows, 1)).data;
  }

  static double[] pick(double[] numbers, int[] indices) {
    double[] picked = new double[indices.length];
    Arrays.setAll(picked, k -> numbers[indices[k]]);
    return picked;
  }

  static double[][] pick(double[][] rows, int[] indices) {
    return Arrays.stream(indices).mapToObj(index -> rows[index]).toArray(double[][]::new);
  }

  /** At most {@code most} indices below {@code count}, evenly spread. */
  static int[] spread(int count, int most) {
    int kept = Math.min(count, most);
    return IntStream.range(0, kept).map(k -> (int) ((long) k * count / kept)).toArray();
  }
}
