package org.lda.engine.sequences.normal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.generic.Horner;
import org.lda.engine.algebra.generic.Matrix;
import org.lda.engine.algebra.numbers.Integers;
import org.lda.engine.parallel.Workers;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.Generator;
import org.lda.engine.sequences.terms.NormalForm;
import org.lda.engine.sequences.terms.SequenceException;
import org.lda.engine.sequences.terms.Term;

/**
 * Computes a distant term of a recurrence without parameters, by binary splitting (Chudnovsky and Chudnovsky). One step
 * is a matrix of polynomials in the index, and the product of many steps is taken as a balanced tree.
 */
final class BinarySplitting {
    /**
     * The steps are multiplied in blocks of this length. The state is cancelled after each block, which keeps it far
     * shorter than the product of all the matrices.
     */
    private static final int BLOCK = 1_024;

    /**
     * The matrix of some consecutive steps of the recurrence, as integers over a common denominator. It is a plain
     * array because there is one for every index: with the general {@link Matrix}, a distant term takes a fifth longer.
     */
    @SuppressWarnings("ArrayRecordComponent") // It only carries its array, and is never compared.
    private record Steps(BigInteger[][] matrix, BigInteger denominator) {}

    /** A vector of rational numbers, as integers over a common denominator. */
    private record State(List<BigInteger> numerators, BigInteger denominator) {}

    private final int size;

    /** The entries of the matrix of one step, row by row. Each is a polynomial in the index, given by its coefficients. */
    private final List<List<BigInteger>> numerators;

    private final List<BigInteger> denominator;
    private final SystemValues values;
    private final Workers workers;

    private BinarySplitting(Matrix<Coefficient> step, SystemValues values, Workers workers) {
        this.values = values;
        this.workers = workers;
        size = step.rows();
        List<Coefficient> entries =
                step.entries().stream().flatMap(List::stream).toList();
        Coefficient common = commonDenominator(entries);
        numerators = entries.stream().map(entry -> inIndex(entry.times(common))).toList();
        denominator = inIndex(common);
    }

    private Coefficient commonDenominator(List<Coefficient> entries) {
        return entries.isEmpty()
                ? values.field().number(1)
                : Coefficient.of(RationalFunctions.commonDenominator(entries));
    }

    private static List<BigInteger> inIndex(Coefficient polynomial) {
        return polynomial.numerator().coefficientsIn(CoefficientField.INDEX).stream()
                .map(Polynomial::leadingCoefficient)
                .toList();
    }

    /**
     * Returns a value, or nothing if the system is not linear or has parameters in its coefficients. No initial value
     * may lie more than {@code reach} steps from the start.
     */
    static Optional<NormalForm> to(Generator.Value value, SystemValues values, int reach, Workers workers) {
        CoefficientField field = values.field();
        Normaliser point = new Normaliser(values, Chamber.point(field), false);
        LargeIndices large = new LargeIndices(values);
        NormalForm form;
        ShiftModule module;
        try {
            form = large.value(value.function());
            module = ShiftModule.of(large.normaliser, List.of(form));
        } catch (SequenceException | LimitExceededException notLinear) {
            return Optional.empty();
        }
        long from = Math.max(large.from(), values.system().start(value.function(), 0) + (long) reach);
        long to = value.arguments().get(0).constant();
        List<Term> terms = List.copyOf(module.images().keySet());
        List<NormalForm> images = List.copyOf(module.images().values());
        Matrix<Coefficient> step = Matrix.of(
                field.functions(),
                terms.size(),
                terms.size(),
                (row, column) -> images.get(row).coefficient(terms.get(column)));
        boolean holdsParameter = step.entries().stream()
                .flatMap(List::stream)
                .anyMatch(entry -> IntStream.range(0, field.size())
                        .anyMatch(variable -> variable != CoefficientField.INDEX && entry.dependsOn(variable)));
        if (from >= to || holdsParameter) {
            return Optional.empty();
        }
        List<NormalForm> first = terms.stream()
                .map(term -> point.at(NormalForm.of(field, term), field.atIndex(from)))
                .toList();
        List<NormalForm> state = new BinarySplitting(step, values, workers).advanced(first, from, to);
        return Optional.of(IntStream.range(0, terms.size())
                .mapToObj(i -> state.get(i).times(field.at(form.coefficient(terms.get(i)), field.atIndex(to))))
                .reduce(NormalForm.zero(field), NormalForm::plus));
    }

