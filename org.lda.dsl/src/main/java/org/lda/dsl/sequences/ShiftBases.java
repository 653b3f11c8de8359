package org.lda.dsl.sequences;

import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.lda.dsl.lda.Call;
import org.lda.dsl.lda.Equation;
import org.lda.dsl.lda.Expression;
import org.lda.dsl.lda.Power;
import org.lda.dsl.lda.Product;
import org.lda.dsl.lda.Reference;
import org.lda.dsl.lda.Sum;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.model.Builtin;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Sequences;
import org.lda.dsl.text.Signs;

/**
 * Finds the parameter q that is the base of q-shifts. Only its powers q^n must be coefficients; a power such as z^k can
 * stay a factor of a term, which is cheaper.
 */
final class ShiftBases {
    private ShiftBases() {}

    /** Returns the parameters that must be the base for this part of an expression to be handled. */
    static Stream<Symbol> candidates(Expression part) {
        if (part instanceof Call call) {
            return Builtin.of(call.getFunction()).stream()
                    .flatMap(builtin -> baseArgument(builtin).stream().boxed())
                    .filter(position -> position < call.getArguments().size())
                    .flatMap(position -> parameters(call.getArguments().get(position)));
        }
        if (part instanceof Power power
                && power.getExponent() != null
                && Sequences.varies(power.getExponent())
                && (isNonlinear(power.getExponent()) || isInCoefficient(power))) {
            return parameters(power.getBase());
        }
        return Stream.empty();
    }

    /** Returns the position of q in qpochhammer(a, q, n) and in qbinomial(n, k, q). */
    private static OptionalInt baseArgument(Builtin function) {
        return switch (function) {
            case QPOCHHAMMER -> OptionalInt.of(1);
            case QBINOMIAL -> OptionalInt.of(2);
            case SUM, BINOMIAL, FACTORIAL, POCHHAMMER -> OptionalInt.empty();
        };
    }

    private static Stream<Symbol> parameters(Expression expression) {
        return Sequences.within(expression, Reference.class)
                .map(Reference::getSymbol)
                .filter(symbol -> symbol != null && Models.kindOf(symbol) == SymbolKind.PARAMETER);
    }

    private static boolean isNonlinear(Expression exponent) {
        return Sequences.within(exponent, Expression.class)
                .anyMatch(part -> part instanceof Product product
                        ? product.getOperands().stream()
                                        .filter(Sequences::varies)
                                        .count()
                                > 1
                        : (part instanceof Power || part instanceof Call) && Sequences.varies(part));
    }

    /**
     * Whether a power must be part of a coefficient: it multiplies a function in an equation, or is added to something
     * in a divisor.
     */
    private static boolean isInCoefficient(Power power) {
        boolean isInEquation = EcoreUtil2.getContainerOfType(power, Equation.class) != null;
        boolean isAdded = false;
        for (EObject inner = power; inner instanceof Expression; inner = inner.eContainer()) {
            isAdded |= inner instanceof Sum;
            if (inner.eContainer() instanceof Product product) {
                int place = product.getOperands().indexOf(inner);
                if ((isAdded
                                && place > 0
                                && Signs.OVER.contains(product.getOperators().get(place - 1)))
                        || (isInEquation
                                && Sequences.within(product, Call.class).anyMatch(Sequences::isFunctionValue))) {
                    return true;
                }
            }
        }
        return false;
    }
}
