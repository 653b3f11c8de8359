package org.lda.dsl.families;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.lda.dsl.expressions.Calls;
import org.lda.dsl.expressions.Evaluator;
import org.lda.dsl.expressions.Limits;
import org.lda.dsl.expressions.Problems;
import org.lda.dsl.expressions.Refusal;
import org.lda.dsl.expressions.Value;
import org.lda.dsl.lda.Call;
import org.lda.dsl.lda.Expression;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.model.Powers;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.text.Codes;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;

/** Gives expressions in a family's integrals their values. An integral's arguments are its integer powers. */
public final class Integrals extends Evaluator {
    private final Coefficient one;
    private final DifferenceRing ring;
    private final Map<FamilyDeclaration, Signature> signatures = new HashMap<>();

    public Integrals(DifferenceRing ring) {
        this(ring, symbol -> Optional.empty());
    }

    Integrals(DifferenceRing ring, Function<Symbol, Optional<Coefficient>> substitution) {
        super(ring, substitution);
        this.ring = ring;
        one = ring.number(1);
    }

    /** Empty if the call has an error. */
    public Optional<Monomial> find(Call call) {
        return new Problems().attempt(() -> integral(call));
    }

    @Override
    public Value caseCall(Call call) {
        return new Value.OfFunctions(DifferencePolynomial.term(one, integral(call)));
    }

    LinearPolynomial combination(Expression expression) {
        if (expression instanceof Call call) {
            return LinearPolynomial.term(one, integral(call));
        }
        DifferencePolynomial value = polynomial(expression);
        if (!value.isLinear()) {
            throw new Refusal(
                    value.degree() > 1 ? Codes.NONLINEAR : Codes.INHOMOGENEOUS,
                    "Only linear combinations of integrals can be reduced: each term needs exactly one.",
                    expression);
        }
        return value.linearPart();
    }

    Monomial integral(Call call) {
        Symbol function = Calls.calledFunction(call);
        Signature signature = signatures.computeIfAbsent(
                (FamilyDeclaration) function.eContainer().eContainer(), Signature::of);
        int[] powers = call.getPowers() != null
                ? Powers.of(call)
                : call.getArguments().stream().mapToInt(this::power).toArray();
        signature.fault(powers).ifPresent(fault -> {
            throw new Refusal(
                    fault.code(),
                    fault.message(),
                    fault.position() < 0 || call.getPowers() != null
                            ? call
                            : call.getArguments().get(fault.position()));
        });
        return new Monomial(ring.functions().indexOf(function.getName()), Shift.of(powers));
    }

    private int power(Expression argument) {
        Optional<BigInteger> value =
                evaluate(argument) instanceof Value.Scalar scalar ? integer(scalar.coefficient()) : Optional.empty();
        if (value.isEmpty()) {
            throw new Refusal(
                    Codes.ARGUMENT, "A power must be an integer, not " + Syntax.text(argument) + ".", argument);
        }
        return withinLimits(argument, () -> Limits.exponent(value.get()));
    }
}
