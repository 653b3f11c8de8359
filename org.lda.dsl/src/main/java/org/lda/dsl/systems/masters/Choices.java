package org.lda.dsl.systems.masters;

import java.util.List;
import org.lda.dsl.answers.Unanswerable;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.text.Codes;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.involutive.Basis;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.quotient.Quotient;
import org.lda.engine.quotient.VanishingPattern;

/**
 * What a system says about its masters beyond its equations: its {@code vanish} patterns and its {@code prefer} list.
 *
 * @param unknowns the number of unknown functions, which the ring lists before its sources
 */
public record Choices(int unknowns, List<NamedPattern> patterns, List<Monomial> preferred) {
    public static Choices none(int unknowns) {
        return new Choices(unknowns, List.of(), List.of());
    }

    List<VanishingPattern> vanishing() {
        return patterns.stream().map(NamedPattern::pattern).toList();
    }

    public Quotient quotient(Basis basis, Monitor monitor) {
        try {
            return new Quotient(basis, unknowns, vanishing(), preferred, monitor);
        } catch (Quotient.DependentException dependent) {
            LinearSystem system = basis.system();
            String relation = Printer.plain(system)
                    .factoring()
                    .linear(dependent.relation())
                    .text();
            throw new Unanswerable(
                    Codes.DEPENDENT, "The masters in 'prefer' are not independent: " + relation + " = 0.");
        }
    }
}
