package org.lda.engine.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lda.engine.Internal;

/** The integer vectors that are orthogonal to all the constraints so far, up to multiples. */
@Internal
public final class IntegerKernel {
    private final List<long[]> basis = new ArrayList<>();

    public IntegerKernel(int dimension) {
        for (int i = 0; i < dimension; i++) {
            basis.add(new long[dimension]);
            basis.get(i)[i] = 1;
        }
    }

    /** A basis of the kernel. The entries of each vector have no common factor. */
    public List<long[]> basis() {
        return List.copyOf(basis);
    }

    public boolean isTrivial() {
        return basis.isEmpty();
    }

    public void constrain(int[] constraint) {
        long[] leaving = null;
        for (int i = basis.size() - 1; i >= 0; i--) {
            long product = dot(basis.get(i), constraint);
            if (product != 0 && leaving == null) {
                leaving = basis.remove(i);
            } else if (product != 0 && leaving != null) {
                basis.set(i, combination(dot(leaving, constraint), basis.get(i), -product, leaving));
            }
        }
    }

    public static long dot(long[] vector, int[] other) {
        long sum = 0;
        for (int i = 0; i < vector.length; i++) {
            sum = Math.addExact(sum, Math.multiplyExact(vector[i], other[i]));
        }
        return sum;
    }

    private static long[] combination(long a, long[] x, long b, long[] y) {
        long[] sum = new long[x.length];
        Arrays.setAll(sum, i -> Math.addExact(Math.multiplyExact(a, x[i]), Math.multiplyExact(b, y[i])));
        long content = Arrays.stream(sum)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValueExact();
        return Arrays.stream(sum).map(entry -> entry / content).toArray();
    }
}
