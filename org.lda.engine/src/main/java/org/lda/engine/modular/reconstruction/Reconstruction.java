package org.lda.engine.modular.reconstruction;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lda.engine.Meter;
import org.lda.engine.algebra.IntList;
import org.lda.engine.algebra.LongIndex;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.Sample;
import org.lda.engine.algebra.finite.Unlucky;
import org.lda.engine.algebra.finite.Witness;
import org.lda.engine.checkpoint.Checkpoint;
import org.lda.engine.checkpoint.Checkpoints;
import org.lda.engine.checkpoint.Digest;
import org.lda.engine.factoring.FactoredCoefficient;
import org.lda.engine.factoring.SparsePolynomial;
import org.lda.engine.modular.trace.Probes;
import org.lda.engine.modular.trace.Trace;
import org.lda.engine.parallel.Workers;

/**
 * Reconstructs the rational functions that a trace computes: first their denominators, and then the polynomials that
 * are left. For the methods see Peraro, "Scattering amplitudes over finite fields and multivariate functional
 * reconstruction", and Klappert and Lange, "Reconstructing rational functions with FireFly".
 *
 * <p>A computation is identified by its functions' values at a fixed point, and draws its primes and points from them.
 * So a checkpoint stays valid even if the trace is found in another way.
 */
public record Reconstruction(Resources resources, Meter meter) {
    public Workers workers() {
        return resources.workers();
    }

    public Checkpoints checkpoints() {
        return resources.checkpoints();
    }

    /**
     * Returns the functions, each of which agrees with the witness. The caller must have checked that the trace gives
     * the witness's values, since otherwise this would add primes without end.
     */
    public List<FactoredCoefficient> functions(Trace trace, Witness witness) {
        return functions(trace, witness, function -> Optional.empty());
    }

    /**
     * Reconstructs functions of which some are known from an earlier table. That saves time, but does not change the
     * result.
     */
    public List<FactoredCoefficient> functions(
            Trace trace, Witness witness, IntFunction<Optional<FactoredCoefficient>> earlier) {
        return functions(trace, witness, earlier, RandomPoints::new);
    }

    /** Reconstructs functions with a given source of primes and points, which is made from a seed. */
    public List<FactoredCoefficient> functions(
            Trace trace,
            Witness witness,
            IntFunction<Optional<FactoredCoefficient>> earlier,
            LongFunction<RandomPoints> source) {
        int[] strides = trace.strides();
        if (Arrays.stream(strides).allMatch(stride -> stride == 0)) {
            return numbers(field -> trace.valuesAt(field, witness.point()), witness);
        }
        // Functions that are equal up to their signs are reconstructed once.
        LongIndex nodes = new LongIndex();
        IntList firsts = new IntList();
        int[] positions = new int[trace.functions()];
        for (int function = 0; function < positions.length; function++) {
            positions[function] = nodes.number(trace.nodeOf(function));
            if (positions[function] == firsts.size()) {
                firsts.add(function);
            }
        }
        int[] distinct = firsts.toArray();
        Trace selected = trace.selecting(distinct);
        Witness own = new Witness(
                witness.field(),
                witness.point(),
                Arrays.stream(distinct)
                        .mapToLong(function -> witness.values()[function])
                        .toArray());
        RandomPoints fixed = new RandomPoints(0);
        byte[] fingerprint = Unlucky.retrying(() -> {
            Sample sample = Sample.draw(fixed, strides.length);
            return fingerprint(strides, selected.valuesAt(sample.field(), sample.point()));
        });
        RandomPoints random = source.apply(ByteBuffer.wrap(fingerprint).getLong());
        Checkpoint checkpoint = checkpoints().open(fingerprint);
        try {
            Probes.Context context = context(checkpoint);
            List<FactoredCoefficient> found =
                    Unlucky.retrying(() -> new Numerators(new SharedFactors(selected, random, context), own, context)
                            .reconstruct(random, function -> earlier.apply(distinct[function])));
            return IntStream.range(0, positions.length)
                    .mapToObj(function -> witness.values()[function] == own.values()[positions[function]]
                            ? found.get(positions[function])
                            : found.get(positions[function]).negate())
                    .toList();
        } finally {
            checkpoint.close();
        }
    }

    /**
     * Finds the factors of all denominators, each with the first function that has it. They need not be irreducible.
     */
    public Map<Polynomial, Integer> denominators(Trace trace, RandomPoints random) {
        return new SharedFactors(trace, random, context(Checkpoint.NONE)).poles();
    }

    /** Reconstructs rational numbers from their residues, until they agree with the witness. */
    public List<FactoredCoefficient> numbers(Function<PrimeField, long[]> residues, Witness witness) {
        RandomPoints random = new RandomPoints(0);
        SparsePolynomial one = SparsePolynomial.one(witness.point().length);
        return Unlucky.retrying(() -> {
                    PrimeField first = random.nextField();
                    long[] image = residues.apply(first);
                    Checkpoint checkpoint = checkpoints().open(fingerprint(new int[0], image));
                    AtomicLong probes = new AtomicLong();
                    try {
                        return NumberReconstruction.of(
                                first,
                                image,
                                field -> residues(field, residues, image.length, checkpoint, probes),
                                witness,
                                random,
                                workers());
                    } finally {
                        checkpoint.close();
                    }
                })
                .stream()
                .map(number ->
                        new FactoredCoefficient(number.numerator(), number.denominator(), List.of(), new int[0], one))
                .toList();
    }

    private Probes.Context context(Checkpoint checkpoint) {
        return new Probes.Context(workers(), resources.cluster(), checkpoint, meter, new AtomicLong());
    }

    private long[] residues(
            PrimeField field,
            Function<PrimeField, long[]> source,
            int count,
            Checkpoint checkpoint,
            AtomicLong probes) {
        meter.checkCancelled();
        Supplier<ByteBuffer> question =
                () -> ByteBuffer.wrap(new Digest().add(field.prime()).finish());
        Optional<LongBuffer> known = checkpoint.find(question);
        if (known.isPresent()) {
            return LongStream.generate(known.get()::get).limit(count).toArray();
        }
        long[] values = source.apply(field);
        meter.probed(probes.incrementAndGet());
        meter.advanced("primes", 0);
        checkpoint.add(question, values.clone());
        return values;
    }

    private static byte[] fingerprint(int[] strides, long[] values) {
        Digest digest = new Digest().add(strides);
        Arrays.stream(values).forEach(digest::add);
        return digest.finish();
    }
}
