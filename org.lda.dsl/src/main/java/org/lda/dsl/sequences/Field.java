package org.lda.dsl.sequences;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.LinkedHashMap;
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
import org.lda.engine.algebra.Role;
import org.lda.engine.sequences.terms.Scalars;

/**
 * The coefficients of one command, and their names: the indices and the variables of sums, the parameters that the text
 * uses, and the powers of the base of q-shifts.
 *
 * @param idleIndices the ring's indices that the text uses as parameters
 * @param parameters the other parameters that it uses and does not set
 */
public record Field(Scalars scalars, DifferenceRing ring, List<String> idleIndices, List<String> parameters) {
    /** The text is the command's expressions and its system's members. Of the ring's indices, those not listed count as parameters. */
    static Field of(
            RingDeclaration declaration, List<String> indices, List<? extends EObject> text, Set<Symbol> settled) {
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
                    if (indices.size() + depth(sum) == integers.size()) {
                        add.accept(sum.getVariable().getName());
                    }
                });
        while (integers.size() < Models.symbols(declaration, SymbolKind.INDEX).size()) {
            add.accept("k");
        }
        Optional<String> base = text.stream()
                .flatMap(part -> Sequences.within(part, Expression.class))
                .flatMap(ShiftBases::candidates)
                .filter(symbol -> !settled.contains(symbol))
                .map(Symbol::getName)
                .findFirst();
        Scalars scalars = new Scalars(
                integers.size(),
                parameters.size(),
                base.map(name -> integers.size() + parameters.indexOf(name)).orElse(-1));
        List<String> idle = Models.names(declaration, SymbolKind.INDEX).stream()
                .filter(parameters::contains)
                .toList();
        List<String> generic = parameters.stream()
                .filter(name -> !idle.contains(name)
                        && settled.stream().map(Symbol::getName).noneMatch(name::equals))
                .toList();
        Map<String, Role> powers = new LinkedHashMap<>();
        base.stream()
                .flatMap(name -> integers.stream().map(integer -> new Role.Power(name, integer)))
                .forEach(power -> powers.put(power.label(), power));
        parameters.addAll(powers.keySet());
        return new Field(
                scalars, Rings.named(integers, functions, parameters, Direction.FORWARD, powers), idle, generic);
    }

    /** The number of sums around one, in their terms or in their bounds. */
    static int depth(Call sum) {
        return (int) Streams.stream(EcoreUtil2.getAllContainers(sum))
                .filter(Builtin::isSum)
                .count();
    }

    /** To follow an error, whose cause may be that the user took them for integers. Empty if there are none. */
    String remarkOnIdleIndices() {
        return String.join(
                "",
                Assumptions.about(
                        " The sequence has one index, so a generic parameter stands for %s here.", idleIndices));
    }

    Printer printer() {
        return Printer.plain(ring, Ranking.standard(ring)).factoring();
    }
}
