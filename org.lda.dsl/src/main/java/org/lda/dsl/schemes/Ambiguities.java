package org.lda.dsl.schemes;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.lda.dsl.answers.Warning;
import org.lda.dsl.lda.Reference;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.model.Models;
import org.lda.dsl.text.Codes;

/**
 * The places where the text of a scheme may mean something other than what LDA reads.
 *
 * @param units the free parameters that have a usual name of the imaginary unit, although they are real
 */
public record Ambiguities(List<String> units, RoundedWeights rounded) {
    private static final List<String> NAMES_OF_THE_UNIT = List.of("I", "i", "im", "Im", "ii", "II");

    static Ambiguities in(List<? extends EObject> text, Set<Symbol> set) {
        return new Ambiguities(
                text.stream()
                        .flatMap(part -> EcoreUtil2.eAllOfType(part, Reference.class).stream())
                        .flatMap(reference -> Stream.ofNullable(Models.resolved(reference.getSymbol())))
                        .filter(symbol -> Models.kindOf(symbol) == SymbolKind.PARAMETER && !set.contains(symbol))
                        .map(Symbol::getName)
                        .filter(NAMES_OF_THE_UNIT::contains)
                        .distinct()
                        .toList(),
                RoundedWeights.in(text));
    }

    /** Returns the warnings for a result that rounding cannot have spoilt. */
    List<Warning> warnings() {
        return units.stream()
                .map(name -> new Warning(
                        Codes.AMBIGUOUS,
                        "The parameter " + name
                                + " is a real number here, and not the imaginary unit. If that is meant,"
                                + " this result is not about your scheme: write the real and the imaginary part as two"
                                + " functions. If not, rename the parameter."))
                .toList();
    }

    /** Returns all warnings. The argument says what rounding may have done to the result. */
    List<Warning> warnings(String ofRounding) {
        return Stream.concat(warnings().stream(), rounded.warning(ofRounding).stream())
                .toList();
    }
}
