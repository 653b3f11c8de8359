package org.lda.engine.modular.reconstruction;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lda.engine.algebra.IntegerKernel;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.RecoveredFraction;
import org.lda.engine.algebra.finite.ResiduePolynomial;
import org.lda.engine.algebra.finite.Witness;
import org.lda.engine.factoring.FactoredCoefficient;
import org.lda.engine.factoring.SparsePolynomial;
import org.lda.engine.modular.trace.Homogeneity;
import org.lda.engine.modular.trace.Prober;
import org.lda.engine.modular.trace.Probes;
import org.lda.engine.modular.trace.Trace;
import org.lda.engine.parallel.Cluster;

/**
 * The second half of a reconstruction: the polynomials that are left of a trace's functions when their known factors
 * are divided out. A function is accepted only if it has the value that the witness gives.
 */
final class Numerators implements PolynomialReconstruction.Problem {
    private final FactorTable table;
    private final Variables variables;
    private final SharedFactors shared;
    private final Witness witness;
    private final Probes.Context context;
    private final Cluster.Shared<Prober> scaled;
    /** The known factors, in the original variables. */
    private final List<Polynomial> factors;
    /** For each function, this holds its numerator's degree under each grading. */
    private final int[][] degrees;

    private final FactoredCoefficient[] results;

    /** The witness's point is in the original variables, and not in the powers of them that the shared factors use. */
    Numerators(SharedFactors shared, Witness witness, Probes.Context context) {
        this.shared = shared;
        table = shared.table;
        variables = shared.variables;
        Trace trace = shared.trace;
        this.witness = witness;
        this.context = context;
        IdentityHashMap<int[], int[]> negated = new IdentityHashMap<>();
        scaled = context.share(trace.times(
                table.known,
                function -> negated.computeIfAbsent(
                        table.shapeOf(function).exponents,
                        own -> Arrays.stream(own).map(exponent -> -exponent).toArray())));
        factors = shared.factors();
        degrees = new int[trace.functions()][variables.gradings().size()];
        for (int i = 0; i < variables.gradings().size(); i++) {
            Homogeneity.Grading grading = variables.gradings().get(i);
            long[] ofFactors = new long[factors.size()];
            IntStream.range(0, ofFactors.length)
                    .forEach(factor -> table.known
                            .get(factor)
                            .forEachTerm((term, number) -> ofFactors[factor] = grading.degree(term)));
            for (int function = 0; function < degrees.length; function++) {
                degrees[function][i] = shared.homogeneity.degree(function, grading)
                        - (int) IntegerKernel.dot(ofFactors, table.shapeOf(function).exponents);
            }
        }
        results = new FactoredCoefficient[trace.functions()];
    }

    List<FactoredCoefficient> reconstruct(RandomPoints random, IntFunction<Optional<FactoredCoefficient>> earlier) {
        ReusedFunctions reused = new ReusedFunctions(factors, witness);
        context.workers()
                .forEach(
                        results.length,
                        function -> earlier.apply(function)
                                .flatMap(known -> reused.adopt(known, function, table.shapeOf(function).exponents))
                                .ifPresent(known -> results[function] = known));
        Map<List<IntBuffer>, DegreeBounds> distinct = new HashMap<>();
        PolynomialReconstruction.solve(
                this,
                IntStream.range(0, results.length)
                        .mapToObj(function -> distinct.computeIfAbsent(
                                List.of(
                                        IntBuffer.wrap(table.shapeOf(function).degrees),
                                        IntBuffer.wrap(degrees[function])),
                                key -> variables.bounds(table.shapeOf(function).degrees, degrees[function])))
                        .toList(),
                IntStream.range(0, results.length)
                        .filter(function -> results[function] == null)
                        .toArray(),
                random,
                context);
        return List.of(results);
    }

    /**
     * A variable that no numerator holds may still occur in the trace, where the value 1 could be a pole. So it gets a
     * random value. That value changes from call to call, so that the check of each prime notices if the variable
     * matters after all.
     */
    @Override
    public Interpolation.Source source(PrimeField field, int[] tiers) {
        Probes probes = new Probes(scaled, tiers, context);
        RandomPoints random = new RandomPoints(field.prime());
        int[] absent = IntStream.range(0, variables.count())
                .filter(variable -> !variables.isFixed(variable)
                        && table.shapes.stream().allMatch(shape -> shape.degrees[variable] == 0))
                .toArray();
        return (count, points, demands, progress) -> {
            long[] others = random.nextPoint(field, variables.count());
            probes.fill(
                    field,
                    count,
                    k -> {
                        long[] point = points.apply(k).clone();
                        for (int variable : absent) {
                            point[variable] = others[variable];
                        }
                        return point;
                    },
                    demands,
                    progress);
        };
    }

    @Override
    public int[] restored(int[] exponents) {
        return shared.inflated(variables.homogenised(exponents));
    }

    @Override
    public boolean isUpToScale() {
        return false;
    }

    @Override
    public void probing(int prime, double fraction) {
        context.meter().advanced("probes, prime " + prime, fraction);
    }

    @Override
    public void lifting(int prime, double fraction) {

        context.meter().advanced("interpolation, prime " + prime, fraction);
    }

    @Override
    public PolynomialReconstruction.Judge judge(int[][] exponents) {
        PrimeField field = witness.field();
        long[] monomials = Arrays.stream(exponents)
                .mapToLong(term -> field.monomial(witness.point(), term))
                .toArray();
        long[] ofFactors = factors.stream()
                .mapToLong(factor -> ResiduePolynomial.of(factor, field).valueAt(witness.point()))
                .toArray();
        Map<Object, Long> ofProducts = new ConcurrentHashMap<>();
        return (function, terms, candidate) -> {
            int[] offset = new int[variables.count()];
            for (int i = 0; i < degrees[function].length; i++) {
                offset[variables.gradings().get(i).fixed] = degrees[function][i];
            }
            int[] own = table.shapeOf(function).exponents;
            SparsePolynomial rest = new SparsePolynomial(exponents, shared.inflated(offset), terms, candidate.limbs());
            RecoveredFraction content = candidate.content();
            long value = field.times(
                    rest.valueAt(field, witness.point(), monomials),
                    ofProducts.computeIfAbsent(own, key -> field.monomial(ofFactors, own)));
            boolean agrees = field.times(value, field.of(content.numerator()))
                    == field.times(witness.values()[function], field.of(content.denominator()));
            if (agrees) {
                results[function] =
                        new FactoredCoefficient(content.numerator(), content.denominator(), factors, own, rest);
            }
            return agrees;
        };
    }
}
