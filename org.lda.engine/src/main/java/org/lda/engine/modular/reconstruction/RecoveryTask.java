package org.lda.engine.modular.reconstruction;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.UnivariateModular;
import org.lda.engine.algebra.finite.Unlucky;
import org.lda.engine.modular.kernel.Kernel;
import org.lda.engine.parallel.Cluster;

/**
 * Interpolates a bundle modulo the newest prime, checks it at one more point, and tries to recover each of its
 * polynomials over the rationals.
 *
 * @param checks the value of each polynomial at that point
 * @param earlier each polynomial's residues modulo the earlier primes; empty at the first prime
 */
@SuppressWarnings("ArrayRecordComponent") // These records only carry their arrays, and are never compared.
record RecoveryTask(Bundle.Samples samples, double[] checks, List<CoefficientRecovery> earlier)
        implements Cluster.Task<RecoveryTask.Prime, RecoveryTask.Attempt[]> {
    /**
     * What the bundles of one prime share.
     *
     * @param ranks for each term, its place in the order of the result
     * @param monomials for each term, its value at the point of the check
     */
    record Prime(
            ExponentLattice lattice,
            NewtonBasis basis,
            Moduli moduli,
            int[] ranks,
            long[] monomials,
            boolean isUpToScale)
            implements Serializable {}

    /** One polynomial's residues modulo the newest prime, and its rational coefficients if they could be recovered. */
    record Attempt(CoefficientRecovery newest, CoefficientRecovery.@Nullable Lifted candidate)
            implements Serializable {}

    /** Recovering one coefficient takes about this many products. */
    static final int COST = 150;

    private static final int SPARE_BITS = 8;
    /**
     * A polynomial that is known only up to scale cannot be checked by the witness, and a wrong one forces a new start.
     * So it must leave more bits unused.
     */
    private static final int UNJUDGED_SPARE_BITS = 20;

    @Override
    public Attempt[] run(Prime prime) {
        PrimeField field = prime.basis.field;
        int[] terms = samples.terms();
        double[] coefficients = samples.coefficients(prime.lattice, prime.basis);
        int[] rows = IntStream.range(0, terms.length)
                .mapToLong(row -> (long) prime.ranks[terms[row]] << Integer.SIZE | row)
                .sorted()
                .mapToInt(both -> (int) both)
                .toArray();
        Attempt[] attempts = new Attempt[checks.length];
        for (int lane = 0; lane < attempts.length; lane++) {
            CoefficientRecovery before = earlier.isEmpty()
                    ? new CoefficientRecovery(nonzeroTerms(terms, rows, coefficients, lane))
                    : earlier.get(lane);
            long[] image = new long[before.terms.length];
            long value = 0;
            for (int i = 0, next = 0; next < image.length; i++) {
                if (terms[rows[i]] == before.terms[next]) {
                    image[next] = field.ofBalanced(coefficients[rows[i] * Kernel.FUNCTIONS + lane]);
                    value = field.plus(value, field.times(image[next++], prime.monomials[terms[rows[i]]]));
                }
            }
            // A wrong image would spoil all the primes that it is combined with.
            Unlucky.unless(image.length > 0 && value == field.ofBalanced(checks[lane]));
            CoefficientRecovery lifting = before.with(
                    prime.isUpToScale
                            ? new UnivariateModular(field).timesNumber(image, field.inverse(image[0]))
                            : image);
            Optional<CoefficientRecovery.Lifted> candidate =
                    lifting.lift(prime.moduli, prime.isUpToScale ? UNJUDGED_SPARE_BITS : SPARE_BITS, BigInteger.ONE);
            attempts[lane] = new Attempt(lifting.newest(), candidate.orElse(null));
        }
        return attempts;
    }

    private static int[] nonzeroTerms(int[] terms, int[] rows, double[] coefficients, int lane) {
        int[] nonzero = new int[rows.length];
        int size = 0;
        for (int row : rows) {
            nonzero[size] = terms[row];
            size += coefficients[row * Kernel.FUNCTIONS + lane] == 0 ? 0 : 1;
        }
        return Arrays.copyOf(nonzero, size);
    }
}
