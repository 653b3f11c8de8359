package org.lda.engine.sequences.terms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.FractionArithmetic;
import org.lda.engine.algebra.IntegerPolynomials;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.Role;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.generic.Horner;
import org.lda.engine.algebra.numbers.Integers;

/**
 * The field of coefficients of sequences: the rational functions in a ring's variables, with the action of shifts on them.
 * The ring's indices are the <i>integer variables</i>, that is, the indices of the sequences and the variables of sums.
 * If a parameter q is the base of q-shifts, the ring has a further parameter q^n for each integer variable n.
 */
public final class CoefficientField {
    /** The integer variable along which a sequence of one index runs. It is the ring's first index, outside all sums. */
    public static final int INDEX = 0;

    /** This arithmetic keeps products factored, so that ratios of factorials cancel without a gcd. */
    public static final FractionArithmetic FACTORED = new FractionArithmetic(true, Meter.NONE);

    /**
     * The argument of a special function, split into an integer-valued affine form and a constant rest. The rest is
     * zero or is not an integer: 2*n + a + 3/2 has the whole part 2*n + 1 and the rest a + 1/2.
     */
    public record Argument(AffineForm whole, Coefficient rest) {}

    private final int integers;
    private final Optional<QShifts> qShifts;
    private final RationalFunctions functions;

    /** Throws {@link IllegalArgumentException} if the ring has powers that are not those of one base to each index. */
    public CoefficientField(DifferenceRing ring) {
        integers = ring.indices().size();
        qShifts = QShifts.of(ring);
        functions = new RationalFunctions(ring.variableCount(), FACTORED);
    }

    /** Makes one of a ring's parameters the base q of q-shifts, by adding a parameter q^n for each index n. */
    public static DifferenceRing withBase(DifferenceRing ring, String base) {
        List<String> parameters = new ArrayList<>(ring.parameters());
        Map<String, Role> roles = new LinkedHashMap<>(ring.roles());
        for (String index : ring.indices()) {
            Role.Power power = new Role.Power(base, index);
            parameters.add(power.label());
            roles.put(power.label(), power);
        }
        return new DifferenceRing(ring.indices(), ring.functions(), parameters, ring.direction()).withRoles(roles);
    }

    /** Returns the number of integer variables. */
    public int integers() {
        return integers;
    }

    /** Returns the field without its shifts. Its arithmetic keeps products factored. */
    public RationalFunctions functions() {
        return functions;
    }

    public boolean hasBase() {
        return qShifts.isPresent();
    }

    /** Returns the variable that is q. The field must have a base. */
    public int base() {
        return qShifts.orElseThrow().base();
    }

    /** Returns the variables that are q to the power of each integer variable. Without a base there are none. */
    public int[] powers() {
        return IntStream.range(0, hasBase() ? integers : 0).map(this::powerOf).toArray();
    }

    /** Returns the parameters other than q and its powers. */
    public int[] plainParameters() {
        return IntStream.range(integers, size())
                .filter(variable -> qShifts.filter(
                                q -> q.base() == variable || q.powers().contains(variable))
                        .isEmpty())
                .toArray();
    }

    /** Returns the {@link #INDEX} as an affine form. */
    public AffineForm index() {
        return AffineForm.variable(integers, INDEX);
    }

    /** Returns the substitution of an integer for the {@link #INDEX}. */
    public AffineMap atIndex(long value) {
        return identity().with(INDEX, value);
    }

    /** Returns the number of all variables. */
    public int size() {
        return functions.variables();
    }

    /** Returns the variable that is q to the power of an integer variable. The field must have a base. */
    public int powerOf(int integer) {
        return qShifts.orElseThrow().powers().get(integer);
    }

    public AffineMap identity() {
        return AffineMap.identity(integers);
    }

    public AffineForm affine(long constant) {
        return AffineForm.of(integers, constant);
    }

    public Coefficient number(long value) {
        return functions.of(value);
    }

    public Coefficient number(BigInteger value) {
        return functions.of(value);
    }

    public Coefficient variable(int variable) {
        return functions.variable(variable);
    }

    public Coefficient of(AffineForm form) {
        Coefficient sum = number(form.constant());
        for (int i = 0; i < integers; i++) {
            sum = form.slope(i) == 0 ? sum : sum.plus(variable(i).times(number(form.slope(i))));
        }
        return sum;
    }

    /** Returns q to the power of an affine form. */
    public Coefficient basePower(AffineForm exponent) {
        Coefficient power = variable(base()).pow(Shift.checked(exponent.constant()));
        for (int i = 0; i < integers; i++) {
            power = power.times(variable(powerOf(i)).pow(exponent.slope(i)));
        }
        return power;
    }

