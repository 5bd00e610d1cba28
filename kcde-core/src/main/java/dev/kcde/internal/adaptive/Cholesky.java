package dev.kcde.internal.adaptive;

/** Solves small positive definite systems in place, with none of the allocation that a library's would do a query. */
public final class Cholesky {
    /** Fill on and below the diagonal, then {@link #factor}. */
    public final double[][] matrix;

    public Cholesky(int size) {
        matrix = new double[size][size];
    }

    public void factor() {
        for (int i = 0; i < matrix.length; i++) {
            double[] row = matrix[i];
            for (int j = 0; j <= i; j++) {
                double sum = row[j];
                for (int k = 0; k < j; k++) {
                    sum -= row[k] * matrix[j][k];
                }
                // Rounding can eat the whole pivot where columns are collinear.
                row[j] = j < i ? sum / matrix[j][j] : Math.sqrt(Math.max(sum, 1e-12));
            }
        }
    }

    public void solve(double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            for (int k = 0; k < i; k++) {
                vector[i] -= matrix[i][k] * vector[k];
            }
            vector[i] /= matrix[i][i];
        }
        for (int i = vector.length - 1; i >= 0; i--) {
            for (int k = i + 1; k < vector.length; k++) {
                vector[i] -= matrix[k][i] * vector[k];
            }
            vector[i] /= matrix[i][i];
        }
    }
}
