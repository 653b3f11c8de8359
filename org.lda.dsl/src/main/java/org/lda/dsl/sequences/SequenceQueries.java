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
import org.lda.engine.sequences.normal.SystemValues;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.SequenceException;

/** Lowers the commands on sequences to queries. */
public final class SequenceQueries {
    /**
     * Validation runs while the user types, so it compares only initial values within so many steps of each other. The
     * others are compared when a command runs.
     */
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
        DifferenceRing ring = definitions.commandRing.ring();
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
                new Formula.Written(FormulaLowering.quote(command.getValue()), formula),
                definitions.commandRing,
                definitions.system);
        return command.isClosed() ? new ClosedFormQuery(sequence) : new RecurrenceQuery(sequence);
    }

    /**
     * Returns the query for a {@code reduce} that is about sequences, and nothing for any other command. It refuses
     * other commands on a system whose coefficients are not rational functions.
     */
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

    /**
     * Returns the query whose answer the editor shows beside a system of sequences, and nothing for any other system.
     */
    public static Optional<Query> firstTerms(SystemDeclaration declaration, LoweredSystem system, Problems problems) {
        if (special(declaration, system).isEmpty()) {
            return Optional.empty();
        }
        Definitions definitions = Evaluator.withinLimits(
                declaration,
                () -> new Definitions(
                        declaration, Optional.of(system), system.ring().indices(), List.of(), problems));
        SystemValues values = new SystemValues(definitions.system, Monitor.NONE);
        try {
            values.check(values.reach() * system.ring().indices().size() <= CHECKED_REACH ? values.reach() : 0);
        } catch (SequenceException error) {
            EObject place = Sequences.equations(declaration).stream()
                    .filter(equation -> FormulaLowering.quote(equation).equals(error.part())
                            && equation.eContainer().equals(declaration))
                    .<EObject>map(equation -> equation)
                    .reduce((first, last) -> last)
                    .orElse(declaration);
            throw new Refusal(SequenceErrors.code(error), String.valueOf(error.getMessage()), place);
        } catch (LimitExceededException exceeded) {
            throw new Refusal(Codes.LIMIT, String.valueOf(exceeded.getMessage()), declaration);
        }
        return Optional.of(new FirstTermsQuery(definitions.commandRing, definitions.system));
    }

    /** Returns the equations that are missing from the lowered system because only sequences can use them. */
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
                definitions.commandRing,
                definitions.system,
                problems.each(
                        command.getExpressions(),
                        expression -> new Formula.Written(
                                FormulaLowering.quote(expression), definitions.formulas.of(expression))));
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
