package org.lda.engine.checkpoint.format1;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.Witness;
import org.lda.engine.checkpoint.Checkpoint;
import org.lda.engine.checkpoint.Digest;
import org.lda.engine.modular.reconstruction.OldCheckpoints;
import org.lda.engine.modular.reconstruction.Reconstruction;
import org.lda.engine.modular.trace.Trace;

/**
 * Resumes a reconstruction from a checkpoint of format 1. Its records hold only the digests of their points, so they
 * can be found only by asking for exactly the same points again. This package keeps the method that chose those points,
 * and so its behaviour must not change.
 */
public final class Resumption implements OldCheckpoints {
    /** These bound how many primes and random numbers the old run may have drawn before its reconstruction began. */
    private static final int MOST_PRIMES = 48;

    private static final int MOST_DRAWS_BESIDE_THE_ROWS = 20_000;

    private record Start(int primes, int draws) {}

    @Override
    public Optional<List<Coefficient>> resumeBasis(List<LinearPolynomial> equations, Functions functions) {
        return resume(() -> Seeds.hash(equations), 0, functions);
    }

    @Override
    public Optional<List<Coefficient>> resumeTable(
            List<?> denominators, Map<?, ?> products, List<?> targets, int rows, Functions functions) {
        return resume(
                () -> ~(31L * Seeds.hash(denominators) + Seeds.hash(products)) ^ Seeds.hash(targets), rows, functions);
    }

    private static Optional<List<Coefficient>> resume(LongSupplier seed, int rows, Functions functions) {
        Supplier<Trace> recording = functions.trace();
        Witness witness = functions.witness();
        Reconstruction context = functions.reconstruction();
        return context.checkpoints()
                .ofFormat1()
                .flatMap(checkpoint -> start(seed.getAsLong(), rows, checkpoint, witness)
                        .flatMap(
                                start -> resume(seed.getAsLong(), start, checkpoint, recording.get(), witness, context))
                        .stream())
                .findFirst();
    }

    /**
     * Finds the state of the random generator at which the old run began. Its first question was for all functions at
     * one point, so this tries states until that question is in the checkpoint.
     */
    private static Optional<Start> start(long seed, int rows, Checkpoint checkpoint, Witness witness) {
        int[] all = IntStream.range(0, witness.values().length).toArray();
        Set<ByteBuffer> questions = checkpoint.questionsOfLength(all.length);
        RandomPoints primes = new RandomPoints(seed);
        for (int prime = 0; prime < MOST_PRIMES && !questions.isEmpty(); prime++) {
            PrimeField field = primes.nextField();
            Digest prefix = new Digest().add(field.prime()).add(all);
            for (int draws = 0; draws < 2 * rows + MOST_DRAWS_BESIDE_THE_ROWS; draws++) {
                Digest digest = prefix.copy();
                Arrays.stream(RandomPoints.after(seed, draws).nextPoint(field, witness.point().length))
                        .forEach(digest::add);
                if (questions.contains(ByteBuffer.wrap(digest.finish()))) {
                    return Optional.of(new Start(prime, draws));
                }
            }
        }
        return Optional.empty();
    }

    private static RandomPoints at(long seed, Start start) {
        RandomPoints random = RandomPoints.after(seed, start.draws);
        IntStream.range(0, start.primes).forEach(prime -> random.nextField());
        return random;
    }

    private static Optional<List<Coefficient>> resume(
            long seed, Start start, Checkpoint checkpoint, Trace trace, Witness witness, Reconstruction context) {
        ScaledTrace box = new ScaledTrace(trace, context.workers(), context.meter());
        BitSet all = new BitSet();
        all.set(0, box.functions());
        RandomPoints random = at(seed, start);
        PrimeField field = random.nextField();
        long[][] point = {random.nextPoint(field, box.variables())};
        if (!Arrays.deepEquals(
                box.in(field, all).at(point),
                new SavedProbes(box, checkpoint).in(field, all).at(point))) {
            return Optional.empty();
        }
        try {
            return Optional.of(PrimeLoop.of(
                    new SavedProbes(box, context.checkpoints().adopt(checkpoint)),
                    box::restorer,
                    witness,
                    at(seed, start),
                    context.workers()));
        } finally {
            checkpoint.close();
        }
    }
}
