package org.lda.dsl.printing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.dsl.formula.Tree;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.quotient.VanishingPattern;

/** The values of a ring's functions as trees: "f(k+1, n+j)", "H(t+1/2, x)", "F(1, 0)" or "diff(u, x)". */
record MonomialPrinter(DifferenceRing ring, boolean isDifferential) {
    Tree monomial(Monomial monomial) {
        if (!isDifferential) {
            return pattern(new VanishingPattern(monomial, List.of()), List.of());
        }
        GridFunction function = GridFunction.of(ring, monomial.function());
        List<Integer> indices = indices(function);
        return new Tree.Derivative(
                function.name(),
                indices.stream().map(ring.indices()::get).toList(),
                indices.stream().map(monomial.shift()::get).toList());
    }

    Tree pattern(VanishingPattern pattern, List<String> variables) {
        GridFunction function = GridFunction.of(ring, pattern.base().function());
        Shift base = pattern.base().shift();
        List<Tree> arguments = new ArrayList<>();
        if (ring.indices().isEmpty()) {
            IntStream.range(0, base.size()).forEach(line -> arguments.add(Tree.integer(base.get(line))));
        }
        for (int index : indices(function)) {
            List<Tree.Summand> terms = offset(function.position(base, index), pattern, variables, index);
            terms.add(0, new Tree.Summand(false, new Tree.Name(ring.indices().get(index))));
            arguments.add(new Tree.Sum(terms));
        }
        return new Tree.Call(function.name(), arguments);
    }

    /** The terms that a pattern adds to an index: its constant, and a multiple of each variable. */
    static List<Tree.Summand> offset(
            BigFraction constant, VanishingPattern pattern, List<String> variables, int index) {
        List<Tree.Summand> terms = new ArrayList<>();
        if (constant.getNumerator().signum() != 0) {
            Tree size = new Tree.Natural(constant.getNumerator().abs());
            terms.add(new Tree.Summand(
                    constant.getNumerator().signum() < 0,
                    constant.getDenominator().equals(BigInteger.ONE)
                            ? size
                            : new Tree.Quotient(size, new Tree.Natural(constant.getDenominator()))));
        }
        for (int i = 0; i < variables.size(); i++) {
            BigInteger steps = BigInteger.valueOf(pattern.directions().get(i).get(index));
            if (steps.signum() != 0) {
                terms.add(new Tree.Summand(
                        steps.signum() < 0,
                        new Tree.Product(Tree.withNumber(steps.abs(), List.of(new Tree.Name(variables.get(i)))))));
            }
        }
        return terms;
    }

    private List<Integer> indices(GridFunction function) {
        return IntStream.range(0, ring.indices().size())
                .filter(function::dependsOn)
                .boxed()
                .toList();
    }
}
