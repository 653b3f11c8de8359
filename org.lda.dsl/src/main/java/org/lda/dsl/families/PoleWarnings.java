package org.lda.dsl.families;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Warning;
import org.lda.dsl.formula.Phrase;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Lines;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.feynman.reduction.LostTerms;

/** Says that a point or a truncation has dropped terms which a master's pole can bring back. */
final class PoleWarnings {
    private static final int MOST_NAMED = 4;
    private static final int LONGEST_NAME = 80;

    private PoleWarnings() {}

    static List<Warning> of(List<LostTerms> losses, IntFunction<Phrase> subject, Function<Monomial, Phrase> master) {
        return losses.stream()
                .map(lost -> new Warning(
                        Codes.MASTER_POLE,
                        message(
                                lost.cause(),
                                named(lost.rows(), subject::apply, "result"),
                                named(lost.masters(), master, "master"))))
                .toList();
    }

    private static String message(LostTerms.Cause cause, String rows, String masters) {
        return switch (cause) {
            case DIMENSION ->
                "The value of d goes into the coefficients alone. If " + masters
                        + " has a pole there, finite terms are missing from " + rows
                        + ". Keep d as a symbol, or expand around the value, as in 'at d = 4 - 2*eps to order 1 in eps'.";
            case TRUNCATION ->
                "The order applies to the coefficients alone. If " + masters
                        + " has a pole, the terms that are left out contribute to " + rows
                        + " within that order. Raise the order by the depth of the pole.";
            case SCALES ->
                "The values make the coefficient of " + masters + " zero in " + rows
                        + ". If that master has a pole there, a finite term is missing."
                        + " Expand around the point with 'to order', or give the family these kinematics itself.";
        };
    }

    /** Lists the first few, as in "T(1), T(2) or 3 other masters". */
    private static <T> String named(List<T> all, Function<T, Phrase> name, String noun) {
        List<String> names = all.stream()
                .limit(MOST_NAMED)
                .map(each -> Lines.abridged(name.apply(each).text(), LONGEST_NAME))
                .collect(Collectors.toCollection(ArrayList::new));
        if (all.size() > MOST_NAMED) {
            names.add(Display.count(all.size() - MOST_NAMED, "other " + noun));
        }
        return Display.listed(names, "or");
    }
}
