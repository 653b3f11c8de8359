package org.lda.dsl.printing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lda.dsl.readback.Point;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Role;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.ResiduePolynomial;
import org.lda.engine.bases.affine.Unit;
import org.lda.engine.quotient.VanishingPattern;

/** The engine's values at a point, as a formula's characters must give them. It knows nothing of how they are printed. */
final class Meanings {
    private final DifferenceRing ring;

    /** Whether a shift counts derivatives. */
    private final boolean isDifferential;

    Meanings(DifferenceRing ring, boolean isDifferential) {
        this.ring = ring;
        this.isDifferential = isDifferential;
    }

    long of(Polynomial polynomial, Point point) {
        return valueAt(polynomial, point.field(), variables(ring, point));
    }

    /** A variable that stands for a power such as q^n has the value of that power. */
    static long variable(DifferenceRing ring, int variable, Point point) {
        String name = ring.variableName(variable);
        return ring.roles().get(name) instanceof Role.Power power
                ? point.symbolPower(power.base(), power.index())
                : point.symbol(name);
    }

    static long[] variables(DifferenceRing ring, Point point) {
        long[] values = new long[ring.variableCount()];
        Arrays.setAll(values, variable -> variable(ring, variable, point));
        return values;
    }

    /** A product is evaluated by its factors, since expanding it can take far longer than printing it. */
    static long valueAt(Polynomial polynomial, PrimeField field, long[] values) {
        return polynomial.isZero()
                ? 0
                : polynomial.knownFactors().stream()
                        .mapToLong(factor -> ResiduePolynomial.of(factor, field).valueAt(values))
                        .reduce(field.one(), field::times);
    }

    long of(Coefficient coefficient, Point point) {
        return coefficient.isOne()
                ? point.field().one()
                : point.field()
                        .times(of(coefficient.numerator(), point), point.inverse(of(coefficient.denominator(), point)));
    }

    long of(Monomial monomial, Point point) {
        if (Unit.is(monomial, ring)) {
            return point.field().one();
        }
        return isDifferential
                ? derivative(monomial, point)
                : of(new VanishingPattern(monomial, List.of()), List.of(), point);
    }

    private long derivative(Monomial monomial, Point point) {
        GridFunction function = GridFunction.of(ring, monomial.function());
        List<String> coordinates = new ArrayList<>();
        LongStream.Builder along = LongStream.builder();
        for (int index = 0; index < ring.indices().size(); index++) {
            if (function.dependsOn(index)) {
                coordinates.add(ring.indices().get(index));
                for (int order = 0; order < monomial.shift().get(index); order++) {
                    along.add(point.symbol(ring.indices().get(index)));
                }
            }
        }
        long[] arguments = LongStream.concat(LongStream.of(point.unknown(function.name(), coordinates)), along.build())
                .toArray();
        return arguments.length == 1 ? arguments[0] : point.call("diff", arguments);
    }

    /** The pattern has one of the names for each of its directions. */
    long of(VanishingPattern pattern, List<String> names, Point point) {
        PrimeField field = point.field();
        GridFunction function = GridFunction.of(ring, pattern.base().function());
        Shift base = pattern.base().shift();
        if (ring.indices().isEmpty()) {
            long[] powers = new long[base.size()];
            Arrays.setAll(powers, line -> field.of(base.get(line)));
            return point.call(function.name(), powers);
        }
        return point.call(
                function.name(),
                IntStream.range(0, base.size())
                        .filter(function::dependsOn)
                        .mapToLong(index -> {
                            long offset = point.number(function.position(base, index));
                            return field.plus(
                                    field.plus(point.symbol(ring.indices().get(index)), offset),
                                    moves(pattern, names, index, point));
                        })
                        .toArray());
    }

    /** What the directions of a pattern add to an index. */
    static long moves(VanishingPattern pattern, List<String> names, int index, Point point) {
        PrimeField field = point.field();
        return sum(
                IntStream.range(0, names.size()).boxed().toList(),
                i -> field.times(field.of(pattern.directions().get(i).get(index)), point.symbol(names.get(i))),
                point);
    }

    long of(LinearPolynomial polynomial, Point point) {
        return sum(
                polynomial.terms().entrySet(),
                term -> point.field().times(of(term.getValue(), point), of(term.getKey(), point)),
                point);
    }

    long of(DifferencePolynomial polynomial, Point point) {
        PrimeField field = point.field();
        return sum(
                polynomial.terms().entrySet(),
                term -> term.getKey().powers().entrySet().stream()
                        .mapToLong(power -> field.power(of(power.getKey(), point), power.getValue()))
                        .reduce(of(term.getValue(), point), field::times),
                point);
    }

    long of(DifferenceFraction fraction, Point point) {
        return point.field().times(of(fraction.numerator(), point), point.inverse(of(fraction.denominator(), point)));
    }

    static <T> long sum(Collection<T> terms, ToLongFunction<T> value, Point point) {
        long sum = 0;
        for (T term : terms) {
            sum = point.field().plus(sum, value.applyAsLong(term));
        }
        return sum;
    }

    static long power(long base, int exponent, Point point) {
        return point.field().power(exponent < 0 ? point.inverse(base) : base, Math.abs(exponent));
    }
}
