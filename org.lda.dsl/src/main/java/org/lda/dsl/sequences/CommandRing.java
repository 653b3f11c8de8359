package org.lda.dsl.sequences;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.lda.dsl.answers.Assumptions;
import org.lda.dsl.expressions.Rings;
import org.lda.dsl.lda.Call;
import org.lda.dsl.lda.Expression;
import org.lda.dsl.lda.Reference;
import org.lda.dsl.lda.RingDeclaration;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.model.Builtin;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Sequences;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.sequences.terms.CoefficientField;

/**
 * The ring in which one command on sequences computes. Its indices are the command's indices and the variables of its
 * sums. Its parameters are those that the command uses, and the powers q^n if it has q-shifts.
 *
 * @param genericIndices the declared indices along which the command does not run, and which it so treats as parameters
 * @param parameters the declared parameters that the command uses and that no {@code set} gives a value
 */
public record CommandRing(
        CoefficientField field, DifferenceRing ring, List<String> genericIndices, List<String> parameters) {
    /**
     * Builds the ring for a text, which consists of the command's expressions and its system's members. A declared
     * index that is not among the given ones becomes a parameter.
     */
    static CommandRing of(
            RingDeclaration declaration, List<String> indices, List<? extends EObject> text, Set<Symbol> assigned) {
        Set<Symbol> used = text.stream()
                .flatMap(part -> Sequences.within(part, Reference.class)
                        .filter(reference -> part instanceof Expression || !Sequences.isInteger(reference.getSymbol())))
                .map(Reference::getSymbol)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        List<String> parameters = new ArrayList<>(Stream.of(SymbolKind.INDEX, SymbolKind.PARAMETER)
                .flatMap(kind -> Models.symbols(declaration, kind).stream())
                .filter(used::contains)
                .map(Symbol::getName)
                .filter(name -> !indices.contains(name))
                .toList());
        List<String> functions = Stream.of(SymbolKind.FUNCTION, SymbolKind.SOURCE)
                .flatMap(kind -> Models.names(declaration, kind).stream())
                .toList();
        List<String> integers = new ArrayList<>(indices);
        Consumer<String> add = name -> integers.add(Stream.iterate(name, each -> each + "1")
                .filter(each -> Stream.of(integers, parameters, functions).noneMatch(taken -> taken.contains(each)))
                .findFirst()
                .orElseThrow());
        text.stream()
                .flatMap(part -> Sequences.within(part, Call.class))
                .filter(call -> Builtin.isSum(call) && call.getVariable() != null)
                .forEachOrdered(sum -> {
                    if (variableOf(sum, indices) == integers.size()) {
                        add.accept(sum.getVariable().getName());
                    }
                });
        while (integers.size() < Models.symbols(declaration, SymbolKind.INDEX).size()) {
            add.accept("k");
        }
        Optional<String> base = text.stream()
                .flatMap(part -> Sequences.within(part, Expression.class))
                .flatMap(ShiftBases::candidates)
                .filter(symbol -> !assigned.contains(symbol))
                .map(Symbol::getName)
                .findFirst();
        List<String> genericIndices = Models.names(declaration, SymbolKind.INDEX).stream()
                .filter(parameters::contains)
                .toList();
        List<String> genericParameters = parameters.stream()
                .filter(name -> !genericIndices.contains(name)
                        && assigned.stream().map(Symbol::getName).noneMatch(name::equals))
                .toList();
        DifferenceRing plain = Rings.named(integers, functions, parameters, Direction.FORWARD, Map.of());
        DifferenceRing ring =
                base.map(name -> CoefficientField.withBase(plain, name)).orElse(plain);
        return new CommandRing(new CoefficientField(ring), ring, genericIndices, genericParameters);
    }

    /** Returns the integer variable of a sum. Sums that are nested equally deep share one, after the given indices. */
    static int variableOf(Call sum, List<String> indices) {
        return indices.size() + depth(sum);
    }

    /** Returns the number of sums that hold the given one in their summands or in their bounds. */
    private static int depth(Call sum) {
        return (int) Streams.stream(EcoreUtil2.getAllContainers(sum))
                .filter(Builtin::isSum)
                .count();
    }

    /**
     * Returns a sentence to append to an error, since the user may have taken the generic indices for integers. It is
     * empty if there are none.
     */
    String remarkOnGenericIndices() {
        return String.join(
                "",
                Assumptions.about(
                        " The sequence has one index, so a generic parameter stands for %s here.", genericIndices));
    }

    Printer printer() {
        return Printer.plain(ring, Ranking.standard(ring)).factoring();
    }
}
