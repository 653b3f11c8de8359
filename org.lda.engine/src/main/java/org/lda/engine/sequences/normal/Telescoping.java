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
import org.lda.engine.sequences.terms.Form;
import org.lda.engine.sequences.terms.Scalars;
import org.lda.engine.sequences.terms.Term;

/**
 * Parametrised telescoping along a region's last variable: Zeilberger's algorithm for hypergeometric terms, and Chyzak's
 * for others. A cyclic vector uncouples the system for the certificate, as in Abramov and van Hoeij.
 */
final class Telescoping {
    /** A form and its shifts up to the first that depends on them, which is this combination of them. */
    private record Cycle(List<Form> shifts, Dependencies<Term> span, List<Coefficient> closing) {}

    private final Normaliser normaliser;
    private final Scalars scalars;
    private final int variable;

    Telescoping(Normaliser normaliser) {
        this.normaliser = normaliser;
        this.scalars = normaliser.scalars;
        this.variable = normaliser.region.dimension - 1;
    }

    /** A relation in which the last summand has the coefficient 1. It is verified, which records where it holds. */
    Optional<Certificate> relate(List<Form> summands) {
        int last = summands.size() - 1;
        for (int i = 0; i < last; i++) {
            Optional<Coefficient> ratio = ratio(summands.get(last), summands.get(i));
            if (ratio.isPresent()) {
                List<Coefficient> telescoper = new ArrayList<>(Collections.nCopies(last, scalars.number(0)));
                telescoper.set(i, ratio.get());
                return Optional.of(new Certificate(
                        variable, summands, Dependencies.relation(telescoper, scalars), Form.zero(scalars)));
            }
        }
        ShiftModule module = normaliser
                .region
                .apart(() -> ShiftModule.of(normaliser, summands))
                .value();
        return generators(module)
                .map(generator -> cycle(module, generator))
                .filter(cycle -> cycle.shifts.size() == module.images().size())
                .findFirst()
                .flatMap(cycle -> solve(cycle, summands))
                .map(this::verified);
    }

    private Optional<Coefficient> ratio(Form form, Form other) {
        Term term = other.terms().keySet().iterator().next();
        return Optional.of(Scalars.FACTORED.times(
                        form.coefficient(term), other.coefficient(term).inverse()))
                .filter(ratio -> !scalars.varies(ratio, variable)
                        && form.minus(other.times(ratio)).isZero());
    }

    /** A single term gives the smallest equation, and almost any combination gives one. */
    private Stream<Form> generators(ShiftModule module) {
        List<Form> terms = module.images().keySet().stream()
                .map(term -> Form.of(scalars, term))
                .toList();
        Coefficient step = scalars.variable(scalars.hasBase() ? scalars.powerOf(variable) : variable);
        return Stream.concat(
                terms.stream(),
                IntStream.range(0, 4)
                        .mapToObj(spread -> IntStream.range(0, terms.size())
                                .mapToObj(i -> terms.get(i)
                                        .times(step.plus(scalars.number(spread / 2))
                                                .pow(i * spread)))
                                .reduce(Form::plus)
                                .orElseThrow()));
    }

    private Cycle cycle(ShiftModule module, Form generator) {
        Dependencies<Term> span = new Dependencies<>(scalars);
        List<Form> shifts = new ArrayList<>();
        for (Form next = generator; ; next = module.next(next)) {
            normaliser.context.meter().checkCancelled();
            Optional<List<Coefficient>> closing = span.add(next.terms());
            if (closing.isPresent()) {
                return new Cycle(shifts, span, closing.get());
            }
            shifts.add(next);
        }
    }

    /** The antidifference's last coordinate y determines the others, and satisfies the adjoint equation. */
    private Optional<Certificate> solve(Cycle cycle, List<Form> summands) {
        int order = cycle.shifts.size();
        List<List<Coefficient>> coordinates = summands.stream()
                .map(summand -> cycle.span.express(summand.terms()).orElseThrow())
                .toList();
        List<Coefficient> adjoint = IntStream.rangeClosed(0, order)
                .mapToObj(j ->
                        j == 0 ? scalars.number(-1) : scalars.shifted(cycle.closing.get(order - j), variable, j - 1))
                .toList();
        List<Coefficient> rights = coordinates.stream()
                .map(w -> IntStream.range(0, order)
                        .mapToObj(i -> scalars.shifted(w.get(i), variable, order - 1 - i))
                        .reduce(Scalars.FACTORED::plus)
                        .orElseThrow())
                .toList();
        return new RationalSolutions(scalars, variable, normaliser.context.meter())
                .of(adjoint, rights).stream()
                        .filter(solution ->
                                solution.factors().get(summands.size() - 1).isOne())
                        .findFirst()
                        .map(solution -> {
                            Coefficient ahead = scalars.shifted(solution.function(), variable, 1);
                            Form antidifference =
                                    Form.of(scalars, solution.function()).times(cycle.shifts.get(order - 1));
                            Coefficient coordinate = scalars.number(0);
                            for (int i = 0; i < order - 1; i++) {
                                coordinate = scalars.shifted(coordinate, variable, 1)
                                        .plus(cycle.closing.get(i).times(ahead));
                                for (int j = 0; j < summands.size(); j++) {
                                    coordinate = coordinate.minus(solution.factors()
                                            .get(j)
                                            .times(coordinates.get(j).get(i)));
                                }
                                antidifference =
                                        antidifference.plus(cycle.shifts.get(i).times(coordinate));
                            }
                            return new Certificate(variable, summands, solution.factors(), antidifference);
                        });
    }

    private Certificate verified(Certificate certificate) {
        Form rest = normaliser
                .next(certificate.antidifference())
                .minus(normaliser.at(certificate.antidifference(), scalars.identity()));
        for (int i = 0; i < certificate.summands().size(); i++) {
            rest = rest.minus(
                    certificate.summands().get(i).times(certificate.telescoper().get(i)));
        }
        if (!rest.isZero()) {
            throw new IllegalStateException("A telescoping certificate fails its verification.");
        }
        normaliser.context.certificates().add(certificate);
        return certificate;
    }
}
