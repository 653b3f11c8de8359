package org.lda.engine.real;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.Meter;
import org.lda.engine.algebra.IntegerPolynomials;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Univariate;
import org.lda.engine.algebra.numbers.Interval;
import org.lda.engine.algebra.numbers.RealNumber;

/**
 * The line over a point. Its polynomials are in the next variable, and their coefficients have the values that they
 * take at the point.
 */
record Fibre(Point base) {
    /**
     * A member of a Sturm sequence, as a sign times a polynomial whose leading coefficient is positive at the point.
     */
    private record Signed(int sign, Univariate polynomial) {}

    /** Isolates the real roots of a polynomial whose leading coefficient is not zero at the point. */
    List<RealNumber> roots(Univariate polynomial) {
        List<List<Signed>> sequences = new ArrayList<>();
        // Each sequence ends with the polynomial of the repeated roots, which starts the next.
        for (Univariate next = polynomial; next.degree() > 0; next = last(last(sequences)).polynomial) {
            sequences.add(sturm(next));
        }
        List<Signed> first = sequences.get(0);
        int count =
                changes(first, member -> member.polynomial.degree() % 2 == 0 ? 1 : -1) - changes(first, member -> 1);
        BigFraction bound = BigFraction.TWO;
        while (isRoot(first, bound) || isRoot(first, bound.negate()) || count(first, bound.negate(), bound) < count) {
            bound = bound.multiply(4);
        }
        List<RealNumber> roots = new ArrayList<>();
        isolate(sequences, bound.negate(), bound, roots);
        return roots;
    }

    /** Tells whether a number is a root of a polynomial on this line. */
    boolean hasRoot(Univariate polynomial, RealNumber number) {
        Interval around = number.interval();
        if (number.rational().isPresent()) {
            return base.sign(polynomial.at(around.lower())) == 0;
        }
        Univariate own = number.polynomial(polynomial.leading().variableCount(), polynomial.variable());
        if (number.minimalPolynomial().isPresent()
                && polynomial.coefficients().stream().allMatch(Polynomial::isConstant)) {
            return polynomial.remainder(own, base.projection().meter()).degree() < 0;
        }
        return shareRoot(own, polynomial, around);
    }

    /**
     * Tells whether two polynomials have a common root in an interval. The first may have at most one root there, a
     * simple one.
     */
    boolean shareRoot(Univariate first, Univariate second, Interval interval) {
        Univariate gcd = gcd(first, second);
        return base.sign(gcd.at(interval.lower())) != base.sign(gcd.at(interval.upper()));
    }

    /** Returns the gcd at the point, up to a factor. The leading coefficient of the first must not be zero there. */
    Univariate gcd(Univariate first, Univariate second) {
        Univariate gcd = first;
        Univariate rest = trimmed(second);
        while (rest.degree() >= 0) {
            Univariate next = remainder(gcd, rest);
            gcd = rest;
            rest = next;
        }
        return gcd;
    }

    /** Drops the leading coefficients that are zero at the point. */
    Univariate trimmed(Univariate polynomial) {
        return polynomial.degree() >= 0 && base.sign(polynomial.leading()) == 0
                ? trimmed(polynomial.withoutLeading())
                : polynomial;
    }

    private void isolate(List<List<Signed>> sequences, BigFraction from, BigFraction to, List<RealNumber> found) {
        int count = count(sequences.get(0), from, to);
        if (count == 1) {
            List<Signed> simple = last(sequences.stream()
                    .takeWhile(sequence -> count(sequence, from, to) == 1)
                    .toList());
            found.add(RealNumber.root(new RelativeRoot(base, simple.get(0).polynomial), from, to));
        } else if (count > 1) {
            BigFraction middle = from.add(to).divide(2);
            while (isRoot(sequences.get(0), middle)) {
                middle = from.add(middle).divide(2);
            }
            isolate(sequences, from, middle, found);
            isolate(sequences, middle, to, found);
        }
    }

    private List<Signed> sturm(Univariate polynomial) {
        Univariate start = signed(1, polynomial).polynomial;
        List<Signed> sequence = new ArrayList<>(List.of(new Signed(1, start)));
        for (Signed next = new Signed(1, start.derivative()); next.polynomial.degree() >= 0; ) {
            Signed previous = last(sequence);
            sequence.add(next);
            next = signed(-previous.sign, remainder(previous.polynomial, next.polynomial));
        }
        return sequence;
    }

    private Signed signed(int sign, Univariate polynomial) {
        return polynomial.degree() >= 0 && base.sign(polynomial.leading()) < 0
                ? new Signed(-sign, polynomial.map(Polynomial::negate))
                : new Signed(sign, polynomial);
    }

    private boolean isRoot(List<Signed> sequence, BigFraction value) {
        return base.sign(sequence.get(0).polynomial.at(value)) == 0;
    }

    /** Counts the distinct roots between two numbers that are no roots themselves, by Sturm's theorem. */
    private int count(List<Signed> sequence, BigFraction from, BigFraction to) {
        return changes(sequence, member -> base.sign(member.polynomial.at(from)))
                - changes(sequence, member -> base.sign(member.polynomial.at(to)));
    }

    private static int changes(List<Signed> sequence, ToIntFunction<Signed> sign) {
        int[] signs = sequence.stream()
                .mapToInt(member -> member.sign * sign.applyAsInt(member))
                .filter(each -> each != 0)
                .toArray();
        return (int) IntStream.range(1, signs.length)
                .filter(i -> signs[i] != signs[i - 1])
                .count();
    }

    /**
     * Returns a multiple of the remainder, which is a positive one if the divisor's leading coefficient is positive. As
     * for subresultants, the square of the dividend's leading coefficient usually divides it, and taking that out keeps
     * the coefficients from doubling in size at each step.
     */
    private Univariate remainder(Univariate dividend, Univariate divisor) {
        Meter meter = base.projection().meter();
        Univariate rest = trimmed(dividend.remainder(divisor, meter));
        if (rest.degree() < 0) {
            return rest;
        }
        Polynomial square = new IntegerPolynomials(rest.leading().variableCount(), meter)
                .times(dividend.leading(), dividend.leading())
                .primitivePart();
        Polynomial whole = rest.polynomial(square.variableCount()).primitivePart();
        meter.spend(whole.words() * square.size());
        return Univariate.of(Objects.requireNonNullElse(whole.divideOrNull(square), whole), rest.variable());
    }

    private static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }
}
