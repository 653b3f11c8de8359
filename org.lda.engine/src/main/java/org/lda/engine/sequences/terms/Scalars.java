package org.lda.engine.sequences.terms;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.FractionArithmetic;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Shift;

/**
 * The field of coefficients. Its variables are the integer variables, then the parameters, and then, if a parameter q is
 * the base of q-shifts, q to the power of each integer variable.
 *
 * @param base the variable that is q; negative if there is none
 */
public record Scalars(int integers, int parameters, int base) {
    /** Keeps products factored: ratios of factorials then cancel without a gcd. */
    public static final FractionArithmetic FACTORED = new FractionArithmetic(true, Meter.NONE);

    /** A sum of an affine form and what holds no integer variable and is no integer. */
    public record Argument(Affine whole, Coefficient rest) {}

    public boolean hasBase() {
        return base >= 0;
    }

    public int size() {
        return integers + parameters + (hasBase() ? integers : 0);
    }

    /** The variable that stands for q to the power of an integer variable. */
    public int powerOf(int integer) {
        return integers + parameters + integer;
    }

    public Place identity() {
        return Place.identity(integers);
    }

    public Affine affine(long constant) {
        return Affine.of(integers, constant);
    }

    public Coefficient number(long value) {
        return number(BigInteger.valueOf(value));
    }

    public Coefficient number(BigInteger value) {
        return Coefficient.of(Polynomial.constant(size(), value));
    }

    public Coefficient variable(int variable) {
        return Coefficient.of(Polynomial.variable(size(), variable));
    }

    public Coefficient of(Affine form) {
        Coefficient sum = number(form.constant());
        for (int i = 0; i < integers; i++) {
            sum = form.slope(i) == 0 ? sum : sum.plus(variable(i).times(number(form.slope(i))));
        }
        return sum;
    }

    /** q to a power. */
    public Coefficient basePower(Affine exponent) {
        Coefficient power = variable(base).pow(Shift.checked(exponent.constant()));
        for (int i = 0; i < integers; i++) {
            power = power.times(variable(powerOf(i)).pow(exponent.slope(i)));
        }
        return power;
    }

    /** The exponent of the highest power of q that divides a nonzero value. */
    public Affine valuation(Coefficient value) {
        IntUnaryOperator order = variable ->
                value.numerator().lowestDegree(variable) - value.denominator().lowestDegree(variable);
        return new Affine(Shift.tabulate(integers, i -> order.applyAsInt(powerOf(i))), order.applyAsInt(base));
    }

    public boolean varies(Polynomial polynomial, int integer) {
        return polynomial.degree(integer) > 0 || (hasBase() && polynomial.degree(powerOf(integer)) > 0);
    }

    public boolean varies(Coefficient value, int integer) {
        return varies(value.numerator(), integer) || varies(value.denominator(), integer);
    }

    /** Whether no shift changes it. */
    public boolean isConstant(Coefficient value) {
        return IntStream.range(0, integers).noneMatch(integer -> varies(value, integer));
    }

    public static OptionalLong integer(Coefficient value) {
        if (!value.denominator().isOne() || !value.numerator().isConstant()) {
            return OptionalLong.empty();
        }
        BigInteger number = value.numerator().leadingCoefficient();
        if (number.abs().compareTo(BigInteger.valueOf(Affine.LARGEST)) > 0) {
            throw Affine.tooLarge();
        }
        return OptionalLong.of(number.longValue());
    }

    /** Empty unless it is linear with whole slopes. Arguments that differ by an integer get the same rest. */
    public Optional<Argument> argument(Coefficient value) {
        int[] slopes = new int[integers];
        for (int i = 0; i < integers; i++) {
            if (value.dependsOn(i)) {
                OptionalLong slope = integer(shifted(value, i, 1).minus(value));
                if (slope.isEmpty()) {
                    return Optional.empty();
                }
                slopes[i] = Shift.checked(slope.getAsLong());
            }
        }
        Affine whole = new Affine(Shift.of(slopes), 0);
        Coefficient rest = whole.isConstant() ? value : value.minus(of(whole));
        if (!isConstant(rest)) {
            return Optional.empty();
        }
        BigInteger floor = BigInteger.ZERO;
        if (rest.denominator().isConstant()) {
            BigInteger own = rest.numerator().constantTerm();
            BigInteger below = rest.denominator().leadingCoefficient();
            floor = own.subtract(own.mod(below)).divide(below);
        }
        return Optional.of(new Argument(whole.plus(integer(number(floor)).orElseThrow()), rest.minus(number(floor))));
    }

    public Coefficient shifted(Coefficient value, int integer, int steps) {
        if (hasBase() && value.dependsOn(powerOf(integer))) {
            return at(value, identity().shifted(integer, steps));
        }
        return value.shifted(Shift.none(integers).with(integer, steps));
    }

    /** Throws {@link SequenceException} at a pole. */
    public Coefficient at(Coefficient value, Place place) {
        if (isConstant(value)) {
            return value;
        }
        Coefficient below = at(value.denominator(), place);
        if (below.isZero()) {
            throw SequenceException.undefined("divides by zero");
        }
        return FACTORED.times(at(value.numerator(), place), below.inverse());
    }

    private Coefficient at(Polynomial polynomial, Place place) {
        Map<Polynomial, Coefficient> images = new HashMap<>();
        Coefficient product = number(1);
        for (Polynomial factor : polynomial.knownFactors()) {
            product = FACTORED.times(product, images.computeIfAbsent(factor, key -> expandedAt(key, place)));
        }
        return product;
    }

    private Coefficient expandedAt(Polynomial polynomial, Place place) {
        if (polynomial.isConstant()) {
            return Coefficient.of(polynomial);
        }
        if (!hasBase()) {
            return Coefficient.of(horner(polynomial, 0, place));
        }
        Coefficient sum = number(0);
        for (var part : polynomial
                .coefficientsIn(IntStream.range(0, integers).map(this::powerOf).toArray())
                .entrySet()) {
            Coefficient power = basePower(new Affine(part.getKey(), 0).at(place));
            sum = sum.plus(power.times(Coefficient.of(horner(part.getValue(), 0, place))));
        }
        return sum;
    }

    private Polynomial horner(Polynomial polynomial, int integer, Place place) {
        if (integer == integers) {
            return polynomial;
        }
        if (polynomial.degree(integer) <= 0) {
            return horner(polynomial, integer + 1, place);
        }
        Polynomial value = of(place.get(integer)).numerator();
        List<Polynomial> coefficients = polynomial.coefficientsIn(integer);
        Polynomial sum = number(0).numerator();
        for (int power = coefficients.size() - 1; power >= 0; power--) {
            sum = sum.times(value).plus(horner(coefficients.get(power), integer + 1, place));
        }
        return sum;
    }
}
