package org.lda.dsl.lowering;

import java.util.Optional;
import org.lda.dsl.commands.FamilyMastersQuery;
import org.lda.dsl.commands.IdentitiesQuery;
import org.lda.dsl.commands.IntegralsQuery;
import org.lda.dsl.commands.Query;
import org.lda.dsl.commands.SectorsQuery;
import org.lda.dsl.lda.Command;
import org.lda.dsl.lda.Expression;
import org.lda.dsl.lda.FamilyCommand;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.MastersCommand;
import org.lda.dsl.lda.ReduceCommand;
import org.lda.dsl.validation.Codes;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.feynman.Family;

/** Lowers the commands that take a family at integer powers. The others take it as a system. */
final class FamilyQueries {
    private FamilyQueries() {}

    static boolean takes(Command command) {
        return command instanceof MastersCommand
                || command instanceof ReduceCommand
                || command instanceof FamilyCommand;
    }

    static Query lower(Command command, Family family, Problems problems) {
        if (command instanceof ReduceCommand reduce) {
            if (reduce.isCertified()) {
                throw new Refusal(
                        Codes.UNSUPPORTED,
                        "Certificates are for systems. '--verify' proves the reduction of a family.",
                        command);
            }
            Evaluator evaluator = new Evaluator(family.ring(), symbol -> Optional.empty());
            return new IntegralsQuery(
                    family, problems.each(reduce.getExpressions(), expression -> combination(evaluator, expression)));
        }
        if (command instanceof FamilyCommand asked) {
            return asked.isSectors()
                    ? new SectorsQuery(family)
                    : new IdentitiesQuery(family, Rings.lower((FamilyDeclaration) command.getSystem()));
        }
        return new FamilyMastersQuery(family);
    }

    private static LinearPolynomial combination(Evaluator evaluator, Expression expression) {
        DifferencePolynomial value = evaluator.polynomial(expression);
        if (!value.isLinear()) {
            throw new Refusal(
                    value.degree() > 1 ? Codes.NONLINEAR : Codes.INHOMOGENEOUS,
                    "Only linear combinations of integrals can be reduced: each term needs exactly one.",
                    expression);
        }
        return value.linearPart();
    }
}
