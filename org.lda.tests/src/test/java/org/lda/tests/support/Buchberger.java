package org.lda.tests.support;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;

/** The textbook algorithm over fractions: every pair, no criteria, no involutive division. */
public final class Buchberger {
    private record Pair(LinearPolynomial first, LinearPolynomial second, Monomial lcm) {}

    private final Ranking ranking;
    private final List<LinearPolynomial> basis = new ArrayList<>();
    private final PriorityQueue<Pair> pairs;

    public Buchberger(LinearSystem system) {
        ranking = system.ranking();
        pairs = new PriorityQueue<>(Comparator.comparing(Pair::lcm, ranking));
        system.equations().forEach(this::addRemainder);
        while (!pairs.isEmpty()) {
            Pair pair = pairs.remove();
            addRemainder(leadingWith(pair.first(), pair.lcm()).minus(leadingWith(pair.second(), pair.lcm())));
        }
    }

    public LinearPolynomial normalForm(LinearPolynomial expression) {
        LinearPolynomial rest = expression;
        LinearPolynomial result = LinearPolynomial.ZERO;
        while (!rest.isZero()) {
            Monomial top = rest.leading(ranking);
            LinearPolynomial term = rest.filter(top::equals);
            var divisor = basis.stream()
                    .filter(element -> element.leading(ranking).divides(top))
                    .min(Comparator.comparing(element -> element.leading(ranking), ranking));
            if (divisor.isPresent()) {
                rest = rest.minus(leadingWith(divisor.get(), top).times(rest.coefficient(top)));
            } else {
                result = result.plus(term);
                rest = rest.minus(term);
            }
        }
        return result;
    }

    /** Monic and ascending. */
    public List<LinearPolynomial> reducedBasis() {
        List<LinearPolynomial> reduced = new ArrayList<>();
        for (LinearPolynomial element : basis) {
            Monomial top = element.leading(ranking);
            if (basis.stream()
                            .filter(other -> other.leading(ranking).divides(top))
                            .count()
                    == 1) {
                LinearPolynomial head = element.filter(top::equals);
                reduced.add(head.minus(normalForm(head)));
            }
        }
        reduced.sort(Comparator.comparing(element -> element.leading(ranking), ranking));
        return reduced;
    }

    private void addRemainder(LinearPolynomial polynomial) {
        LinearPolynomial remainder = normalForm(polynomial);
        if (remainder.isZero()) {
            return;
        }
        LinearPolynomial monic = remainder.monic(ranking);
        Monomial top = monic.leading(ranking);
        for (LinearPolynomial other : basis) {
            Monomial otherTop = other.leading(ranking);
            if (otherTop.function() == top.function()) {
                pairs.add(new Pair(
                        monic, other, new Monomial(top.function(), top.shift().max(otherTop.shift()))));
            }
        }
        basis.add(monic);
    }

    private LinearPolynomial leadingWith(LinearPolynomial element, Monomial multiple) {
        return element.shifted(multiple.shift().minus(element.leading(ranking).shift()));
    }
}
