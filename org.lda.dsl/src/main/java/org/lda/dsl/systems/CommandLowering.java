package org.lda.dsl.systems;

import java.util.List;
import org.lda.dsl.answers.Assuming;
import org.lda.dsl.answers.Query;
import org.lda.dsl.expressions.Divided;
import org.lda.dsl.expressions.Problems;
import org.lda.dsl.expressions.Refusal;
import org.lda.dsl.lda.Command;
import org.lda.dsl.lda.Expression;
import org.lda.dsl.lda.RingDeclaration;
import org.lda.dsl.lda.util.LdaSwitch;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.text.Codes;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.bases.affine.DifferenceSystem;

/**
 * The base for lowering one command on a system. Its methods return the system if it is free of errors, linear or
 * one-sided, as the command needs, and refuse the command otherwise.
 */
public abstract class CommandLowering extends LdaSwitch<Query> {
    protected final Command command;
    protected final RingDeclaration ring;
    protected final LoweredSystem system;
    protected final Problems problems;

    protected CommandLowering(Command command, LoweredSystem system, Problems problems) {
        this.command = command;
        this.ring = Refusal.require(Models.ringAt(command));
        this.system = system.with(command.eContents(), ring);
        this.problems = problems;
    }

    protected final List<Divided> values(List<Expression> expressions) {
        return problems.each(expressions, system.evaluator()::fraction);
    }

    /** Wraps a query so that its answer says which divisors of the system are assumed to be nonzero. */
    protected final Query assuming(Query query) {
        return Assuming.of(query, system.ring(), system.divisors());
    }

    protected final DifferenceSystem affine() {
        system.written().forEach((equation, written) -> {
            if (written.value().numerator().degree() > 1 || !written.divisors().isEmpty()) {
                throw new Refusal(
                        Codes.NONLINEAR,
                        "This command is for linear systems, but the equation on line " + Syntax.line(equation)
                                + " is nonlinear. It takes a standard basis: try 'standard basis of "
                                + command.getSystem().getName() + ";'.",
                        command);
            }
        });
        return algebraic();
    }

    protected final DifferenceSystem oneSided() {
        if ((!algebraic().isAffine() || !system.divisors().isEmpty())
                && system.ring().direction() == Direction.BOTH) {
            throw new Refusal(
                    Codes.NONLINEAR,
                    "A nonlinear standard basis needs shifts in one direction, but the ring has 'shifts both'.",
                    command);
        }
        return whole();
    }

    /** Returns the system for a command that computes a basis. That needs each unknown on a single subgrid. */
    private DifferenceSystem algebraic() {
        DifferenceSystem whole = whole();
        system.scattered().ifPresent(name -> {
            throw new Refusal(
                    Codes.ARGUMENT,
                    "This command needs each unknown on one subgrid, but it has "
                            + String.join(
                                    " and ",
                                    GridFunction.named(system.ring(), name).stream()
                                            .limit(2)
                                            .map(function -> GridFunction.of(system.ring(), function)
                                                    .plain(system.ring()))
                                            .toList())
                            + ". Give one of them a name of its own, or count in smaller steps so that they differ by an integer.",
                    command);
        });
        return whole;
    }

    protected final DifferenceSystem whole() {
        if (!system.isWhole()) {
            throw Refusal.silent();
        }
        return system.differenceSystem();
    }
}