    /** Returns the exponent of the highest power of q that divides a nonzero value, such as n + 1 for q*q^n. */
    public AffineForm valuation(Coefficient value) {
        IntUnaryOperator order = variable ->
                value.numerator().lowestDegree(variable) - value.denominator().lowestDegree(variable);
        return new AffineForm(Shift.tabulate(integers, i -> order.applyAsInt(powerOf(i))), order.applyAsInt(base()));
    }

    /** Whether a polynomial depends on an integer variable k, either directly or through q^k. */
    public boolean varies(Polynomial polynomial, int integer) {
        return polynomial.degree(integer) > 0 || (hasBase() && polynomial.degree(powerOf(integer)) > 0);
    }

    public boolean varies(Coefficient value, int integer) {
        return varies(value.numerator(), integer) || varies(value.denominator(), integer);
    }

    /** Whether a value is free of the integer variables, so that no shift changes it. */
    public boolean isConstant(Coefficient value) {
        return IntStream.range(0, integers).noneMatch(integer -> varies(value, integer));
    }

    /** Returns a value as an integer, or nothing if it is not one. */
    public static OptionalLong integer(Coefficient value) {
        if (!value.denominator().isOne() || !value.numerator().isConstant()) {
            return OptionalLong.empty();
        }
        return OptionalLong.of(AffineForm.checked(value.numerator().leadingCoefficient()));
    }

    /**
     * Splits a value that is linear in the integer variables with integer slopes; any other gives nothing. Values that
     * differ by an integer get the same rest, so that their factorials become the same generator.
     */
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
        AffineForm whole = new AffineForm(Shift.of(slopes), 0);
        Coefficient rest = whole.isConstant() ? value : value.minus(of(whole));
        if (!isConstant(rest)) {
            return Optional.empty();
        }
        BigInteger floor = rest.denominator().isConstant()
                ? Integers.floorDiv(
                        rest.numerator().constantTerm(), rest.denominator().leadingCoefficient())
                : BigInteger.ZERO;
        return Optional.of(new Argument(whole.plus(AffineForm.checked(floor)), rest.minus(number(floor))));
    }

    public Coefficient shifted(Coefficient value, int integer, int steps) {
        if (hasBase() && value.dependsOn(powerOf(integer))) {
            return at(value, identity().shifted(integer, steps));
        }
        return value.shifted(Shift.none(integers).with(integer, steps));
    }

    /**
     * Substitutes for the integer variables, and for the powers of q accordingly. It throws {@link SequenceException}
     * at a pole. Unlike the general {@code Substitution.valueAt}, it works factor by factor, so that the long products
     * in ratios of factorials stay factored. It also uses Horner's rule, which is twice as fast on a large certificate.
     */
    public Coefficient at(Coefficient value, AffineMap substitution) {
        if (isConstant(value)) {
            return value;
        }
        Coefficient below = at(value.denominator(), substitution);
        if (below.isZero()) {
            throw SequenceException.undefined("divides by zero");
        }
        return FACTORED.times(at(value.numerator(), substitution), below.inverse());
    }

    private Coefficient at(Polynomial polynomial, AffineMap substitution) {
        Map<Polynomial, Coefficient> images = new HashMap<>();
        Coefficient product = number(1);
        for (Polynomial factor : polynomial.knownFactors()) {
            product = FACTORED.times(product, images.computeIfAbsent(factor, key -> expandedAt(key, substitution)));
        }
        return product;
    }

    private Coefficient expandedAt(Polynomial polynomial, AffineMap substitution) {
        if (polynomial.isConstant()) {
            return Coefficient.of(polynomial);
        }
        if (!hasBase()) {
            return Coefficient.of(withIntegersAt(polynomial, 0, substitution));
        }
        Coefficient sum = number(0);
        for (var part : polynomial.coefficientsIn(powers()).entrySet()) {
            Coefficient power = basePower(new AffineForm(part.getKey(), 0).at(substitution));
            sum = sum.plus(power.times(Coefficient.of(withIntegersAt(part.getValue(), 0, substitution))));
        }
        return sum;
    }

    private Polynomial withIntegersAt(Polynomial polynomial, int integer, AffineMap substitution) {
        if (integer == integers) {
            return polynomial;
        }
        if (polynomial.degree(integer) <= 0) {
            return withIntegersAt(polynomial, integer + 1, substitution);
        }
        return Horner.valueAt(
                new IntegerPolynomials(size(), Meter.NONE),
                polynomial.coefficientsIn(integer).stream()
                        .map(each -> withIntegersAt(each, integer + 1, substitution))
                        .toList(),
                of(substitution.get(integer)).numerator());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CoefficientField that
                && integers == that.integers
                && size() == that.size()
                && qShifts.equals(that.qShifts);
    }

    @Override
    public int hashCode() {
        return 31 * integers + size();
    }

    @Override
    public String toString() {
        return size() + " variables, of which " + integers + " are integers"
                + qShifts.map(q -> ", with " + q).orElse("");
    }
}
