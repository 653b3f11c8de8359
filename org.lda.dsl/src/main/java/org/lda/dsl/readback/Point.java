package org.lda.dsl.readback;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.algebra.finite.PrimeField;

/**
 * A random value modulo a prime for every name, and for every function at any arguments. Two formulas that agree here
 * are equal, except for a chance of about their degree in 10^14. It may be used from several threads.
 *
 * <p>A power such as q^n needs its exponent as an integer. So the names take their values in a subgroup of prime order,
 * and exponents are evaluated modulo that order, at a {@link #exponents point of their own}.
 */
public final class Point {
    /** The order of the subgroup: the largest prime below 2^47. */
    private static final long ORDER = (1L << 47) - 115;

    /**
     * An exponent this close to 0 is taken for a written integer, since the random value of a name is almost never so
     * small.
     */
    private static final long LARGEST_INTEGER_EXPONENT = 1 << 21;

    private final PrimeField field;
    private final long seed;
    private final boolean showsCoordinates;
    private final Point exponents;
    private final Map<String, Long> symbols = new ConcurrentHashMap<>();

    private Point(PrimeField field, long seed, boolean showsCoordinates) {
        this.field = field;
        this.seed = seed;
        this.showsCoordinates = showsCoordinates;
        exponents = field.prime() == ORDER ? this : new Point(new PrimeField(ORDER), ~seed, showsCoordinates);
    }

    /**
     * Draws a prime and a point from a seed. The flag says whether a pde's unknown is written as u(t, x), and not as u.
     */
    public static Point draw(long seed, boolean showsCoordinates) {
        long prime = new SplittableRandom(seed)
                .longs(1 << 14, 1 << 15)
                .map(half -> 2 * half * ORDER + 1)
                .filter(candidate -> BigInteger.valueOf(candidate).isProbablePrime(40))
                .findFirst()
                .orElseThrow();
        return new Point(new PrimeField(prime), seed, showsCoordinates);
    }

    public PrimeField field() {
        return field;
    }

    /** Returns the point at which the exponents of {@link #power} are evaluated. */
    public Point exponents() {
        return exponents;
    }

    public long symbol(String name) {
        Long known = symbols.get(name);
        if (known == null) {
            known = intoSubgroup(hash(name));
            symbols.put(name, known);
        }
        return known;
    }

    /** The value of one symbol to the power of another, such as q^n. */
    public long symbolPower(String base, String exponent) {
        return power(symbol(base), exponents.symbol(exponent));
    }

    public long[] symbols(List<String> names) {
        return names.stream().mapToLong(this::symbol).toArray();
    }

    public long number(BigFraction fraction) {
        return field.times(field.of(fraction.getNumerator()), inverse(field.of(fraction.getDenominator())));
    }

    /** Returns the value of a function of which nothing is known, except that equal arguments give equal values. */
    public long call(String function, long... arguments) {
        long hash = mixed(hash(function), arguments.length);
        for (long argument : arguments) {
            hash = mixed(hash, argument);
        }
        return field.of(hash);
    }

    /** Returns the value of an unknown function of a pde. */
    public long unknown(String function, List<String> coordinates) {
        return showsCoordinates ? call(function, symbols(coordinates)) : symbol(function);
    }

    /** Raises a value to a power. The exponent must have been evaluated at {@link #exponents}. */
    public long power(long base, long exponent) {
        long residue = exponents.field.residue(exponent);
        if (residue <= LARGEST_INTEGER_EXPONENT) {
            return raised(base, residue);
        } else if (residue >= ORDER - LARGEST_INTEGER_EXPONENT) {
            return raised(inverse(base), ORDER - residue);
        } else if (field.prime() == ORDER) {
            return call("^", base, exponent);
        }
        // A base outside the subgroup, such as -1, is replaced by one inside, so that (-1)^n is never taken for 1.
        return raised(raised(base, ORDER) == field.one() ? base : intoSubgroup(call("^", base)), residue);
    }

    /** The inverse of 0 is taken to be 0, so that a formula which divides by zero still compares with its own text. */
    public long inverse(long value) {
        return value == 0 ? 0 : field.inverse(value);
    }

    /**
     * Gives a value to a comparison of two sides, from their difference. The values of statements are multiplied for
     * "and", and added for "or".
     */
    public long statement(String comparison, long difference) {
        return switch (comparison) {
            case ">" -> call("<", field.minus(0, difference));
            case ">=" -> call("<=", field.minus(0, difference));
            default -> call(comparison, difference);
        };
    }

    private long intoSubgroup(long hash) {
        return field.prime() == ORDER ? field.of(hash) : raised(field.of(hash), field.prime() / ORDER);
    }

    long raised(long base, long exponent) {
        long result = field.one();
        for (long bit = Long.highestOneBit(exponent); bit > 0; bit >>= 1) {
            result = field.times(result, result);
            if ((exponent & bit) != 0) {
                result = field.times(result, base);
            }
        }
        return result;
    }

    private long hash(String name) {
        long hash = seed;
        for (int i = 0; i < name.length(); i++) {
            hash = mixed(hash, name.charAt(i));
        }
        return hash;
    }

    /** Mixes a number into a hash, so that every bit of the result depends on every bit of both. */
    private static long mixed(long hash, long next) {
        return new SplittableRandom(hash ^ next).nextLong();
    }
}
