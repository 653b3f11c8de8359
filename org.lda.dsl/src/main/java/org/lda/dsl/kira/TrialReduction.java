package org.lda.dsl.kira;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lda.dsl.families.FamilyMastersQuery;
import org.lda.dsl.lda.Command;
import org.lda.dsl.model.Models;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Diagnostic;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.generic.Echelon;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.reduction.Reduction;
import org.lda.engine.feynman.reduction.Request;
import org.lda.engine.feynman.reduction.Specialisation;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.solving.Solver;

/**
 * Runs the engine on imported families, to learn which sectors are zero and which integrals are dependent. A failure is
 * reported at the YAML entry that raised the question.
 */
final class TrialReduction {
    /** The point's coordinates are below this bound, which makes a chance relation at the point very unlikely. */
    private static final int LARGEST_VALUE = 1 << 30;

    final FamilySet families;
    private final YamlNode place;
    private final Monitor monitor;

    TrialReduction(List<KiraFamily> members, YamlNode place, Monitor monitor) {
        this.place = place;
        this.monitor = monitor;
        SourceFile file =
                SourceFile.of(KiraFamilies.declarations(members) + "masters of " + KiraFamilies.names(members) + ";");
        file.diagnostics().stream().filter(Diagnostic::isError).findFirst().ifPresent(error -> {
            throw place.refusal(error.message());
        });
        Command masters = Models.statements(file.model(), Command.class).get(0);
        families = ((FamilyMastersQuery) file.program().query(masters).orElseThrow()).families();
    }

    /** Returns the numbers of the first family's sectors that are not zero. */
    List<Integer> nonzeroSectors() {
        return ask(Reduction::sectors).stream().map(Reduction.Sector::number).toList();
    }

    /**
     * Reduces the integrals at a random point, and returns the positions of those that are zero or follow from earlier
     * ones.
     */
    List<Integer> dependent(List<Monomial> integrals) {
        Random random = new Random(families.seed());
        List<Coefficient> point = Stream.generate(() -> families.ring().number(random.nextInt(LARGEST_VALUE)))
                .limit(families.ring().variableCount())
                .toList();
        Request request = new Request(
                integrals.stream()
                        .map(integral -> LinearPolynomial.term(families.ring().number(1), integral))
                        .toList(),
                List.of(),
                Optional.of(new Specialisation(point, Optional.empty())));
        Echelon<Monomial, Coefficient> earlier = new Echelon<>(Family.ORDER, RationalFunctions.over(families.ring()));
        List<Integer> positions = new ArrayList<>();
        List<LinearPolynomial> forms = ask(
                reduction -> reduction.reduce(request, false, monitor).table().polynomials());
        for (int position = 0; position < forms.size(); position++) {
            if (earlier.add(forms.get(position).terms()).isEmpty()) {
                positions.add(position);
            }
        }
        return positions;
    }

    private <T> T ask(Function<Reduction, T> question) {
        try {
            return question.apply(new Reduction(families, Solver.standard().resources(), monitor));
        } catch (LimitExceededException | Reduction.UnregulatedException unanswerable) {
            throw place.refusal(String.valueOf(unanswerable.getMessage()));
        } catch (OutOfMemoryError exhausted) {
            throw place.refusal("Checking this needs more memory than Java has been given.");
        }
    }
}
