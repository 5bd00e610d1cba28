package dev.kcde.internal.simd;

/** The products in plain Java, without {@link Math#fma}, which crawls on a CPU that lacks it. */
final class ScalarFloatLoops implements FloatLoops {
    /** The JIT vectorises a loop only if its arrays share one index, so rows are copied to arrays of their own. */
    @Override
    public void multiply(float[] a, int rowStep, int depthStep, int depth, float[] b, float[] start, float[] out) {
        int columns = start.length;
        float[][] lines = new float[depth][columns];
        for (int k = 0; k < depth; k++) {
            System.arraycopy(b, k * columns, lines[k], 0, columns);
        }
        float[] sums = new float[columns];
        for (int row = 0; row < out.length / columns; row++) {
            System.arraycopy(start, 0, sums, 0, columns);
            int at = row * rowStep;
            int k = 0;
            for (; k + 4 <= depth; k += 4) {
                addFour(a, at + k * depthStep, depthStep, lines, k, sums);
            }
            for (; k < depth; k++) {
                float factor = a[at + k * depthStep];
                float[] line = lines[k];
                for (int j = 0; j < columns; j++) {
                    sums[j] += factor * line[j];
                }
            }
            System.arraycopy(sums, 0, out, row * columns, columns);
        }
    }

    private static void addFour(float[] a, int at, int step, float[][] lines, int first, float[] sums) {
        float a0 = a[at];
        float a1 = a[at + step];
        float a2 = a[at + 2 * step];
        float a3 = a[at + 3 * step];
        float[] b0 = lines[first];
        float[] b1 = lines[first + 1];
        float[] b2 = lines[first + 2];
        float[] b3 = lines[first + 3];
        for (int j = 0; j < sums.length; j++) {
            sums[j] = sums[j] + a0 * b0[j] + a1 * b1[j] + a2 * b2[j] + a3 * b3[j];
        }
    }

    @Override
    public void multiplyRow(float[] a, int depth, float[] b, float[] start, float[] out) {
        int columns = start.length;
        for (int j = 0; j < columns; j += 4) {
            float s0 = start[j];
            float s1 = start[j + 1];
            float s2 = start[j + 2];
            float s3 = start[j + 3];
            for (int k = 0, at = j; k < depth; k++, at += columns) {
                s0 += a[k] * b[at];
                s1 += a[k] * b[at + 1];
                s2 += a[k] * b[at + 2];
                s3 += a[k] * b[at + 3];
            }
            out[j] = s0;
            out[j + 1] = s1;
            out[j + 2] = s2;
            out[j + 3] = s3;
        }
    }
}
