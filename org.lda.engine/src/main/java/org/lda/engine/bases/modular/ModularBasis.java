package org.lda.engine.bases.modular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.lda.engine.Ordered;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.Sample;
import org.lda.engine.algebra.finite.Unlucky;
import org.lda.engine.algebra.finite.Witness;
import org.lda.engine.factoring.FactoredCoefficient;
import org.lda.engine.involutive.Basis;
import org.lda.engine.involutive.Criterion;
import org.lda.engine.involutive.Leaders;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.involutive.Statistics;
import org.lda.engine.modular.reconstruction.OldCheckpoints;
import org.lda.engine.modular.reconstruction.Reconstruction;
import org.lda.engine.modular.reconstruction.Resources;
import org.lda.engine.modular.trace.Trace;

/**
 * A basis by evaluation and reconstruction. The system is completed twice, at independent points modulo different
 * primes. The first completion supplies the trace; the second shares nothing with it, and must confirm every answer.
 */
public final class ModularBasis implements Basis {
    private record Pair(PointCompletion first, PointCompletion second) {}

    private final LinearSystem system;
    private final Set<Criterion> criteria;
    private final RandomPoints random;
    private final Resources resources;
    private final Leaders leaders;
    private Pair pair;

    public ModularBasis(
            LinearSystem system, Set<Criterion> criteria, RandomPoints random, Resources resources, Monitor monitor) {
        this.resources = resources;
        this.system = system;
        this.criteria = Ordered.copyOf(criteria);
        this.random = random;

        this.pair = solveTwice(monitor);
        this.leaders = pair.first.completion.leaders();
    }

    @Override
    public LinearSystem system() {
        return system;
    }

    @Override
    public Leaders leaders() {
        return leaders;
    }

    @Override
    public synchronized Statistics statistics() {
        return pair.first.completion.statistics();
    }

    @Override
    public boolean isExact() {
        return false;
    }

    @Override
    public synchronized Computed normalForms(List<LinearPolynomial> expressions, Monitor monitor) {
        List<LinearPolynomial> nonzero =
                expressions.stream().filter(expression -> !expression.isZero()).toList();
        Iterator<LinearPolynomial> found =
                Unlucky.retrying(() -> reconstructOrStartAnew(nonzero, monitor)).iterator();
        return new Computed(
                expressions.stream()
                        .map(expression -> expression.isZero() ? expression : found.next())
                        .toList(),
                false);
    }

    private Pair solveTwice(Monitor monitor) {
        Monitor silent = new Monitor() {
            @Override
            public boolean isCancelled() {
                return monitor.isCancelled();
            }
        };
        return Unlucky.retrying(() -> {
            List<PrimeField> fields = List.of(random.nextField(), random.nextField());
            List<long[]> points = fields.stream()
                    .map(field -> random.nextPoint(field, system.ring().variableCount()))
                    .toList();
            PointCompletion[] solutions = new PointCompletion[2];
            resources
                    .workers()
                    .forEach(
                            2,
                            i -> solutions[i] = new PointCompletion(
                                    system, fields.get(i), points.get(i), criteria, i == 0 ? monitor : silent));
            Unlucky.unless(solutions[0].completion.leaders().equals(solutions[1].completion.leaders()));
            return new Pair(solutions[0], solutions[1]);
        });
    }

    private List<LinearPolynomial> reconstructOrStartAnew(List<LinearPolynomial> expressions, Monitor monitor) {
        try {
            Unlucky.unless(pair.first.completion.leaders().equals(leaders));
            return reconstruct(expressions, monitor);
        } catch (Unlucky unlucky) {
            pair = solveTwice(monitor);
            throw unlucky;
        }
    }

    private List<LinearPolynomial> reconstruct(List<LinearPolynomial> expressions, Monitor monitor) {
        List<TracedRow> rows = new ArrayList<>();
        List<TracedRow> checks = new ArrayList<>();
        List<PointCompletion> both = List.of(pair.first, pair.second);
        resources
                .workers()
                .forEach(2, i -> (i == 0 ? rows : checks).addAll(both.get(i).reduce(expressions, monitor)));
        List<List<Monomial>> supports = rows.stream().map(pair.first::support).toList();
        Unlucky.unless(supports.equals(checks.stream().map(pair.second::support).toList()));
        long[] expected = checks.stream()
                .flatMapToLong(row -> Arrays.stream(row.values).skip(1))
                .toArray();
        Witness witness = new Witness(pair.second.eliminator.field, pair.second.eliminator.point, expected);

        Iterator<Coefficient> coefficients = coefficients(
                        new Eliminations(DirectElimination.cheapest(system, pair.first, rows, monitor)),
                        witness,
                        monitor)
                .iterator();
        List<LinearPolynomial> normalForms = new ArrayList<>();
        for (List<Monomial> support : supports) {
            Map<Monomial, Coefficient> terms = new HashMap<>();
            support.forEach(monomial -> terms.put(monomial, coefficients.next()));
            normalForms.add(new LinearPolynomial(terms));
        }
        return normalForms;
    }

    private List<Coefficient> coefficients(Eliminations eliminations, Witness witness, Monitor monitor) {
        if (witness.values().length == 0) {
            return List.of();
        }
        Unlucky.unless(
                Arrays.equals(witness.values(), eliminations.valuesAt(new Sample(witness.field(), witness.point()))));
        Supplier<Trace> trace =
                () -> eliminations.trace(new Sample(pair.first.eliminator.field, pair.first.eliminator.point));
        Reconstruction reconstruction = new Reconstruction(resources, monitor);
        return OldCheckpoints.among(resources.checkpoints())
                .resumeBasis(system.equations(), new OldCheckpoints.Functions(trace, witness, reconstruction))
                .orElseGet(() -> {
                    if (eliminations.isConstant()) {
                        return reconstruction
                                .numbers(field -> eliminations.valuesAt(new Sample(field, witness.point())), witness)
                                .stream()
                                .map(FactoredCoefficient::toCoefficient)
                                .toList();
                    }
                    Trace recorded = trace.get();
                    Unlucky.unless(
                            Arrays.equals(witness.values(), recorded.valuesAt(witness.field(), witness.point())));
                    List<FactoredCoefficient> found = reconstruction.functions(recorded, witness);
                    Coefficient[] expanded = new Coefficient[found.size()];
                    resources
                            .workers()
                            .forEach(
                                    expanded.length,
                                    i -> expanded[i] = found.get(i).toCoefficient());
                    return List.of(expanded);
                });
    }
}
