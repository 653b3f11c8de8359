package org.lda.engine.sequences.normal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.sequences.solutions.Dependencies;
import org.lda.engine.sequences.solutions.RationalSolutions;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.NormalForm;
import org.lda.engine.sequences.terms.Term;

/**
 * Parametrised telescoping along a chamber's last variable k. It finds a combination of some summands, with
 * coefficients free of k, that is a difference G(k+1) - G(k). This is Zeilberger's algorithm for hypergeometric terms,
 * and Chyzak's for others. A cyclic vector uncouples the system for G, as in Abramov and van Hoeij.
 */
final class Telescoping {
    /**
     * A form and its shifts, as far as they are linearly independent. The next shift is their combination with the
     * factors {@code lastShift}.
     */
    private record CyclicBasis(List<NormalForm> shifts, Dependencies<Term> span, List<Coefficient> lastShift) {}

    private final Normaliser normaliser;
    private final CoefficientField field;
    private final int variable;

    Telescoping(Normaliser normaliser) {
        this.normaliser = normaliser;
        this.field = normaliser.field;
        this.variable = normaliser.chamber.dimension - 1;
    }

    /** Finds a relation in which the last summand has the coefficient 1. Verifying it also records where it holds. */
    Optional<Certificate> relate(List<NormalForm> summands) {
        int last = summands.size() - 1;
        for (int i = 0; i < last; i++) {
            Optional<Coefficient> ratio = ratio(summands.get(last), summands.get(i));
            if (ratio.isPresent()) {
                List<Coefficient> telescoper = new ArrayList<>(Collections.nCopies(last, field.number(0)));
                telescoper.set(i, ratio.get());
                return Optional.of(new Certificate(
                        variable, summands, Dependencies.relation(telescoper, field), NormalForm.zero(field)));
            }
        }
        ShiftModule module = normaliser
                .chamber
                .withOwnConditions(() -> ShiftModule.of(normaliser, summands))
                .value();
        return cyclicCandidates(module)
                .map(candidate -> cyclicBasis(module, candidate))
                .filter(basis -> basis.shifts.size() == module.images().size())
                .findFirst()
                .flatMap(basis -> solve(basis, summands))
                .map(this::verified);
    }

    private Optional<Coefficient> ratio(NormalForm form, NormalForm other) {
        Term term = other.terms().keySet().iterator().next();
        return Optional.of(CoefficientField.FACTORED.times(
                        form.coefficient(term), other.coefficient(term).inverse()))
                .filter(ratio -> !field.varies(ratio, variable)
                        && form.minus(other.times(ratio)).isZero());
    }

    /**
     * Returns candidates for a cyclic vector. Single terms come first, because they give the smallest equation. Almost
     * any combination of the terms is cyclic, so a few of those follow.
     */
    private Stream<NormalForm> cyclicCandidates(ShiftModule module) {
        List<NormalForm> terms = module.images().keySet().stream()
                .map(term -> NormalForm.of(field, term))
                .toList();
        Coefficient step = field.variable(field.hasBase() ? field.powerOf(variable) : variable);
        return Stream.concat(
                terms.stream(),
                IntStream.range(0, 4)
                        .mapToObj(spread -> IntStream.range(0, terms.size())
                                .mapToObj(i -> terms.get(i)
                                        .times(step.plus(field.number(spread / 2))
                                                .pow(i * spread)))
                                .reduce(NormalForm::plus)
                                .orElseThrow()));
    }

    private CyclicBasis cyclicBasis(ShiftModule module, NormalForm candidate) {
        Dependencies<Term> span = new Dependencies<>(field);
        List<NormalForm> shifts = new ArrayList<>();
        for (NormalForm next = candidate; ; next = module.next(next)) {
            normaliser.values.meter().checkCancelled();
            Optional<List<Coefficient>> lastShift = span.add(next.terms());
            if (lastShift.isPresent()) {
                return new CyclicBasis(shifts, span, lastShift.get());
            }
            shifts.add(next);
        }
    }

    /**
     * Solves for the antidifference in a cyclic basis. Its last coordinate is a rational solution of the adjoint
     * equation, and determines the other coordinates.
     */
    private Optional<Certificate> solve(CyclicBasis basis, List<NormalForm> summands) {
        int order = basis.shifts.size();
        List<List<Coefficient>> coordinates = summands.stream()
                .map(summand -> basis.span.express(summand.terms()).orElseThrow())
                .toList();
        List<Coefficient> adjoint = IntStream.rangeClosed(0, order)
                .mapToObj(
                        j -> j == 0 ? field.number(-1) : field.shifted(basis.lastShift.get(order - j), variable, j - 1))
                .toList();
        List<Coefficient> rights = coordinates.stream()
                .map(w -> IntStream.range(0, order)
                        .mapToObj(i -> field.shifted(w.get(i), variable, order - 1 - i))
                        .reduce(CoefficientField.FACTORED::plus)
                        .orElseThrow())
                .toList();
        return new RationalSolutions(field, variable, normaliser.values.meter())
                .of(adjoint, rights).stream()
                        .filter(solution ->
                                solution.factors().get(summands.size() - 1).isOne())
                        .findFirst()
                        .map(solution -> {
                            Coefficient ahead = field.shifted(solution.function(), variable, 1);
                            NormalForm antidifference =
                                    NormalForm.of(field, solution.function()).times(basis.shifts.get(order - 1));
                            Coefficient coordinate = field.number(0);
                            for (int i = 0; i < order - 1; i++) {
                                coordinate = field.shifted(coordinate, variable, 1)
                                        .plus(basis.lastShift.get(i).times(ahead));
                                for (int j = 0; j < summands.size(); j++) {
                                    coordinate = coordinate.minus(solution.factors()
                                            .get(j)
                                            .times(coordinates.get(j).get(i)));
                                }
                                antidifference =
                                        antidifference.plus(basis.shifts.get(i).times(coordinate));
                            }
                            return new Certificate(variable, summands, solution.factors(), antidifference);
                        });
    }

    private Certificate verified(Certificate certificate) {
        NormalForm rest = normaliser
                .next(certificate.antidifference())
                .minus(normaliser.at(certificate.antidifference(), field.identity()));
        for (int i = 0; i < certificate.summands().size(); i++) {
            rest = rest.minus(
                    certificate.summands().get(i).times(certificate.telescoper().get(i)));
        }
        if (!rest.isZero()) {
            throw new IllegalStateException("A telescoping certificate fails its verification.");
        }
        normaliser.values.certificates().add(certificate);
        return certificate;
    }
}
