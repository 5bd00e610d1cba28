package dev.kcde.internal.simd;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The products on the Vector API. It crawls until the optimising compiler has seen it, so it is confined to two small
 * methods that are called often.
 */
final class VectorFloatLoops implements FloatLoops {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    static FloatLoops create() {
        return new VectorFloatLoops();
    }

    @Override
    public void multiply(float[] a, int rowStep, int depthStep, int depth, float[] b, float[] start, float[] out) {
        int columns = start.length;
        for (int corner = 0; corner < out.length; corner += ROWS * columns) {
            for (int j = 0; j < columns; j += 2 * LANES) {
                tile(a, rowStep, depthStep, depth, b, start, out, corner + j);
            }
        }
    }

    /** Four rows by two vectors: eight sums, which with their operands fit AVX2's sixteen registers. */
    private static void tile(
            float[] a, int rowStep, int depthStep, int depth, float[] b, float[] start, float[] out, int corner) {
        int columns = start.length;
        int inA = corner / columns * rowStep;
        int inB = corner % columns;
        FloatVector left0 = FloatVector.fromArray(SPECIES, start, inB);
        FloatVector right0 = FloatVector.fromArray(SPECIES, start, inB + LANES);
        FloatVector left1 = left0;
        FloatVector right1 = right0;
        FloatVector left2 = left0;
        FloatVector right2 = right0;
        FloatVector left3 = left0;
        FloatVector right3 = right0;
        for (int k = 0; k < depth; k++, inA += depthStep, inB += columns) {
            FloatVector left = FloatVector.fromArray(SPECIES, b, inB);
            FloatVector right = FloatVector.fromArray(SPECIES, b, inB + LANES);
            FloatVector factor = FloatVector.broadcast(SPECIES, a[inA]);
            left0 = factor.fma(left, left0);
            right0 = factor.fma(right, right0);
            factor = FloatVector.broadcast(SPECIES, a[inA + rowStep]);
            left1 = factor.fma(left, left1);
            right1 = factor.fma(right, right1);
            factor = FloatVector.broadcast(SPECIES, a[inA + 2 * rowStep]);
            left2 = factor.fma(left, left2);
            right2 = factor.fma(right, right2);
            factor = FloatVector.broadcast(SPECIES, a[inA + 3 * rowStep]);
            left3 = factor.fma(left, left3);
            right3 = factor.fma(right, right3);
        }
        left0.intoArray(out, corner);
        right0.intoArray(out, corner + LANES);
        left1.intoArray(out, corner + columns);
        right1.intoArray(out, corner + columns + LANES);
        left2.intoArray(out, corner + 2 * columns);
        right2.intoArray(out, corner + 2 * columns + LANES);
        left3.intoArray(out, corner + 3 * columns);
        right3.intoArray(out, corner + 3 * columns + LANES);
    }

    @Override
    public void multiplyRow(float[] a, int depth, float[] b, float[] start, float[] out) {
        int columns = start.length;
        for (int j = 0; j < columns; j += 2 * LANES) {
            FloatVector left = FloatVector.fromArray(SPECIES, start, j);
            FloatVector right = FloatVector.fromArray(SPECIES, start, j + LANES);
            for (int k = 0, at = j; k < depth; k++, at += columns) {
                FloatVector factor = FloatVector.broadcast(SPECIES, a[k]);
                left = factor.fma(FloatVector.fromArray(SPECIES, b, at), left);
                right = factor.fma(FloatVector.fromArray(SPECIES, b, at + LANES), right);
            }
            left.intoArray(out, j);
            right.intoArray(out, j + LANES);
        }
    }
}
