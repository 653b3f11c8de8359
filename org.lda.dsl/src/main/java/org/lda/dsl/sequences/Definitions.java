package org.lda.dsl.sequences;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.lda.dsl.expressions.Evaluator;
import org.lda.dsl.expressions.Problems;
import org.lda.dsl.expressions.Refusal;
import org.lda.dsl.expressions.Rings;
import org.lda.dsl.lda.Equation;
import org.lda.dsl.lda.Expression;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.Member;
import org.lda.dsl.lda.Reference;
import org.lda.dsl.lda.RingDeclaration;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Sequences;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.systems.LoweredSystem;
import org.lda.dsl.text.Codes;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.sequences.normal.SequenceSystem;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.Term;

/** Lowers the system, or the bare ring, that defines the sequences in a command's expressions. */
final class Definitions {
    final CommandRing commandRing;
    final SequenceSystem system;

    /** Lowers the command's own expressions, whose indices may differ from those of the system's equations. */
    final FormulaLowering formulas;

    /**
     * The expressions run along the given indices. The lowered system is empty if the command names a ring rather than
     * a system.
     */
    Definitions(
            EObject place,
            Optional<LoweredSystem> lowered,
            List<String> indices,
            List<Expression> expressions,
            Problems problems) {
        RingDeclaration declaration = Refusal.require(Models.ringAt(place));
        if (declaration instanceof FamilyDeclaration) {
            throw new Refusal(
                    Codes.MISPLACED,
                    "This command is for the sequences of a ring or a system, not for a family.",
                    place);
        }
        DifferenceRing own = Rings.lower(declaration);
        List<Member> members = Stream.ofNullable(Models.systemAt(place))
                .flatMap(each -> Models.lineage(each).stream())
                .flatMap(each -> each.getMembers().stream())
                .toList();
        if (members.stream().anyMatch(Syntax::isBroken)) {
            throw Refusal.silent();
        }
        Map<Symbol, Coefficient> written = lowered.map(LoweredSystem::settings).orElse(Map.of());
        commandRing = CommandRing.of(
                declaration,
                indices,
                Stream.<EObject>concat(members.stream(), expressions.stream()).toList(),
                written.keySet());
        Map<Symbol, Coefficient> settings = ImmutableMap.copyOf(
                Maps.transformValues(written, value -> Substitution.moved(value, own, commandRing.ring())));
        formulas = new FormulaLowering(
                commandRing, settings, indices, commandRing.ring().noShift());
        FormulaLowering ofEquations = new FormulaLowering(
                commandRing, settings, own.indices(), commandRing.ring().noShift());
        List<SequenceSystem.Equation> equations =
                problems.each(EcoreUtil2.typeSelect(members, Equation.class), equation -> {
                    if (!lowered.orElseThrow().equations().containsKey(equation) && !Sequences.isSpecial(equation)) {
                        throw Refusal.silent();
                    }
                    return Evaluator.withinLimits(
                            equation,
                            () -> lower(equation, ofEquations.of(equation), own.indices(), commandRing.field()));
                });
        DifferenceRing forward =
                own.withFunctions(commandRing.ring().functions()).forward();
        Ranking ranking = lowered.map(LoweredSystem::ranking)
                .filter(each -> each.fits(forward))
                .orElseGet(() -> Ranking.standard(forward));
        system = new SequenceSystem(
                commandRing.field(),
                forward,
                ranking.directed(Direction.FORWARD),
                Models.symbols(declaration, SymbolKind.FUNCTION).size(),
                equations);
    }

    private static SequenceSystem.Equation lower(
            Equation equation, Formula formula, List<String> indices, CoefficientField field) {
        List<SequenceSystem.Call> calls = formula.calls().stream()
                .map(call -> new SequenceSystem.Call(
                        call.function(),
                        IntStream.range(0, indices.size())
                                .mapToObj(index -> argument(call.parts().get(index), index, field)
                                        .orElseThrow(() -> new Refusal(
                                                Codes.ARGUMENT,
                                                "In an equation, argument " + (index + 1)
                                                        + " of a function must be an integer, or " + indices.get(index)
                                                        + " plus an integer.",
                                                equation)))
                                .toList()))
                .toList();
        for (Reference reference : Sequences.within(equation, Reference.class).toList()) {
            int index = Sequences.isInteger(reference.getSymbol())
                    ? indices.indexOf(reference.getSymbol().getName())
                    : -1;
            if (index >= 0
                    && calls.stream()
                            .allMatch(call -> call.arguments().get(index).isFixed())) {
                throw new Refusal(
                        Codes.ARGUMENT,
                        "No function in this equation has " + indices.get(index)
                                + " in its arguments, so the equation cannot depend on it.",
                        reference);
            }
        }
        return new SequenceSystem.Equation(FormulaLowering.quote(equation), formula, calls);
    }

    private static Optional<SequenceSystem.Argument> argument(Formula argument, int index, CoefficientField field) {
        if (!(argument instanceof Formula.Known known)) {
            return Optional.empty();
        }
        return field.argument(known.form().coefficient(Term.ONE))
                .map(CoefficientField.Argument::whole)
                .filter(form -> form.isConstant()
                        || form.linear().equals(field.identity().get(index)))
                .map(form -> new SequenceSystem.Argument(form.isConstant(), Shift.checked(form.constant())));
    }
}
