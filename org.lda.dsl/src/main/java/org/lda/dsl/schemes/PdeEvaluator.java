package org.lda.dsl.schemes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lda.dsl.expressions.Calls;
import org.lda.dsl.expressions.Divided;
import org.lda.dsl.expressions.Evaluator;
import org.lda.dsl.expressions.Problems;
import org.lda.dsl.expressions.Refusal;
import org.lda.dsl.expressions.Value;
import org.lda.dsl.lda.Call;
import org.lda.dsl.lda.Expression;
import org.lda.dsl.lda.Literal;
import org.lda.dsl.lda.PdeDeclaration;
import org.lda.dsl.lda.Reference;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.text.Codes;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Derivation;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.Monomial;

/**
 * Gives the expressions of a {@code pde} their values. A monomial's shift counts derivatives, and an index is a
 * coordinate.
 */
public final class PdeEvaluator extends Evaluator {
    private static final int HIGHEST_DERIVATIVE = 100;

    private final DifferenceRing ring;

    PdeEvaluator(DifferenceRing ring, Map<Symbol, Coefficient> settings) {
        super(ring, symbol -> Optional.ofNullable(settings.get(symbol)));
        this.ring = ring;
    }

    /** Evaluates the equations of a pde. If the ring has subgrids, the first one of each function stands for it. */
    public static List<Divided> lower(
            PdeDeclaration pde, DifferenceRing ring, Map<Symbol, Coefficient> settings, Problems problems) {
        if (Syntax.isBroken(pde)) {
            throw Refusal.silent();
        }
        return problems.each(pde.getEquations(), new PdeEvaluator(ring, settings)::fraction);
    }

    @Override
    public Value caseReference(Reference reference) {
        Symbol symbol = Refusal.require(reference.getSymbol());
        if (Models.kindOf(symbol) == SymbolKind.OPERATOR) {
            throw new Refusal(
                    Codes.MISPLACED, "A pde has no shifts. Write derivatives, as in " + example() + ".", reference);
        }
        return Models.isFunction(symbol) ? plain(symbol) : super.caseReference(reference);
    }

    @Override
    public Value caseCall(Call call) {
        if (Models.kindOf(Refusal.require(call.getFunction())) == SymbolKind.DERIVATIVE) {
            return derivative(call);
        }
        if (!new Calls(ring).isAtIndices(call)) {
            throw new Refusal(
                    Codes.MISPLACED, "A pde has no shifts. Write derivatives, as in " + example() + ".", call);
        }
        return plain(call.getFunction());
    }

    /** Evaluates {@code diff}, in which each coordinate may be followed by the order of the derivative. */
    private Value derivative(Call call) {
        List<Expression> arguments = call.getArguments();
        if (arguments.size() < 2) {
            throw new Refusal(
                    Codes.ARGUMENT_COUNT, "diff takes an expression and coordinates, as in " + example() + ".", call);
        }
        Value operand = evaluate(arguments.get(0));
        DifferenceFraction value = operand.asFraction(ring);
        for (int i = 1; i < arguments.size(); i++) {
            int index = arguments.get(i) instanceof Reference reference
                    ? ring.indices()
                            .indexOf(Refusal.require(reference.getSymbol()).getName())
                    : -1;
            if (index < 0) {
                throw new Refusal(
                        Codes.MISPLACED,
                        "A coordinate belongs here: one of " + String.join(", ", ring.indices()) + ".",
                        arguments.get(i));
            }
            int times =
                    i + 1 < arguments.size() && arguments.get(i + 1) instanceof Literal ? count(arguments.get(++i)) : 1;
            for (int done = 0; done < times; done++) {
                value = derivative(value, index);
            }
        }
        return operand instanceof Value.Scalar
                ? new Value.Scalar(
                        value.numerator().terms().getOrDefault(DifferencePolynomial.Product.ONE, ring.number(0)))
                : Value.of(value);
    }

    private DifferenceFraction derivative(DifferenceFraction value, int index) {
        DifferencePolynomial above = derivative(value.numerator(), index);
        if (value.isPolynomial()) {
            return DifferenceFraction.of(above, ring);
        }
        DifferencePolynomial below = value.denominator();
        estimate().multiply(10 * (above.words() + below.words()), 10 * below.words());
        return DifferenceFraction.of(
                above.times(below).minus(value.numerator().times(derivative(below, index))),
                below.times(below),
                estimate());
    }

    private DifferencePolynomial derivative(DifferencePolynomial value, int index) {
        estimate().differentiate(value.terms().values());
        return GridFunction.withoutIdle(Derivation.of(value, ring.noShift().with(index, 1)), ring);
    }

    private static int count(Expression literal) {
        String text = Syntax.text(literal);
        if (!text.matches("[0-9]{1,3}") || Integer.parseInt(text) > HIGHEST_DERIVATIVE) {
            throw new Refusal(
                    Codes.ARGUMENT,
                    "The order of a derivative is a whole number up to " + HIGHEST_DERIVATIVE + ".",
                    literal);
        }
        return Integer.parseInt(text);
    }

    private Value plain(Symbol function) {
        return new Value.OfFunctions(DifferencePolynomial.term(
                ring.number(1),
                new Monomial(GridFunction.named(ring, function.getName()).get(0), ring.noShift())));
    }

    private String example() {
        return "diff(" + GridFunction.of(ring, 0).name() + ", " + ring.indices().get(0) + ")";
    }
}
