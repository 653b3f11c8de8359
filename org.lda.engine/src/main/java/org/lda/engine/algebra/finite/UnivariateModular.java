package org.lda.engine.algebra.finite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Polynomials in one variable over a prime field, as arrays from the constant term up with no zero at the end. Rings'
 * own stop at 62-bit primes.
 */
public record UnivariateModular(PrimeField field) {
    public static final long[] ZERO = {};

    public static int degree(long[] a) {
        return a.length - 1;
    }

    public long[] one() {
        return new long[] {field.one()};
    }

    public long valueAt(long[] a, long t) {
        long value = 0;
        for (int i = a.length - 1; i >= 0; i--) {
            value = field.plus(field.times(value, t), a[i]);
        }
        return value;
    }

    public long[] minus(long[] a, long[] b) {
        long[] difference = Arrays.copyOf(a, Math.max(a.length, b.length));
        for (int i = 0; i < b.length; i++) {
            difference[i] = field.minus(difference[i], b[i]);
        }
        return trimmed(difference, difference.length);
    }

    public long[] times(long[] a, long[] b) {
        long[] product = new long[a.length + b.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) {
                product[i + j] = field.plus(product[i + j], field.times(a[i], b[j]));
            }
        }
        return trimmed(product, product.length);
    }

    /** The quotient and the remainder. */
    public long[][] divide(long[] a, long[] b) {
        if (a.length < b.length) {
            return new long[][] {ZERO, a};
        }
        long[] rest = a.clone();
        long[] quotient = new long[a.length - b.length + 1];
        long inverse = b[degree(b)] == field.one() ? field.one() : field.inverse(b[degree(b)]);
        for (int i = quotient.length - 1; i >= 0; i--) {
            quotient[i] = field.times(rest[i + degree(b)], inverse);
            for (int j = 0; j < degree(b); j++) {
                rest[i + j] = field.minus(rest[i + j], field.times(quotient[i], b[j]));
            }
        }
        return new long[][] {quotient, trimmed(rest, degree(b))};
    }

    /** Zeros at the end are not removed from the result. */
    public long[] timesNumber(long[] a, long number) {
        long[] product = new long[a.length];
        Arrays.setAll(product, i -> field.times(a[i], number));
        return product;
    }

    public long[] monic(long[] a) {
        return times(a, new long[] {field.inverse(a[degree(a)])});
    }

    public long[] gcd(long[] a, long[] b) {
        return b.length == 0 ? monic(a) : gcd(b, divide(a, b)[1]);
    }

    /** The monic product of the distinct irreducible factors. */
    public long[] radical(long[] a) {
        long[] derivative = new long[degree(a)];
        Arrays.setAll(derivative, i -> field.times(a[i + 1], field.of(i + 1L)));
        return monic(divide(a, gcd(a, trimmed(derivative, derivative.length)))[0]);
    }

    /** Each root is listed once, whatever its multiplicity. */
    public List<Long> roots(long[] a) {
        List<long[]> factors = new ArrayList<>();
        if (degree(a) > 0) {
            long[] t = {0, field.one()};
            long[] f = monic(a);
            split(degree(f) == 1 ? f : gcd(f, minus(powerModulo(t, field.prime(), f), t)), 1, 1, factors);
        }
        return factors.stream().map(factor -> field.minus(0, factor[0])).toList();
    }

    /** The distinct monic irreducible factors: by degrees first, and then by Cantor and Zassenhaus's method. */
    public List<long[]> factors(long[] a) {
        List<long[]> factors = new ArrayList<>();
        long[] t = {0, field.one()};
        long[] rest = degree(a) > 0 ? radical(a) : one();
        long[] power = t;
        for (int degree = 1; 2 * degree <= degree(rest); degree++) {
            power = powerModulo(power, field.prime(), rest);
            long[] part = gcd(rest, minus(power, t));
            split(part, degree, 1, factors);
            rest = divide(rest, part)[0];
        }
        if (degree(rest) > 0) {
            factors.add(rest);
        }
        return factors;
    }

    /** The product of those factors of a squarefree polynomial that divide another exactly so many times. */
    public long[] partOfMultiplicity(long[] squarefree, long[] a, int multiplicity) {
        long[] part = squarefree;
        long[] rest = a;
        for (int i = 0; i < multiplicity; i++) {
            part = gcd(part, rest);
            rest = divide(rest, part)[0];
        }
        return divide(part, gcd(part, rest))[0];
    }

    /** The shortest linear recurrence of a sequence, as its characteristic polynomial (Berlekamp and Massey). */
    public long[] recurrence(long[] sequence) {
        long[] current = new long[sequence.length + 1];
        current[0] = field.one();
        long[] before = current.clone();
        long inverseBefore = field.one();
        int order = 0;
        for (int n = 0, gap = 1; n < sequence.length; n++, gap++) {
            long discrepancy = 0;
            for (int i = 0; i <= order; i++) {
                discrepancy = field.plus(discrepancy, field.times(current[i], sequence[n - i]));
            }
            if (discrepancy != 0) {
                long[] old = current.clone();
                long factor = field.times(discrepancy, inverseBefore);
                for (int i = gap; i <= n + 1; i++) {
                    current[i] = field.minus(current[i], field.times(factor, before[i - gap]));
                }
                if (2 * order <= n) {
                    order = n + 1 - order;
                    before = old;
                    inverseBefore = field.inverse(discrepancy);
                    gap = 0;
                }
            }
        }
        long[] reversed = new long[order + 1];
        Arrays.setAll(reversed, i -> current[reversed.length - 1 - i]);
        return reversed;
    }

    /** The nodes must be distinct. The polynomial of a node is 1 there, and 0 at the others. */
    public long[][] lagrangeBasis(long[] nodes) {
        long[] vanishing = one();
        for (long node : nodes) {
            vanishing = times(vanishing, new long[] {field.minus(0, node), field.one()});
        }
        long[][] basis = new long[nodes.length][];
        for (int i = 0; i < nodes.length; i++) {
            long[] others = divide(vanishing, new long[] {field.minus(0, nodes[i]), field.one()})[0];
            basis[i] = times(others, new long[] {field.inverse(valueAt(others, nodes[i]))});
        }
        return basis;
    }

    /** Ben-Or's test uses that t^(p^i) - t is the product of the irreducible polynomials whose degree divides i. */
    public boolean isIrreducible(long[] a) {
        long[] t = {0, field.one()};
        long[] f = monic(a);
        long[] power = t;
        for (int i = 1; 2 * i <= degree(f); i++) {
            power = powerModulo(power, field.prime(), f);
            if (degree(gcd(f, minus(power, t))) > 0) {
                return false;
            }
        }
        return true;
    }

    /** A product of distinct irreducibles of one degree, by whether the norm of t + offset is a square modulo each. */
    private void split(long[] product, int degree, long offset, List<long[]> factors) {
        if (degree(product) == degree) {
            factors.add(product);
        } else if (degree(product) > degree) {
            long[] conjugate = {field.of(offset), field.one()};
            long[] norm = conjugate;
            for (int i = 1; i < degree; i++) {
                conjugate = powerModulo(conjugate, field.prime(), product);
                norm = divide(times(norm, conjugate), product)[1];
            }
            long[] part = gcd(product, minus(powerModulo(norm, field.prime() / 2, product), one()));
            split(part, degree, offset + 1, factors);
            split(divide(product, part)[0], degree, offset + 1, factors);
        }
    }

    private long[] powerModulo(long[] base, long exponent, long[] modulus) {
        long[] result = one();
        for (long bit = Long.highestOneBit(exponent); bit > 0; bit >>= 1) {
            result = times(result, result);
            result = divide((exponent & bit) == 0 ? result : times(result, base), modulus)[1];
        }
        return result;
    }

    public static long[] trimmed(long[] a, int length) {
        int end = length;
        while (end > 0 && a[end - 1] == 0) {
            end--;
        }
        return end == a.length ? a : Arrays.copyOf(a, end);
    }
}
