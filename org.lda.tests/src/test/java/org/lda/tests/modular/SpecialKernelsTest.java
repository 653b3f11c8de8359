package org.lda.tests.modular;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.Residues;
import org.lda.engine.algebra.finite.Sample;
import org.lda.engine.algebra.finite.UnivariateModular;
import org.lda.engine.algebra.generic.Echelon;
import org.lda.engine.modular.elimination.RowSpace;
import org.lda.engine.modular.elimination.SparseSum;
import org.lda.engine.modular.trace.DerivedTrace;
import org.lda.engine.modular.trace.Recorder;
import org.lda.engine.modular.trace.Trace;
import org.lda.engine.modular.trace.TraceExpansion;
import org.lda.tests.support.RandomPolynomials;

/** Each kernel that works on machine words must agree with the general algebra. */
class SpecialKernelsTest {
    @Property(seed = "1", tries = 200)
    void aRowSpaceReducesAsAnEchelonDoes(@ForAll long seed) {
        Random random = new Random(seed);
        PrimeField field = new RandomPoints(seed).nextField();
        RowSpace special = new RowSpace(field);
        Echelon<Long, Long> general = new Echelon<>(Comparator.<Long>naturalOrder(), new Residues(field));
        for (int rows = 0; rows < 8; rows++) {
            Map<Long, Long> row = new TreeMap<>();
            random.longs(3, 0, 8).forEach(key -> row.put(key, field.of(1 + random.nextInt(2))));
            SparseSum sum = new SparseSum(field);
            row.forEach(sum::add);
            Map<Long, Long> rest = new TreeMap<>();
            special.reduce(sum).forEach(rest::put);
            assertEquals(general.reduce(row), rest);
            assertEquals(!general.add(row).isEmpty(), special.add(sum));
        }
    }

    /** This covers the division of series both in the recorded trace and in the sample that checks it. */
    @Property(seed = "2", tries = 60)
    void theExpansionOfATraceIsTheSeriesOfItsFunction(@ForAll long seed) {
        Coefficient function = new RandomPolynomials(new Random(seed), 2).function();
        RandomPoints points = new RandomPoints(seed);
        Recorder recorder = new Recorder(Sample.draw(points, 2));
        Trace trace = recorder.trace(new int[] {
            recorder.times(
                    recorder.polynomial(function.numerator()),
                    recorder.inverse(recorder.polynomial(function.denominator())))
        });
        DerivedTrace special = TraceExpansion.of(trace, 0, 4, points, Meter.NONE);
        SortedMap<Integer, Coefficient> general =
                new RationalFunctions(2).series(function, 0).through(4);
        Sample sample = Sample.draw(points, 2);
        assertEquals(
                List.copyOf(general.keySet()),
                Arrays.stream(special.powers()).boxed().toList());
        assertArrayEquals(
                general.values().stream().mapToLong(sample::valueOf).toArray(),
                special.trace().valuesAt(sample.field(), sample.point()));
    }

    @Property(seed = "3", tries = 200)
    void polynomialsModuloAPrimeAgreeWithThoseOverTheIntegers(@ForAll long seed) {
        RandomPolynomials random = new RandomPolynomials(new Random(seed), 1);
        UnivariateModular special = new UnivariateModular(new RandomPoints(seed).nextField());
        Function<Polynomial, long[]> image = polynomial -> polynomial.coefficientsIn(0).stream()
                .mapToLong(number -> special.field().of(number.leadingCoefficient()))
                .toArray();
        Polynomial common = random.nonzero();
        Polynomial a = common.times(random.nonzero());
        Polynomial b = common.times(random.nonzero());
        assertArrayEquals(image.apply(a.times(b)), special.times(image.apply(a), image.apply(b)));
        assertArrayEquals(image.apply(a.divideExactly(common)), special.divide(image.apply(a), image.apply(common))[0]);
        assertArrayEquals(
                special.monic(image.apply(a.gcd(b))), special.monic(special.gcd(image.apply(a), image.apply(b))));
    }
}
