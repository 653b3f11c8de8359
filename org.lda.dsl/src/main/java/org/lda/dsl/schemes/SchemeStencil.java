package org.lda.dsl.schemes;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.dsl.answers.Figure;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;

/** The values that one equation of a scheme couples, wherever they lie between the points of the grid. */
public record SchemeStencil(String name, List<String> indices, List<Node> nodes) implements Figure {
    /** A place along one index, as the number that is added to it and as an argument: 0.5 and "x+1/2". */
    public record Position(double steps, String argument) {}

    /** One value of a function in the stencil. Its weight is empty if the value occurs nonlinearly. */
    public record Node(String function, List<Position> positions, String weight) {}

    static SchemeStencil of(String name, DifferenceFraction equation, DifferenceRing ring) {
        Printer printer = Printer.plain(ring, Ranking.standard(ring)).factoring();
        List<Node> nodes = Stream.of(equation.numerator(), equation.denominator())
                .flatMap(part -> part.monomials().stream())
                .distinct()
                .sorted(Comparator.comparingInt(Monomial::function).thenComparing(printer.order()))
                .map(monomial -> {
                    GridFunction function = GridFunction.of(ring, monomial.function());
                    DifferencePolynomial weight = equation.numerator().coefficient(monomial, 1);
                    boolean isLinear = equation.isPolynomial()
                            && equation.numerator().degree(monomial) == 1
                            && weight.degree() == 0;
                    return new Node(
                            function.name(),
                            IntStream.range(0, ring.indices().size())
                                    .mapToObj(index -> position(
                                            ring.indices().get(index), function.position(monomial.shift(), index)))
                                    .toList(),
                            isLinear ? printer.polynomial(weight).text() : "");
                })
                .toList();
        return new SchemeStencil(name, ring.indices(), nodes);
    }

    private static Position position(String index, BigFraction steps) {
        return new Position(steps.doubleValue(), GridFunction.argument(index, steps));
    }
}