    /**
     * Takes a state from one index to another. A state of numbers is advanced as it is. Otherwise each unit vector is
     * advanced, and the results are combined.
     */
    private List<NormalForm> advanced(List<NormalForm> state, long from, long to) {
        CoefficientField field = values.field();
        boolean isNumeric = state.stream()
                .allMatch(entry -> entry.scalar().filter(Coefficient::isNumber).isPresent());
        Steps[] blocks = new Steps[Math.toIntExact((to - from - 1) / BLOCK + 1)];
        workers.forEach(blocks.length, block -> {
            values.meter().checkCancelled();
            long at = from + (long) block * BLOCK;
            blocks[block] = steps(at, Math.min(to, at + BLOCK));
        });
        List<NormalForm> result = new ArrayList<>(Collections.nCopies(size, NormalForm.zero(field)));
        for (int column = 0; column < (isNumeric ? Math.min(1, size) : size); column++) {
            int unit = column;
            State vector = state(IntStream.range(0, size)
                    .mapToObj(i -> isNumeric ? state.get(i).coefficient(Term.ONE) : field.number(i == unit ? 1 : 0))
                    .toList());
            for (Steps block : blocks) {
                values.meter().checkCancelled();
                vector = applied(block, vector);
            }
            for (int i = 0; i < size; i++) {
                NormalForm entry = NormalForm.of(
                        field, field.number(vector.numerators.get(i)).dividedBy(field.number(vector.denominator)));
                result.set(i, result.get(i).plus(isNumeric ? entry : entry.times(state.get(column))));
            }
        }
        return result;
    }

    private State state(List<Coefficient> numbers) {
        Coefficient common = commonDenominator(numbers);
        return new State(
                numbers.stream()
                        .map(number -> number.times(common).numerator().leadingCoefficient())
                        .toList(),
                common.numerator().leadingCoefficient());
    }

    /**
     * Multiplies a state by a block's matrix, and cancels what it can of the block's denominator. The remainders of a
     * division by that denominator have the same gcd with it as the long products have, and are far shorter.
     */
    private State applied(Steps steps, State state) {
        List<List<BigInteger>> rows =
                Arrays.stream(steps.matrix).map(Arrays::asList).toList();
        LongDivision division = new LongDivision(
                state.numerators,
                steps.denominator,
                rows.stream()
                        .flatMap(List::stream)
                        .mapToInt(BigInteger::bitLength)
                        .max()
                        .orElse(0));
        LongDivision.Result[] divided = new LongDivision.Result[size];
        workers.forEach(size, row -> divided[row] = division.of(rows.get(row)));
        BigInteger common =
                Arrays.stream(divided).map(LongDivision.Result::remainder).reduce(steps.denominator, BigInteger::gcd);
        BigInteger left = steps.denominator.divide(common);
        return new State(
                Arrays.stream(divided)
                        .map(each -> each.quotient()
                                .multiply(left)
                                .add(each.remainder().divide(common)))
                        .toList(),
                state.denominator.multiply(left));
    }

    /** Multiplies the matrices of a range of indices by halves, so that the factors of each product have similar lengths. */
    private Steps steps(long from, long to) {
        BigInteger[][] matrix = new BigInteger[size][size];
        if (to - from == 1) {
            BigInteger index = BigInteger.valueOf(from);
            for (int i = 0; i < size * size; i++) {
                matrix[i / size][i % size] = Horner.valueAt(Integers.RING, numerators.get(i), index);
            }
            return new Steps(matrix, Horner.valueAt(Integers.RING, denominator, index));
        }
        Steps first = steps(from, from + (to - from) / 2);
        Steps second = steps(from + (to - from) / 2, to);
        for (int i = 0; i < size * size; i++) {
            BigInteger sum = BigInteger.ZERO;
            for (int inner = 0; inner < size; inner++) {
                sum = sum.add(second.matrix[i / size][inner].multiply(first.matrix[inner][i % size]));
            }
            matrix[i / size][i % size] = sum;
        }
        return new Steps(matrix, first.denominator.multiply(second.denominator));
    }
}
