package org.lda.engine.bases.modular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.LongIndex;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Shift;

/**
 * Numbers the monomials that turn up, and gives each a key that mostly decides the ranking. A monomial is
 * found by a random linear hash, which a shift changes by a sum; each completion has its own.
 */
final class Columns {
    /** The column of an expression's label, which is above all others. */
    static final int LABEL = 0;

    private static final int BITS = 7;
    private static final int LARGEST = (1 << BITS) - 1;

    private final List<Monomial> monomials = new ArrayList<>();
    private final LongIndex hashes = new LongIndex();
    private final Ranking ranking;
    private final Direction direction;
    private final List<List<Integer>> functionBlocks;
    private final int[][] indexBlocks;
    private final SplittableRandom random;
    private long[] weights = {};
    private long[] keys = new long[16];

    /** The ranking is that of a ring with the direction. */
    Columns(Ranking ranking, Direction direction, long seed) {
        this.direction = direction;
        this.ranking = ranking;
        functionBlocks = ranking.functionBlocks();
        indexBlocks = ranking.ofOperators().indexBlocks().stream()
                .map(block -> block.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        random = new SplittableRandom(seed);
        monomials.add(new Monomial(-1, Shift.none(0)));
        hashes.number(0);
        keys[LABEL] = Long.MAX_VALUE;
    }

    int size() {
        return monomials.size();
    }

    Monomial monomial(int column) {
        return monomials.get(column);
    }

    boolean isAbove(int column, int other) {
        return keys[column] != keys[other]
                ? keys[column] > keys[other]
                : ranking.compare(monomial(column), monomial(other)) > 0;
    }

    int of(Monomial monomial) {
        int column = hashes.number(hash(monomial.shift()) + new SplittableRandom(monomial.function()).nextLong());
        return column < size() ? column : add(monomial);
    }

    int[] shifted(int[] columns, Shift shift) {
        long step = hash(shift);
        int[] shifted = new int[columns.length];
        for (int i = 0; i < shifted.length; i++) {
            shifted[i] = hashes.number(hashes.key(columns[i]) + step);
            if (shifted[i] == size()) {
                add(monomial(columns[i]).shifted(shift));
            }
        }
        return shifted;
    }

    private long hash(Shift shift) {
        weights = weights.length > 0 ? weights : random.longs(shift.size()).toArray();
        long hash = 0;
        for (int i = 0; i < weights.length; i++) {
            hash += weights[i] * shift.get(i);
        }
        return hash;
    }

    private int add(Monomial monomial) {
        int column = size();
        monomials.add(monomial);
        keys = column < keys.length ? keys : Arrays.copyOf(keys, 2 * column);
        keys[column] = key(direction.encode(monomial));
        return column;
    }

    /** The first numbers that the ranking compares, up to one that does not fit. */
    private long key(Monomial monomial) {
        int block = 0;
        while (!functionBlocks.get(block).contains(monomial.function())) {
            block++;
        }
        int free = Long.SIZE - 1 - BITS;
        long key = (long) Math.max(0, LARGEST - 1 - block) << free;
        for (int b = 0; b < indexBlocks.length && block < LARGEST - 1; b++) {
            int[] indices = indexBlocks[b];
            long degree = 0;
            for (int index : indices) {
                degree += monomial.shift().get(index);
            }
            for (int i = indices.length; i > 0 && free >= BITS; i--) {
                free -= BITS;
                key |= (i == indices.length
                                ? Math.min(degree, LARGEST)
                                : LARGEST - monomial.shift().get(indices[i]))
                        << free;
                if (degree >= LARGEST) {
                    return key;
                }
            }
        }
        return key;
    }
}
