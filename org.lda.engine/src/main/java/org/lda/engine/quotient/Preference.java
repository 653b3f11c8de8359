package org.lda.engine.quotient;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.involutive.Basis;
import org.lda.engine.involutive.Monitor;

/** A change of masters: each preferred monomial takes the place of the highest standard one that it depends on. */
final class Preference {
    /** For each standard monomial that was replaced, this holds its value in terms of the new masters. */
    private final Map<Monomial, LinearPolynomial> rules = new HashMap<>();

    private final List<Monomial> added = new ArrayList<>();

    Preference(Basis basis, List<Monomial> preferred, Predicate<Monomial> vanishes, Monitor monitor) {
        Coefficient one = basis.system().ring().number(1);
        List<Monomial> others = preferred.stream()
                .filter(monomial -> !basis.leaders().isStandard(monomial))
                .toList();
        List<LinearPolynomial> heads = others.stream()
                .map(monomial -> LinearPolynomial.term(one, monomial))
                .toList();
        List<LinearPolynomial> normalForms =
                others.isEmpty() ? List.of() : basis.normalForms(heads, monitor).polynomials();
        for (int i = 0; i < others.size(); i++) {
            monitor.checkCancelled();
            LinearPolynomial relation = heads.get(i).minus(rewrite(normalForms.get(i)));
            // A monomial that vanishes is not a master, so replacing it would make the masters one more.
            LinearPolynomial replaceable =
                    relation.filter(monomial -> !preferred.contains(monomial) && !vanishes.test(monomial));
            if (replaceable.isZero()) {
                throw new Quotient.DependentException(relation);
            }
            Monomial replaced = replaceable.leading(basis.system().ranking());
            LinearPolynomial value = LinearPolynomial.term(one, replaced)
                    .minus(relation.times(relation.coefficient(replaced).inverse()));
            rules.replaceAll((monomial, earlier) -> substitute(earlier, replaced, value));
            rules.put(replaced, value);
            added.add(others.get(i));
        }
    }

    /** Returns the preferred monomials that are not standard. */
    List<Monomial> added() {
        return added;
    }

    Set<Monomial> replaced() {
        return rules.keySet();
    }

    LinearPolynomial rewrite(LinearPolynomial normalForm) {
        LinearPolynomial result = normalForm;
        for (Map.Entry<Monomial, LinearPolynomial> rule : rules.entrySet()) {
            result = substitute(result, rule.getKey(), rule.getValue());
        }
        return result;
    }

    private static LinearPolynomial substitute(LinearPolynomial polynomial, Monomial monomial, LinearPolynomial value) {
        return polynomial.terms().containsKey(monomial)
                ? polynomial
                        .filter(other -> !other.equals(monomial))
                        .plus(value.times(polynomial.coefficient(monomial)))
                : polynomial;
    }
}
