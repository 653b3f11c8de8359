package org.lda.engine.sequences.normal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.parallel.Workers;
import org.lda.engine.sequences.terms.Atom;
import org.lda.engine.sequences.terms.Form;
import org.lda.engine.sequences.terms.Scalars;
import org.lda.engine.sequences.terms.SequenceException;
import org.lda.engine.sequences.terms.Term;

/** A distant term of a recurrence with numbers as coefficients, by binary splitting (Chudnovsky and Chudnovsky). */
final class BinarySplitting {
    /** Between blocks the state is cancelled, which keeps it far shorter than the product of all matrices. */
    private static final int BLOCK = 1_024;

    /** A square matrix of integers over a common denominator. */
    @SuppressWarnings("ArrayRecordComponent") // It only carries its array, and is never compared.
    private record Steps(BigInteger[][] matrix, BigInteger denominator) {}

    private final int size;

    /** The rows of the matrix and then its denominator, each polynomial by its coefficients. */
    private final List<List<BigInteger>> entries;

    private final Workers workers;

    private BinarySplitting(int size, List<List<BigInteger>> entries, Workers workers) {
        this.workers = workers;
        this.size = size;
        this.entries = entries;
    }

    /** Empty if the system is not of that kind. No initial value lies more than so many steps from the start. */
    static Optional<Form> to(Atom.Value value, Context context, int reach, Workers workers) {
        Scalars scalars = context.scalars();
        Normaliser point = new Normaliser(context, Region.point(scalars), false);
        Ray ray = new Ray(context.values());
        Form form;
        ShiftModule module;
        try {
            form = ray.value(value.function());
            module = ShiftModule.of(ray.normaliser, List.of(form));
        } catch (SequenceException | LimitExceededException notLinear) {
            return Optional.empty();
        }
        long from = Math.max(ray.from(), context.values().system().start(value.function(), 0) + (long) reach);
        long to = value.arguments().get(0).constant();
        List<Term> terms = List.copyOf(module.images().keySet());
        List<Coefficient> matrix = Stream.concat(
                        module.images().values().stream()
                                .flatMap(image -> terms.stream().map(image::coefficient)),
                        Stream.of(scalars.number(1)))
                .toList();
        if (from >= to
                || matrix.stream()
                        .anyMatch(entry -> IntStream.range(1, scalars.size()).anyMatch(entry::dependsOn))) {
            return Optional.empty();
        }
        BinarySplitting leap = new BinarySplitting(
                terms.size(),
                RationalFunctions.primitive(matrix).stream()
                        .map(entry -> entry.numerator().coefficientsIn(0).stream()
                                .map(Polynomial::leadingCoefficient)
                                .toList())
                        .toList(),
                workers);
        List<Form> state = leap.advanced(
                terms.stream()
                        .map(term -> point.at(
                                Form.of(scalars, term), scalars.identity().with(0, from)))
                        .toList(),
                from,
                to,
                context);
        return Optional.of(IntStream.range(0, terms.size())
                .mapToObj(i -> state.get(i)
                        .times(scalars.at(
                                form.coefficient(terms.get(i)),
                                scalars.identity().with(0, to))))
                .reduce(Form.zero(scalars), Form::plus));
    }

    /** A state of numbers is one column; any other is a combination of the unit columns. */
    private List<Form> advanced(List<Form> state, long from, long to, Context context) {
        Scalars scalars = context.scalars();
        boolean isNumeric = state.stream()
                .allMatch(entry -> entry.scalar().filter(Coefficient::isNumber).isPresent());
        Steps[] blocks = new Steps[Math.toIntExact((to - from - 1) / BLOCK + 1)];
        workers.forEach(blocks.length, block -> {
            context.meter().checkCancelled();
            long at = from + (long) block * BLOCK;
            blocks[block] = steps(at, Math.min(to, at + BLOCK));
        });
        List<Form> result = new ArrayList<>(Collections.nCopies(size, Form.zero(scalars)));
        for (int column = 0; column < (isNumeric ? Math.min(1, size) : size); column++) {
            int unit = column;
            Stream<Coefficient> numbers = IntStream.range(0, size)
                    .mapToObj(i -> isNumeric ? state.get(i).coefficient(Term.ONE) : scalars.number(i == unit ? 1 : 0));
            BigInteger[] vector =
                    RationalFunctions.primitive(Stream.concat(numbers, Stream.of(scalars.number(1)))
                                    .toList())
                            .stream()
                            .map(entry -> entry.numerator().leadingCoefficient())
                            .toArray(BigInteger[]::new);
            for (Steps block : blocks) {
                context.meter().checkCancelled();
                vector = applied(block, vector);
            }
            for (int i = 0; i < size; i++) {
                Form entry = Form.of(
                        scalars,
                        scalars.number(vector[i])
                                .times(scalars.number(vector[size]).inverse()));
                result.set(i, result.get(i).plus(isNumeric ? entry : entry.times(state.get(column))));
            }
        }
        return result;
    }

    /** The vector's last entry is its denominator. */
    private BigInteger[] applied(Steps steps, BigInteger[] vector) {
        LongDivision division = new LongDivision(
                Arrays.asList(vector).subList(0, size),
                steps.denominator,
                Arrays.stream(steps.matrix)
                        .flatMap(Arrays::stream)
                        .mapToInt(BigInteger::bitLength)
                        .max()
                        .orElse(0));
        BigInteger[][] divided = new BigInteger[size][];
        workers.forEach(size, row -> divided[row] = division.of(steps.matrix[row]));
        BigInteger common = Arrays.stream(divided).map(parts -> parts[1]).reduce(steps.denominator, BigInteger::gcd);
        BigInteger left = steps.denominator.divide(common);
        return Stream.concat(
                        Arrays.stream(divided)
                                .map(parts -> parts[0].multiply(left).add(parts[1].divide(common))),
                        Stream.of(vector[size].multiply(left)))
                .toArray(BigInteger[]::new);
    }

    private Steps steps(long from, long to) {
        BigInteger[][] matrix = new BigInteger[size][size];
        if (to - from == 1) {
            for (int i = 0; i < size * size; i++) {
                matrix[i / size][i % size] = entry(i, from);
            }
            return new Steps(matrix, entry(size * size, from));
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

    private BigInteger entry(int position, long index) {
        List<BigInteger> coefficients = entries.get(position);
        BigInteger value = BigInteger.ZERO;
        for (int power = coefficients.size() - 1; power >= 0; power--) {
            value = value.multiply(BigInteger.valueOf(index)).add(coefficients.get(power));
        }
        return value;
    }
}
