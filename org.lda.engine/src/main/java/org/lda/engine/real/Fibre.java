package org.lda.engine.real;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.Budget;
import org.lda.engine.algebra.IntegerPolynomials;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Univariate;
import org.lda.engine.algebra.numbers.Interval;
import org.lda.engine.algebra.numbers.RealNumber;

/** Polynomials in the variable after a point's, with the values that their coefficients have there. */
record Fibre(Point base) {
    /** A polynomial of a Sturm sequence: the sign times this, whose leading coefficient is positive. */
    private record Signed(int sign, Univariate dense) {}

    /** The real ones, of a polynomial that keeps its degree. */
    List<RealNumber> roots(Univariate dense) {
        List<List<Signed>> sequences = new ArrayList<>();
        // Each sequence ends with the polynomial of the repeated roots, which starts the next.
        for (Univariate next = dense; next.degree() > 0; next = last(last(sequences)).dense) {
            sequences.add(sturm(next));
        }
        List<Signed> first = sequences.get(0);
        int count = changes(first, member -> member.dense.degree() % 2 == 0 ? 1 : -1) - changes(first, member -> 1);
        BigFraction bound = BigFraction.TWO;
        while (isRoot(first, bound) || isRoot(first, bound.negate()) || count(first, bound.negate(), bound) < count) {
            bound = bound.multiply(4);
        }
        List<RealNumber> roots = new ArrayList<>();
        isolate(sequences, bound.negate(), bound, roots);
        return roots;
    }

    /** Whether a value of the variable after the point's is a root of a polynomial in it. */
    boolean hasRoot(Univariate dense, RealNumber number) {
        Interval around = number.interval();
        if (number.rational().isPresent()) {
            return base.sign(dense.at(around.lower())) == 0;
        }
        Univariate own = number.polynomial(dense.leading().variableCount(), dense.variable());
        if (number.minimalPolynomial().isPresent()
                && dense.coefficients().stream().allMatch(Polynomial::isConstant)) {
            return dense.remainder(own, base.projection().budget).degree() < 0;
        }
        return shareRoot(own, dense, around);
    }

    /** Whether two polynomials have a common root in an interval, in which the first has one simple root at most. */
    boolean shareRoot(Univariate first, Univariate second, Interval interval) {
        Univariate gcd = gcd(first, second);
        return base.sign(gcd.at(interval.lower())) != base.sign(gcd.at(interval.upper()));
    }

    /** Up to a factor. The first must keep its degree. */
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

    Univariate trimmed(Univariate dense) {
        return dense.degree() >= 0 && base.sign(dense.leading()) == 0 ? trimmed(dense.withoutLeading()) : dense;
    }

    private void isolate(List<List<Signed>> sequences, BigFraction from, BigFraction to, List<RealNumber> found) {
        int count = count(sequences.get(0), from, to);
        if (count == 1) {
            List<Signed> simple = last(sequences.stream()
                    .takeWhile(sequence -> count(sequence, from, to) == 1)
                    .toList());
            found.add(RealNumber.root(new RelativeRoot(base, simple.get(0).dense), from, to));
        } else if (count > 1) {
            BigFraction middle = from.add(to).divide(2);
            while (isRoot(sequences.get(0), middle)) {
                middle = from.add(middle).divide(2);
            }
            isolate(sequences, from, middle, found);
            isolate(sequences, middle, to, found);
        }
    }

    private List<Signed> sturm(Univariate dense) {
        Univariate start = signed(1, dense).dense;
        List<Signed> sequence = new ArrayList<>(List.of(new Signed(1, start)));
        for (Signed next = new Signed(1, start.derivative()); next.dense.degree() >= 0; ) {
            Signed previous = last(sequence);
            sequence.add(next);
            next = signed(-previous.sign, remainder(previous.dense, next.dense));
        }
        return sequence;
    }

    private Signed signed(int sign, Univariate dense) {
        return dense.degree() >= 0 && base.sign(dense.leading()) < 0
                ? new Signed(-sign, dense.map(Polynomial::negate))
                : new Signed(sign, dense);
    }

    private boolean isRoot(List<Signed> sequence, BigFraction value) {
        return base.sign(sequence.get(0).dense.at(value)) == 0;
    }

    /** The distinct roots between two numbers that are none. */
    private int count(List<Signed> sequence, BigFraction from, BigFraction to) {
        return changes(sequence, member -> base.sign(member.dense.at(from)))
                - changes(sequence, member -> base.sign(member.dense.at(to)));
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
     * A positive multiple of it, if the divisor's leading coefficient is positive. As for subresultants, the square of the
     * dividend's usually divides it, which keeps the coefficients from doubling in size at each step.
     */
    private Univariate remainder(Univariate dividend, Univariate divisor) {
        Budget budget = base.projection().budget;
        Univariate rest = trimmed(dividend.remainder(divisor, budget));
        if (rest.degree() < 0) {
            return rest;
        }
        Polynomial square = new IntegerPolynomials(rest.leading().variableCount(), budget)
                .times(dividend.leading(), dividend.leading())
                .primitivePart();
        Polynomial whole = rest.polynomial(square.variableCount()).primitivePart();
        budget.spend(whole.words() * square.size());
        return Univariate.of(Objects.requireNonNullElse(whole.divideOrNull(square), whole), rest.variable());
    }

    private static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }
}
