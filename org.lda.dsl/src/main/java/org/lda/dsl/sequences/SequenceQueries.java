package org.lda.dsl.sequences;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.lda.dsl.answers.Query;
import org.lda.dsl.expressions.Evaluator;
import org.lda.dsl.expressions.Problem;
import org.lda.dsl.expressions.Problems;
import org.lda.dsl.expressions.Refusal;
import org.lda.dsl.lda.Command;
import org.lda.dsl.lda.Equation;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.LdaPackage;
import org.lda.dsl.lda.ReduceCommand;
import org.lda.dsl.lda.SequenceCommand;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Sequences;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.systems.LoweredSystem;
import org.lda.dsl.text.Codes;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.sequences.normal.Values;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.SequenceException;

/** Lowers the commands on sequences. */
public final class SequenceQueries {
    /** Initial values that lie further apart are compared only when a command runs. */
    private static final int CHECKED_REACH = 12;

    private SequenceQueries() {}

    public static Query lower(
            SequenceCommand command, Function<SystemDeclaration, Optional<LoweredSystem>> systems, Problems problems) {
        Symbol index = Refusal.require(command.getIndex());
        if (Models.kindOf(index) != SymbolKind.INDEX) {
            throw new Refusal(
                    Codes.MISPLACED,
                    "A sequence runs along an index, and '" + index.getName() + "' is " + Models.role(index) + ".",
                    command,
                    LdaPackage.Literals.SEQUENCE_COMMAND__INDEX);
        }
        Optional<LoweredSystem> lowered = Optional.ofNullable(Models.systemAt(command))
                .filter(system -> !(system instanceof FamilyDeclaration))
                .map(system -> systems.apply(system).orElseThrow(Refusal::silent));
        lowered.ifPresent(system -> refuseChoices(system, command));
        Definitions definitions =
                new Definitions(command, lowered, List.of(index.getName()), List.of(command.getValue()), problems);
        Formula formula = definitions.formulas.of(command.getValue());
        DifferenceRing ring = definitions.field.ring();
        String name = command.getSequence().getName();
        if (ring.indices().contains(name)
                || ring.parameters().contains(name)
                || formula.calls().stream()
                        .anyMatch(call -> ring.functions().get(call.function()).equals(name))) {
            throw new Refusal(
                    Codes.DUPLICATE,
                    "The name '" + name + "' has a meaning here already. Give the new sequence another.",
                    command.getSequence());
        }
        NamedSequence sequence = new NamedSequence(
                name,
                new Formula.Written(Formulas.quote(command.getValue()), formula),
                definitions.field,
                definitions.system);
        return command.isClosed() ? new ClosedFormQuery(sequence) : new RecurrenceQuery(sequence);
    }

    /** Empty for a command that is not about sequences. It is refused if the system is for sequences alone. */
    public static Optional<Query> taken(Command command, LoweredSystem system, Problems problems) {
        List<Equation> special = special(command.getSystem(), system);
        Optional<Equation> recurrence = special.stream()
                .filter(equation -> !Sequences.hasFixedArgument(equation))
                .findFirst();
        if (command instanceof ReduceCommand reduce
                && (recurrence.isPresent() || reduce.getExpressions().stream().anyMatch(Sequences::isSpecial))) {
            return Optional.of(values(reduce, system, problems));
        }
        if (recurrence.isPresent()) {
            throw new Refusal(
                    Codes.UNSUPPORTED,
                    "This command needs coefficients that are rational functions, but the equation on line "
                            + Syntax.line(recurrence.get())
                            + " has a built-in function or an index in an exponent. Such a system takes 'reduce', 'recurrence' and 'closed form'.",
                    command);
        }
        if (!special.isEmpty() && !(command instanceof ReduceCommand)) {
            problems.add(Problem.warning(
                    Codes.INITIAL_VALUES,
                    "This command is about generic indices, and leaves out initial values, such as that on line "
                            + Syntax.line(special.get(0)) + ".",
                    command));
        }
        return Optional.empty();
    }

    /** What the editor shows beside a system that defines sequences; empty for any other. */
    public static Optional<Query> firstTerms(SystemDeclaration declaration, LoweredSystem system, Problems problems) {
        if (special(declaration, system).isEmpty()) {
            return Optional.empty();
        }
        Definitions definitions = Evaluator.withinLimits(
                declaration,
                () -> new Definitions(
                        declaration, Optional.of(system), system.ring().indices(), List.of(), problems));
        Values values = new Values(definitions.system, Monitor.NONE);
        try {
            values.check(values.reach() * system.ring().indices().size() <= CHECKED_REACH ? values.reach() : 0);
        } catch (SequenceException fault) {
            EObject place = Sequences.equations(declaration).stream()
                    .filter(equation -> Formulas.quote(equation).equals(fault.part())
                            && equation.eContainer().equals(declaration))
                    .<EObject>map(equation -> equation)
                    .reduce((first, last) -> last)
                    .orElse(declaration);
            throw new Refusal(Faults.code(fault), String.valueOf(fault.getMessage()), place);
        } catch (LimitExceededException exceeded) {
            throw new Refusal(Codes.LIMIT, String.valueOf(exceeded.getMessage()), declaration);
        }
        return Optional.of(new FirstTermsQuery(definitions.field, definitions.system));
    }

    /** The equations that the lowered system leaves to sequences. */
    private static List<Equation> special(SystemDeclaration declaration, LoweredSystem system) {
        return Sequences.equations(declaration).stream()
                .filter(equation -> !system.equations().containsKey(equation)
                        && !Syntax.isBroken(equation)
                        && Sequences.isSpecial(equation))
                .toList();
    }

    private static Query values(ReduceCommand command, LoweredSystem system, Problems problems) {
        refuseChoices(system, command);
        if (command.isCertified()) {
            throw new Refusal(
                    Codes.UNSUPPORTED,
                    "A certificate is for generic indices and rational coefficients, not for the values of sequences.",
                    command);
        }
        Definitions definitions = new Definitions(
                command, Optional.of(system), system.ring().indices(), command.getExpressions(), problems);
        return new ValuesQuery(
                definitions.field,
                definitions.system,
                problems.each(
                        command.getExpressions(),
                        expression ->
                                new Formula.Written(Formulas.quote(expression), definitions.formulas.of(expression))));
    }

    private static void refuseChoices(LoweredSystem system, Command command) {
        if (!system.choices().patterns().isEmpty()
                || !system.choices().preferred().isEmpty()) {
            throw new Refusal(
                    Codes.UNSUPPORTED,
                    "'vanish' and 'prefer' choose masters, and do not apply to sequences. State a zero as an initial value, as in f(0) = 0.",
                    command);
        }
    }
}
