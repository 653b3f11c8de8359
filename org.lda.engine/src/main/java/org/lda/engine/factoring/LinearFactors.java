package org.lda.engine.factoring;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lda.engine.Internal;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.RecoveredFraction;
import org.lda.engine.algebra.finite.ResiduePolynomial;
import org.lda.engine.algebra.finite.UnivariateModular;
import org.lda.engine.algebra.finite.Unlucky;

/**
 * Finds the linear factors with small coefficients from the lines through one point along the axes. Along the axis of x,
 * a factor L = c*x + ... vanishes at -L(point)/c; so two roots belong together if their ratio is a small fraction.
 */
@SuppressWarnings("ArrayRecordComponent") // These records only carry their arrays, and are never compared.
@Internal
public final class LinearFactors {
    /** A random residue passes for a fraction this small once in 2^30 times; in a narrow field, once in 2^23. */
    private final long largestCoefficient;

    /** Any prime will do for proposing factors, since a bad one only leaves some of them unfound. */
    static final PrimeField SEARCH = new PrimeField(Long.MAX_VALUE - 24);

    /** The roots are 0 for the variables that do not occur. */
    public record Factor(Polynomial form, long[] roots) {}

    private final PrimeField field;
    private final UnivariateModular ring;
    private final long[] point;
    private final List<Factor> known = new ArrayList<>();

    public LinearFactors(PrimeField field, long[] point) {
        this.field = field;
        this.ring = new UnivariateModular(field);
        this.point = point;
        largestCoefficient = field.prime() >> 60 > 0 ? 1 << 16 : 1 << 13;
    }

    /** The likely linear factors of a nonzero polynomial. The caller tests them by division. */
    public static List<Polynomial> candidates(Polynomial polynomial) {
        if (polynomial.isConstant()) {
            return List.of();
        }
        RandomPoints random = new RandomPoints(0);
        return Unlucky.retrying(() -> {
            long[] point = random.nextPoint(SEARCH, polynomial.variableCount());
            LinearFactors finder = new LinearFactors(SEARCH, point);
            finder.stripNew(ResiduePolynomial.of(polynomial, SEARCH).alongAxes(point), 1, new HashMap<>());
            return finder.known.stream().map(Factor::form).toList();
        });
    }

    /** Divides a polynomial, given along each axis, by the factors found so far; each adds the sign to its exponent. */
    public void stripKnown(long[][] axes, int sign, Map<Polynomial, Integer> exponents) {
        known.forEach(factor -> strip(factor, axes, sign, exponents));
    }

    /** Finds linear factors that are not known yet, and divides them out of the polynomials along the axes. */
    public void stripNew(long[][] axes, int sign, Map<Polynomial, Integer> exponents) {
        List<List<Long>> roots = Arrays.stream(axes).map(ring::roots).toList();
        for (int variable = 0; variable < axes.length; variable++) {
            for (long root : roots.get(variable)) {
                if (ring.valueAt(axes[variable], root) == 0) {
                    assemble(variable, root, roots).ifPresent(factor -> {
                        known.add(factor);
                        strip(factor, axes, sign, exponents);
                    });
                }
            }
        }
    }

    /** The factors that some of the roots along each axis belong to. */
    public List<Factor> among(List<List<Long>> roots) {
        List<List<Long>> left = roots.stream().<List<Long>>map(ArrayList::new).toList();
        List<Factor> found = new ArrayList<>();
        for (int variable = 0; variable < point.length; variable++) {
            for (long root : List.copyOf(left.get(variable))) {
                assemble(variable, root, left).ifPresent(factor -> {
                    found.add(factor);
                    IntStream.range(0, point.length)
                            .forEach(axis -> left.get(axis).remove(Long.valueOf(factor.roots[axis])));
                });
            }
        }
        return found;
    }

    private void strip(Factor factor, long[][] axes, int sign, Map<Polynomial, Integer> exponents) {
        while (divides(factor, axes)) {
            for (int variable = 0; variable < axes.length; variable++) {
                if (factor.roots[variable] != 0) {
                    axes[variable] = ring.divide(
                                    axes[variable], new long[] {field.minus(0, factor.roots[variable]), field.one()})[
                            0];
                }
            }
            exponents.merge(factor.form, sign, Integer::sum);
        }
    }

    private boolean divides(Factor factor, long[][] axes) {
        for (int variable = 0; variable < axes.length; variable++) {
            if (factor.roots[variable] != 0
                    && (axes[variable].length < 2 || ring.valueAt(axes[variable], factor.roots[variable]) != 0)) {
                return false;
            }
        }
        return true;
    }

    /** The factor that starts with the given variable, if the root is of one. */
    private Optional<Factor> assemble(int first, long root, List<List<Long>> roots) {
        long[] own = new long[point.length];
        List<int[]> exponents = new ArrayList<>();
        List<RecoveredFraction> coefficients = new ArrayList<>();
        long constant = field.minus(0, root);
        for (int variable = first; variable < point.length; variable++) {
            for (long other : variable == first ? List.of(root) : roots.get(variable)) {
                long ratio = field.times(root, field.inverse(other));
                Optional<RecoveredFraction> coefficient = own[variable] == 0 ? small(ratio) : Optional.empty();
                if (coefficient.isPresent()) {
                    own[variable] = other;
                    constant = field.minus(constant, field.times(ratio, point[variable]));
                    coefficients.add(coefficient.get());
                    exponents.add(new int[point.length]);
                    exponents.get(exponents.size() - 1)[variable] = 1;
                }
            }
        }
        return small(constant).filter(rest -> own[first] == root).map(rest -> {
            if (rest.numerator().signum() != 0) {
                coefficients.add(rest);
                exponents.add(new int[point.length]);
            }
            BigInteger[] integers = Arrays.copyOf(
                    RecoveredFraction.cleared(coefficients.toArray(RecoveredFraction[]::new)), coefficients.size());
            return new Factor(Polynomial.of(point.length, exponents.toArray(int[][]::new), integers), own);
        });
    }

    /**
     * Does what {@link RecoveredFraction#recover} does, but in machine words, because it runs for every pair of roots.
     */
    private Optional<RecoveredFraction> small(long element) {
        long previous = field.prime();
        long remainder = field.residue(element);
        long previousFactor = 0;
        long factor = 1;
        while (remainder > largestCoefficient && Math.abs(factor) <= largestCoefficient) {
            long quotient = previous / remainder;
            long rest = previous - quotient * remainder;
            previous = remainder;
            remainder = rest;
            long next = previousFactor - quotient * factor;
            previousFactor = factor;
            factor = next;
        }
        return Math.abs(factor) > largestCoefficient
                ? Optional.empty()
                : Optional.of(new RecoveredFraction(
                        BigInteger.valueOf(Long.signum(factor) * remainder), BigInteger.valueOf(Math.abs(factor))));
    }
}
