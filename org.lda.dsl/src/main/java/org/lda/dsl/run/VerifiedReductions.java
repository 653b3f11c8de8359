package org.lda.dsl.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.lda.dsl.answers.Unanswerable;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.text.Codes;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.reduction.Doubt;
import org.lda.engine.feynman.reduction.ProbedTable;
import org.lda.engine.feynman.reduction.Reduction;
import org.lda.engine.feynman.reduction.Request;
import org.lda.engine.feynman.reduction.SectorCount;
import org.lda.engine.feynman.reduction.TargetRange;
import org.lda.engine.feynman.sectors.Sectors;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.solving.Solver;

/**
 * The reductions of families as one query uses them. It records whether every answer was proved and which masters are
 * in doubt, and under {@code --verify} repeats each table exactly.
 */
final class VerifiedReductions {
    private final BasisCache cache;
    private final Solver solver;
    private final boolean verifies;
    private final Monitor monitor;
    private final Set<Doubt> doubts = new LinkedHashSet<>();
    private boolean isExact = true;

    VerifiedReductions(BasisCache cache, Solver solver, boolean verifies, Monitor monitor) {
        this.cache = cache;
        this.solver = solver;
        this.verifies = verifies;
        this.monitor = monitor;
    }

    boolean isExact() {
        return isExact;
    }

    List<Doubt> doubts() {
        return List.copyOf(doubts);
    }

    List<Reduction.Sector> sectors(FamilySet families) {
        return ask(families, Reduction::sectors);
    }

    List<Monomial> masters(FamilySet families) {
        isExact = false;
        List<Monomial> masters = ask(families, reduction -> reduction.masters(monitor));
        doubts.addAll(ask(families, reduction -> reduction.doubts(monitor)));
        return masters;
    }

    List<SectorCount> counts(FamilySet families) {
        return ask(families, reduction -> reduction.counts(monitor));
    }

    List<Monomial> integrals(FamilySet families, TargetRange range) {
        return ask(families, reduction -> reduction.integrals(range));
    }

    ProbedTable reduce(FamilySet families, Request request) {
        boolean startsExactly = solver.method() == Solver.Method.EXACT;
        ProbedTable found = ask(families, reduction -> reduction.reduce(request, startsExactly, monitor));
        if (verifies
                && !startsExactly
                && !found.table()
                        .polynomials()
                        .equals(ask(families, reduction -> reduction.reduce(request, true, monitor))
                                .table()
                                .polynomials())) {
            throw VerifiedBasis.contradiction();
        }
        isExact &= startsExactly || verifies;
        doubts.addAll(ask(families, reduction -> reduction.doubts(request, found, monitor)));
        return found;
    }

    private <T> T ask(FamilySet families, Function<Reduction, T> question) {
        try {
            return question.apply(
                    cache.reduction(families, () -> new Reduction(families, solver.resources(), monitor)));
        } catch (Reduction.UnregulatedException divergent) {
            throw new Unanswerable(
                    Codes.UNREGULATED,
                    "Sector " + Sectors.numberOf(divergent.sector()) + ", that of "
                            + Printer.ordered(families.ring(), Family.ORDER)
                                    .monomial(new Monomial(
                                            Sectors.familyOf(divergent.sector()),
                                            families.members()
                                                    .get(Sectors.familyOf(divergent.sector()))
                                                    .corner(divergent.sector())
                                                    .shift()))
                                    .text()
                            + ", has a divergence that d does not regulate, as light-like or pinching linear propagators cause, so its identities would give wrong results."
                            + " Displace such a line, as in k*n + delta; or leave the sector out, by 'numerators' or 'sectors'.");
        } catch (Reduction.DependentException dependent) {
            List<String> names =
                    Formula.texts(Printer.ordered(families.ring(), Family.ORDER).monomials(dependent.integrals()));
            throw new Unanswerable(
                    Codes.DEPENDENT,
                    names.size() == 1
                            ? names.get(0) + " in 'prefer' is zero, so it cannot be a master."
                            : "The masters in 'prefer' are not independent: " + String.join(", ", names)
                                    + " are related"
                                    + (families.familyOf(dependent.integrals().get(0))
                                                    .usesSymmetries()
                                            ? ", perhaps by a symmetry. Remove one, or try 'symmetries off'."
                                            : ". Remove one."));
        }
    }
}
