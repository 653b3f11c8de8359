package org.lda.engine.algebra.numbers;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Univariate;
import org.lda.engine.algebra.generic.Field;
import org.lda.engine.factoring.Factorization;

/**
 * The field of the real algebraic numbers that know their minimal polynomials. Each operation is a relation between its
 * result z and its operands x and y. Resultants take x and y out of it, and intervals then choose among the real roots of
 * what is left. See Loos, <i>Computing in algebraic extensions</i>.
 */
record RealAlgebraics(Meter meter) implements Field<RealNumber> {
    private static final int VARIABLES = 3;
    private static final Polynomial Z = Polynomial.variable(VARIABLES, 0);
    private static final Polynomial X = Polynomial.variable(VARIABLES, 1);
    private static final Polynomial Y = Polynomial.variable(VARIABLES, 2);

    @Override
    public RealNumber of(BigInteger integer) {
        return RealNumber.of(new BigFraction(integer));
    }

    @Override
    public RealNumber plus(RealNumber a, RealNumber b) {
        if (isZero(a) || isZero(b)) {
            return isZero(a) ? b : a;
        }
        return ofRationals(a, b, BigFraction::add)
                .orElseGet(() -> solution(Z.minus(X).minus(Y), List.of(a, b), root -> true));
    }

    @Override
    public RealNumber negate(RealNumber a) {
        return times(a, of(-1));
    }

    @Override
    public RealNumber times(RealNumber a, RealNumber b) {
        if (isZero(a) || isZero(b)) {
            return zero();
        }
        return ofRationals(a, b, BigFraction::multiply)
                .orElseGet(() -> a.equals(b)
                        ? solution(Z.minus(X.times(X)), List.of(a), root -> true)
                        : solution(Z.minus(X.times(Y)), List.of(a, b), root -> true));
    }

    @Override
    public RealNumber inverse(RealNumber a) {
        if (isZero(a)) {
            throw new ArithmeticException("Division by zero");
        }
        return solution(Z.times(X).minus(Z.one()), List.of(a), root -> true);
    }

    @Override
    public boolean isZero(RealNumber a) {
        return a.rational().filter(Rationals.FIELD::isZero).isPresent();
    }

    int signum(RealNumber a) {
        return Integer.signum(a.compare(zero()));
    }

    /** The number must not be negative. */
    RealNumber sqrt(RealNumber a) {
        return solution(Z.times(Z).minus(X), List.of(a), root -> signum(root) >= 0);
    }

    private static Optional<RealNumber> ofRationals(RealNumber a, RealNumber b, BinaryOperator<BigFraction> operation) {
        return a.rational().flatMap(x -> b.rational().map(y -> RealNumber.of(operation.apply(x, y))));
    }

    /** The one allowed z that satisfies a relation with the operands. */
    private RealNumber solution(Polynomial relation, List<RealNumber> operands, Predicate<RealNumber> isAllowed) {
        Polynomial inZ = relation;
        for (int variable = operands.size(); variable > 0; variable--) {
            inZ = operands.get(variable - 1)
                    .polynomial(VARIABLES, variable)
                    .resultant(Univariate.of(inZ, variable), meter);
        }
        List<RealNumber> candidates = Factorization.complete(inZ, meter).bases().stream()
                .flatMap(factor -> RealNumber.roots(Univariate.of(factor, 0), meter).stream())
                .filter(isAllowed)
                .toList();
        for (int bits = 4; candidates.size() > 1; bits *= 2) {
            int precision = bits;
            candidates = candidates.stream()
                    .filter(z -> range(
                                    relation,
                                    Stream.concat(Stream.of(z), operands.stream())
                                            .map(each -> each.interval(precision))
                                            .toList())
                            .holdsZero())
                    .toList();
        }
        return candidates.get(0);
    }

    /** An interval that holds every value of a polynomial whose variables lie in these intervals. */
    private static Interval range(Polynomial polynomial, List<Interval> box) {
        List<Interval> terms = new ArrayList<>();
        polynomial.forEachTerm((exponents, number) -> terms.add(IntStream.range(0, box.size())
                .boxed()
                .flatMap(variable -> Collections.nCopies(exponents[variable], box.get(variable)).stream())
                .reduce(Interval.of(new BigFraction(number)), Interval::times)));
        return terms.stream().reduce(Interval::plus).orElseThrow();
    }
}
