package org.lda.engine.modular.reconstruction;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.UnivariateModular;
import org.lda.engine.algebra.finite.Unlucky;
import org.lda.engine.factoring.LinearFactors;

/**
 * The factors that the functions share, and each function's exponents of them, put together from what the axes show. A
 * linear factor is recognised by its roots on the axes. The other factors of the denominators are told apart by the
 * functions in which they occur, and each is interpolated once, later.
 */
final class FactorTable {
    /** The exponents and degrees that are shared by all functions with the same profiles on every axis. */
    static final class Shape {
        final int firstFunction;
        /** The exponent of each factor. Shapes with equal exponents share the array. */
        final int[] exponents;
        /** The degree in each variable of the polynomial that is left when the factors are divided out. */
        final int[] degrees;

        private Shape(int firstFunction, int[] exponents, int[] degrees) {
            this.firstFunction = firstFunction;
            this.exponents = exponents;
            this.degrees = degrees;
        }
    }

    /**
     * One factor: an axis and the position in its profiles where the factor's exponent stands, and its degree in each
     * variable.
     */
    @SuppressWarnings("ArrayRecordComponent") // It only carries its arrays, and is never compared.
    private record Column(int axis, int position, int[] degrees) {}

    /** The factors that are known as polynomials so far. They are the first columns. */
    final List<Polynomial> known = new ArrayList<>();

    final List<Shape> shapes = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final Shape[] shapeOf;
    private final SortedMap<Integer, AxisFactors> axes;
    private final int variables;
    private final int linearFactors;

    /** There is an axis for each variable that occurs, and all of them pass through the origin. */
    FactorTable(SortedMap<Integer, AxisFactors> axes, PrimeField field, long[] origin, int functions) {
        this.axes = axes;
        variables = origin.length;
        List<BitSet> explained = Stream.generate(BitSet::new).limit(variables).toList();
        addLinear(field, origin, explained);
        linearFactors = columns.size();
        addOthers(explained);
        shapeOf = new Shape[functions];
        Map<List<int[]>, Shape> byProfiles = new HashMap<>();
        Map<IntBuffer, int[]> distinct = new HashMap<>();
        for (int function = 0; function < functions; function++) {
            int own = function;
            shapeOf[function] = byProfiles.computeIfAbsent(
                    axes.values().stream().map(axis -> axis.profiles[own]).toList(), key -> shape(own, distinct));
        }
    }

    int size() {
        return columns.size();
    }

    int[] degrees(int factor) {
        return columns.get(factor).degrees;
    }

    Shape shapeOf(int function) {
        return shapeOf[function];
    }

    private void addLinear(PrimeField field, long[] origin, List<BitSet> explained) {
        // A factor that is not linear gets 0 as a placeholder, which is never a true root.
        List<List<Long>> roots = IntStream.range(0, variables)
                .mapToObj(variable -> Stream.ofNullable(axes.get(variable))
                        .flatMap(axis -> axis.factors.stream())
                        .map(factor -> factor.length == 2 ? field.minus(0, factor[0]) : 0)
                        .toList())
                .toList();
        for (LinearFactors.Factor factor : new LinearFactors(field, origin)
                .among(roots.stream()
                        .map(own -> own.stream().filter(root -> root != 0).toList())
                        .toList())) {
            int[] degrees =
                    IntStream.range(0, variables).map(factor.form()::degree).toArray();
            int[] own = IntStream.range(0, variables)
                    .filter(variable -> degrees[variable] > 0)
                    .toArray();
            Arrays.stream(own)
                    .forEach(variable ->
                            explained.get(variable).set(roots.get(variable).indexOf(factor.roots()[variable])));
            known.add(factor.form());
            columns.add(new Column(own[0], roots.get(own[0]).indexOf(factor.roots()[own[0]]), degrees));
        }
    }

    /**
     * Adds a column for each nonlinear factor of the denominators, the simplest first. Factors on the axes belong
     * together if they have the same exponents in every function, which a random weighted sum tests.
     */
    private void addOthers(List<BitSet> explained) {
        Map<Long, Column> bySignature = new LinkedHashMap<>();
        axes.forEach((variable, axis) -> {
            int[] positions = IntStream.range(0, axis.factors.size())
                    .filter(position -> !explained.get(variable).get(position))
                    .toArray();
            long[] signatures = new long[positions.length];
            SplittableRandom weights = new SplittableRandom(0);
            for (int[] profile : axis.profiles) {
                long weight = weights.nextLong();
                for (int i = 0; i < positions.length; i++) {
                    signatures[i] += weight * Math.min(0, profile[positions[i]]);
                }
            }
            for (int i = 0; i < positions.length; i++) {
                int position = positions[i];
                if (signatures[i] != 0) {
                    bySignature.computeIfAbsent(
                                            signatures[i], key -> new Column(variable, position, new int[variables]))
                                    .degrees[variable] +=
                            UnivariateModular.degree(axis.factors.get(position));
                }
            }
        });
        bySignature.values().stream()
                .sorted(Comparator.comparingInt(
                        column -> Arrays.stream(column.degrees).sum()))
                .forEach(columns::add);
    }

    private Shape shape(int function, Map<IntBuffer, int[]> distinct) {
        int[] exponents = new int[columns.size()];
        int[] degrees = new int[variables];
        int[][] profiles = new int[variables][];
        axes.forEach((variable, axis) -> {
            profiles[variable] = axis.profiles[function];
            degrees[variable] = profiles[variable][axis.factors.size()];
        });
        for (int factor = 0; factor < exponents.length; factor++) {
            Column column = columns.get(factor);
            int exponent = profiles[column.axis][column.position];
            exponents[factor] = factor < linearFactors ? exponent : Math.min(0, exponent);
            for (int variable = 0; exponents[factor] != 0 && variable < variables; variable++) {
                degrees[variable] -= exponents[factor] * column.degrees[variable];
            }
        }
        Unlucky.unless(Arrays.stream(degrees).allMatch(degree -> degree >= 0));
        shapes.add(new Shape(function, distinct.computeIfAbsent(IntBuffer.wrap(exponents), IntBuffer::array), degrees));
        return shapes.get(shapes.size() - 1);
    }
}
