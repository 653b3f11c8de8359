package org.lda.tests.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Sets;
import com.google.common.math.LongMath;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lda.engine.algebra.Polytope;

class PolytopeTest {
    private static final int DIMENSION = 4;

    /** By definition: the hyperplanes through affinely independent points that have all the others on one side. */
    private static Set<List<Long>> facetsByTrial(List<int[]> points) {
        Set<List<Long>> facets = new HashSet<>();
        for (Set<int[]> chosen : Sets.combinations(new LinkedHashSet<>(points), DIMENSION)) {
            long[][] rows = chosen.stream().map(PolytopeTest::homogeneous).toArray(long[][]::new);
            long[] normal = IntStream.rangeClosed(0, DIMENSION)
                    .mapToLong(column -> (column % 2 == 0 ? 1 : -1) * determinant(without(rows, column)))
                    .toArray();
            Set<Integer> sides = points.stream()
                    .map(point -> Long.signum(IntStream.rangeClosed(0, DIMENSION)
                            .mapToLong(i -> normal[i] * homogeneous(point)[i])
                            .sum()))
                    .filter(side -> side != 0)
                    .collect(Collectors.toSet());
            if (sides.size() == 1) {
                long content = sides.iterator().next()
                        * Arrays.stream(normal).map(Math::abs).reduce(0, LongMath::gcd);
                facets.add(
                        Arrays.stream(normal).mapToObj(entry -> entry / content).toList());
            }
        }
        return facets;
    }

    private static long[] homogeneous(int[] point) {
        return IntStream.concat(IntStream.of(1), Arrays.stream(point))
                .asLongStream()
                .toArray();
    }

    private static long[][] without(long[][] rows, int column) {
        return Arrays.stream(rows)
                .map(row -> IntStream.range(0, row.length)
                        .filter(i -> i != column)
                        .mapToLong(i -> row[i])
                        .toArray())
                .toArray(long[][]::new);
    }

    private static long determinant(long[][] rows) {
        return rows.length == 0
                ? 1
                : IntStream.range(0, rows.length)
                        .mapToLong(column -> (column % 2 == 0 ? 1 : -1)
                                * rows[0][column]
                                * determinant(without(Arrays.copyOfRange(rows, 1, rows.length), column)))
                        .sum();
    }

    /** Small coordinates put many points on each facet, as graph polynomials do. */
    @Property(seed = "1", tries = 150)
    void theFacetsAreThoseFoundByTrial(@ForAll long seed) {
        Random random = new Random(seed);
        int width = 2 + random.nextInt(2);
        List<int[]> points = Stream.generate(
                        () -> random.ints(DIMENSION, 0, width).toArray())
                .limit(4 + random.nextInt(8))
                .toList();
        Polytope hull = new Polytope(DIMENSION);
        points.forEach(hull::add);
        Set<List<Long>> expected = facetsByTrial(points);
        assertEquals(expected.isEmpty(), hull.isFlat());
        if (!hull.isFlat()) {
            assertEquals(expected.size(), hull.facets().size());
            assertEquals(
                    expected,
                    hull.facets().stream()
                            .map(facet -> Arrays.stream(facet).boxed().toList())
                            .collect(Collectors.toSet()));
        }
    }
}
