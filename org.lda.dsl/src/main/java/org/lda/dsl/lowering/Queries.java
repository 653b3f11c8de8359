package org.lda.dsl.lowering;

import java.util.List;
import java.util.Optional;
import org.lda.dsl.commands.BasisQuery;
import org.lda.dsl.commands.MastersQuery;
import org.lda.dsl.commands.Query;
import org.lda.dsl.commands.ReduceQuery;
import org.lda.dsl.commands.RelationsQuery;
import org.lda.dsl.lda.BasisCommand;
import org.lda.dsl.lda.Command;
import org.lda.dsl.lda.Expression;
import org.lda.dsl.lda.FamilyCommand;
import org.lda.dsl.lda.MastersCommand;
import org.lda.dsl.lda.ReduceCommand;
import org.lda.dsl.lda.RelationsCommand;
import org.lda.dsl.lda.util.LdaSwitch;
import org.lda.dsl.source.Syntax;
import org.lda.dsl.validation.Codes;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;

/** Lowers the commands on one system. */
final class Queries extends LdaSwitch<Query> {
    private final LoweredSystem system;
    private final Problems problems;

    Queries(LoweredSystem system, Problems problems) {
        this.system = system;
        this.problems = problems;
    }

    @Override
    public Query caseBasisCommand(BasisCommand command) {
        BasisQuery.Kind kind = command.isJanet()
                ? BasisQuery.Kind.JANET
                : command.isGroebner() ? BasisQuery.Kind.GROEBNER : BasisQuery.Kind.JANET_LIKE;
        return new BasisQuery(linear(command), kind);
    }

    @Override
    public Query caseMastersCommand(MastersCommand command) {
        return MastersQuery.all(linear(command), system.choices());
    }

    @Override
    public Query caseRelationsCommand(RelationsCommand command) {
        requireWhole();
        return new RelationsQuery(
                system.ring(), system.ranking(), system.choices().patterns());
    }

    @Override
    public Query caseReduceCommand(ReduceCommand command) {
        Optional<List<LinearPolynomial>> expressions =
                problems.attempt(() -> problems.each(command.getExpressions(), this::reducible));
        return new ReduceQuery(linear(command), system.choices(), expressions.orElseThrow(Refusal::silent));
    }

    @Override
    public Query caseFamilyCommand(FamilyCommand command) {
        throw new Refusal(
                Codes.MISPLACED,
                "This command is for a family, and " + command.getSystem().getName() + " is a system.",
                command);
    }

    private LinearPolynomial reducible(Expression expression) {
        DifferencePolynomial value = system.evaluator().polynomial(expression);
        if (value.degree() > 1) {
            throw new Refusal(
                    Codes.NONLINEAR,
                    "This expression is nonlinear, so reducing it takes a standard basis, which this version of LDA does not compute.",
                    expression);
        }
        if (value.hasConstantTerm()) {
            throw new Refusal(
                    Codes.INHOMOGENEOUS,
                    "This expression has a term without a function; only combinations of functions can be reduced.",
                    expression);
        }
        LinearPolynomial linear = value.linearPart();
        for (Monomial monomial : linear.monomials(system.ranking())) {
            if (!system.ring().direction().allows(monomial.shift())) {
                throw new Refusal(
                        Codes.BACKWARD_SHIFT,
                        system.printer().monomial(monomial)
                                + (system.ring().direction() == Direction.FORWARD
                                        ? " steps backwards"
                                        : " steps forward")
                                + ", against the ring's direction. Shift the whole expression, or declare 'shifts both'.",
                        expression);
            }
        }
        return linear;
    }

    private LinearSystem linear(Command command) {
        system.equations().forEach((equation, value) -> {
            if (value.degree() > 1) {
                throw new Refusal(
                        Codes.NONLINEAR,
                        "This command is for linear systems, but the equation on line " + Syntax.line(equation)
                                + " is nonlinear. It takes a standard basis, which this version of LDA does not compute.",
                        command);
            }
            if (value.hasConstantTerm()) {
                throw new Refusal(
                        Codes.INHOMOGENEOUS,
                        "The equation on line " + Syntax.line(equation)
                                + " has a term without a function, and this version of LDA solves homogeneous systems only.",
                        command);
            }
        });
        requireWhole();
        return Evaluator.withinLimits(command, system::linearSystem);
    }

    private void requireWhole() {
        if (!system.isWhole()) {
            throw Refusal.silent();
        }
    }
}
