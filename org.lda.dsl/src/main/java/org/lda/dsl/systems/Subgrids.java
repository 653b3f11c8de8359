package org.lda.dsl.systems;

import com.google.common.collect.ImmutableSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lda.dsl.expressions.Calls;
import org.lda.dsl.expressions.Problems;
import org.lda.dsl.expressions.Rings;
import org.lda.dsl.lda.Call;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;

/** Finds the subgrids on which a text has its functions, and takes values to a ring that has other subgrids. */
final class Subgrids {
    private Subgrids() {}

    /**
     * Adds the subgrids of the calls in some parts of a file to the known ones. A call with an error is skipped, since
     * it is reported when it is evaluated.
     */
    static Set<GridFunction> with(Set<GridFunction> known, List<? extends EObject> parts, DifferenceRing ring) {
        Set<GridFunction> subgrids = new HashSet<>(known);
        Calls calls = new Calls(ring);
        for (Iterator<Object> contents = EcoreUtil.getAllContents(parts); contents.hasNext(); ) {
            if (contents.next() instanceof Call call) {
                new Problems().attempt(() -> calls.subgrid(call)).ifPresent(subgrids::add);
                Rings.checkSubgrids(subgrids, call);
            }
        }
        return ImmutableSet.copyOf(subgrids);
    }

    /**
     * Carries a ranking over to a ring with other subgrids. All the subgrids of a function take that function's place
     * in its block.
     */
    static Ranking ranking(Ranking ranking, DifferenceRing from, DifferenceRing to) {
        return from.equals(to)
                ? ranking
                : new Ranking(
                                ranking.functionBlocks().stream()
                                        .map(block -> block.stream()
                                                .filter(function -> GridFunction.first(from, function) == function)
                                                .flatMap(function ->
                                                        GridFunction.named(
                                                                to,
                                                                GridFunction.of(from, function)
                                                                        .name())
                                                                .stream())
                                                .toList())
                                        .toList(),
                                ranking.indexBlocks())
                        .directed(to.direction());
    }

    static DifferencePolynomial polynomial(DifferencePolynomial polynomial, DifferenceRing from, DifferenceRing to) {
        return new DifferencePolynomial(polynomial.terms().entrySet().stream()
                .collect(Collectors.toMap(
                        term -> new DifferencePolynomial.Product(term.getKey().powers().entrySet().stream()
                                .collect(Collectors.toMap(
                                        power -> new Monomial(
                                                to.functions()
                                                        .indexOf(from.functions()
                                                                .get(power.getKey()
                                                                        .function())),
                                                power.getKey().shift()),
                                        Map.Entry::getValue))),
                        Map.Entry::getValue)));
    }
}
