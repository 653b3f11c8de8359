package org.lda.dsl.families;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Query;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.reduction.ProbedTable;
import org.lda.engine.feynman.reduction.Request;

/** {@code reduce}, {@code derivative} and {@code dimension shift} by families. */
public record IntegralsQuery(FamilySet families, Targets targets, Operation operation, Evaluation evaluation)
        implements Query {
    @Override
    public String name() {
        return operation.name();
    }

    @Override
    public Printer printer() {
        return evaluation.printer();
    }

    @Override
    public boolean findsMasters() {
        Stream<Monomial> integrals = targets instanceof Targets.Listed listed
                ? listed.integrals().stream()
                : targets instanceof Targets.Written written
                        ? written.expressions().stream().flatMap(expression -> expression.terms().keySet().stream())
                        : Stream.empty();
        return families.members().size() == 1
                && integrals
                        .map(Family::sectorOf)
                        .collect(Collectors.toSet())
                        .containsAll(families.members().get(0).topSectors());
    }

    @Override
    public List<String> assumptions() {
        return evaluation.assumptions();
    }

    @Override
    public Answer answer(Bases bases) {
        List<LinearPolynomial> expressions = targets.in(families, bases);
        Request request = new Request(operation.applyTo(expressions, families), List.of(), evaluation.point());
        ProbedTable table = evaluation.avoidingPoles(
                position -> operation.subject(expressions.get(position), printer()),
                () -> bases.reduce(families, request));
        return TableAnswer.of(this, expressions, table, bases.doubts());
    }
}
