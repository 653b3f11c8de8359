package org.lda.dsl.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.xtext.EcoreUtil2;
import org.lda.dsl.answers.Assuming;
import org.lda.dsl.answers.Query;
import org.lda.dsl.families.EquationsQuery;
import org.lda.dsl.families.Evaluation;
import org.lda.dsl.families.FamilyMastersQuery;
import org.lda.dsl.families.IntegralsQuery;
import org.lda.dsl.families.SectorsQuery;
import org.lda.dsl.lda.BasisCommand;
import org.lda.dsl.lda.Command;
import org.lda.dsl.lda.RingDeclaration;
import org.lda.dsl.lda.SequenceCommand;
import org.lda.dsl.lda.Setting;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.sequences.SequenceQuery;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.systems.bases.StandardBasisQuery;
import org.lda.dsl.systems.rewriting.RemainderQuery;
import org.lda.dsl.text.Range;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.feynman.reduction.Specialisation;

/** What would make a command cheaper, for when it has run out of time or memory. It names only what applies to that command. */
final class LimitAdvice {
    /** A number of this length needs several primes by itself, and the results hold high powers of it. */
    private static final int LONG_NUMBER_BITS = 200;

    private LimitAdvice() {}

    /**
     * A sentence of advice for the command at the place; if no command is there, only the advice to raise the limit.
     */
    static String advice(SourceFile file, Range place) {
        List<String> ways = new ArrayList<>(List.of("Allow more"));
        for (Command command : Models.statements(file.model(), Command.class)) {
            if (Syntax.range(command).equals(place)) {
                file.program().query(command).ifPresent(query -> ways.addAll(of(command, query)));
            }
        }
        return String.join("; or ", ways) + ".";
    }

    private static List<String> of(Command command, Query query) {
        if (query instanceof Assuming wrapper) {
            return of(command, wrapper.query());
        }
        if (query instanceof IntegralsQuery integrals) {
            return List.of(atPoint(integrals.evaluation()).orElse("ask for fewer integrals, or lower powers"));
        }
        if (query instanceof EquationsQuery equations) {
            return atPoint(equations.evaluation()).stream().toList();
        }
        if (query instanceof FamilyMastersQuery || query instanceof SectorsQuery) {
            return List.of("keep only the sectors that you need, with 'sectors' or 'cut'");
        }
        if (query instanceof SequenceQuery) {
            return command instanceof SequenceCommand
                    ? List.of("take the formula in smaller parts, such as one sum at a time")
                    : List.of();
        }
        List<String> ways = new ArrayList<>();
        if (hasFreeParameter(command)) {
            ways.add("give some parameters numbers, with 'set'");
        }
        if (query instanceof StandardBasisQuery || query instanceof RemainderQuery) {
            ways.add("lower the system's 'bound'");
        } else if (command instanceof BasisCommand) {
            ways.add("ask only for the masters, which need no coefficients");
        }
        return ways;
    }

    private static Optional<String> atPoint(Evaluation evaluation) {
        Optional<Specialisation> point = evaluation.point();
        List<Coefficient> values = point.map(Specialisation::values).orElse(List.of());
        if (values.stream().anyMatch(value -> isLong(value.numerator()) || isLong(value.denominator()))) {
            return Optional.of("use shorter numbers after 'at', or none: the cost grows with their digits");
        }
        boolean hasSymbol = point.isEmpty()
                || IntStream.range(0, evaluation.ring().variableCount())
                        .filter(variable -> point.flatMap(Specialisation::expansion)
                                .filter(series -> series.variable() == variable)
                                .isEmpty())
                        .anyMatch(variable -> values.stream().anyMatch(value -> value.dependsOn(variable)));
        return hasSymbol
                ? Optional.of("give " + (point.isEmpty() ? "some" : "more") + " parameters numbers, with 'at'")
                : point.flatMap(Specialisation::expansion).map(series -> "expand to a lower order");
    }

    private static boolean isLong(Polynomial polynomial) {
        List<Integer> lengths = new ArrayList<>();
        polynomial.forEachTerm((exponents, number) -> lengths.add(number.bitLength()));
        return lengths.stream().anyMatch(length -> length > LONG_NUMBER_BITS);
    }

    private static boolean hasFreeParameter(Command command) {
        RingDeclaration ring = Models.ringAt(command);
        List<Symbol> set = Models.systems(command).stream()
                .flatMap(system -> Models.lineage(system).stream())
                .flatMap(system -> EcoreUtil2.typeSelect(system.getMembers(), Setting.class).stream())
                .map(Setting::getParameter)
                .toList();
        return ring != null && !set.containsAll(Models.symbols(ring, SymbolKind.PARAMETER));
    }
}
