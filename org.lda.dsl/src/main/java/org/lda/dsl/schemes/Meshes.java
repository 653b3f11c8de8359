package org.lda.dsl.schemes;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.lda.dsl.expressions.Problems;
import org.lda.dsl.expressions.Refusal;
import org.lda.dsl.expressions.Rings;
import org.lda.dsl.expressions.Value;
import org.lda.dsl.lda.RingDeclaration;
import org.lda.dsl.lda.StepsClause;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.model.Models;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.systems.LoweredSystem;
import org.lda.dsl.text.Codes;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.schemes.limits.Mesh;

/** Lowers a ring's {@code steps}. The small parameters are those of which a step is a plain multiple. */
public final class Meshes {
    private Meshes() {}

    /** Checks the steps of a ring, whether or not a command needs them. */
    public static void check(RingDeclaration declaration, Problems problems) {
        if (!declaration.getSteps().isEmpty()) {
            problems.attempt(() -> lower(
                    declaration,
                    Rings.lower(declaration),
                    Map.of(),
                    declaration.getSteps().get(0)));
        }
    }

    /**
     * Makes the mesh of a ring. If its steps are missing or do not shrink, the error is reported at the given place.
     */
    static Mesh lower(
            RingDeclaration declaration, DifferenceRing ring, Map<Symbol, Coefficient> settings, EObject place) {
        if (declaration.getSteps().isEmpty()) {
            throw new Refusal(
                    Codes.MISSING_STEPS,
                    "This needs the grid's spacing: add 'steps "
                            + String.join(
                                    ", ", Collections.nCopies(ring.indices().size(), "h")) + ";' to "
                            + Models.title(declaration) + ".",
                    place);
        }
        StepsClause clause = declaration.getSteps().get(0);
        if (declaration.getSteps().size() > 1) {
            throw new Refusal(
                    Codes.DUPLICATE,
                    "The ring already has its steps.",
                    declaration.getSteps().get(1));
        }
        if (clause.getValues().size() != ring.indices().size()) {
            throw new Refusal(
                    Codes.RING,
                    "Give one step for each index (" + String.join(", ", ring.indices()) + "): "
                            + ring.indices().size() + ", not "
                            + clause.getValues().size() + ".",
                    clause);
        }
        Mesh mesh = new Mesh(withSmallParameters(declaration, ring, settings), steps(clause, ring, settings));
        for (int index = 0; index < ring.indices().size(); index++) {
            Coefficient step = mesh.steps().get(index);
            if (!mesh.shrinks(index)) {
                throw new Refusal(
                        Codes.RING,
                        Mesh.cannotShrink(
                                ring.indices().get(index),
                                Printer.plain(ring, Ranking.standard(ring))
                                        .coefficient(step)
                                        .text()),
                        place);
            }
        }
        return mesh;
    }

    /** Marks the parameters that shrink. There are none if the ring has no steps. */
    static DifferenceRing withSmallParameters(
            RingDeclaration declaration, DifferenceRing ring, Map<Symbol, Coefficient> settings) {
        return declaration.getSteps().isEmpty()
                ? ring
                : Mesh.withSmallParameters(
                        ring,
                        steps(declaration.getSteps().get(0), ring, Map.of()),
                        settings.keySet().stream().map(Symbol::getName).collect(Collectors.toSet()));
    }

    private static List<Coefficient> steps(StepsClause clause, DifferenceRing ring, Map<Symbol, Coefficient> settings) {
        return clause.getValues().stream()
                .map(step -> {
                    if (LoweredSystem.evaluator(ring, settings).evaluate(step) instanceof Value.Scalar scalar
                            && Mesh.isUniform(scalar.coefficient(), ring)) {
                        return scalar.coefficient();
                    }
                    throw new Refusal(
                            Codes.MISPLACED, "The grid is uniform, so a step can hold only parameters.", step);
                })
                .toList();
    }
}
