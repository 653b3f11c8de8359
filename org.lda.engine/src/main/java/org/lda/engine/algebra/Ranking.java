package org.lda.engine.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A total order of monomials that shifting preserves. It compares the functions' blocks, then the shifts by degrevlex
 * on one block of indices after the other, and last the functions within their block.
 *
 * <p>Blocks hold positions in the ring's lists, highest first. One block of functions is term over position, and a
 * block for each is position over term. One block of indices is degrevlex, and a block for each is lex.
 */
public final class Ranking implements Comparator<Monomial> {
    private final int[][] indexBlocks;
    private final int[] blockOfFunction;
    private final int[] placeOfFunction;
    private final Direction direction;

    /** The blocks of the operators that encode the direction's shifts. */
    private final int[][] operatorBlocks;

    public Ranking(List<List<Integer>> functionBlocks, List<List<Integer>> indexBlocks) {
        requirePartition(indexBlocks);
        int functions = requirePartition(functionBlocks);
        this.indexBlocks = indexBlocks.stream()
                .map(block -> block.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        direction = Direction.FORWARD;
        operatorBlocks = this.indexBlocks;
        blockOfFunction = new int[functions];
        placeOfFunction = new int[functions];
        int place = 0;
        for (int block = 0; block < functionBlocks.size(); block++) {
            for (int function : functionBlocks.get(block)) {
                blockOfFunction[function] = block;
                placeOfFunction[function] = place++;
            }
        }
    }

    private Ranking(Ranking functions, int[][] indexBlocks, Direction direction) {
        this.indexBlocks = indexBlocks;
        this.blockOfFunction = functions.blockOfFunction;
        this.placeOfFunction = functions.placeOfFunction;
        this.direction = direction;
        int indices = Arrays.stream(indexBlocks).mapToInt(block -> block.length).sum();
        this.operatorBlocks = direction != Direction.BOTH
                ? indexBlocks
                : Arrays.stream(indexBlocks)
                        .map(block -> IntStream.concat(
                                        Arrays.stream(block).map(index -> indices + index), Arrays.stream(block))
                                .toArray())
                        .toArray(int[][]::new);
    }

    /** Counts steps in a direction. With both, it counts either kind, and a step back ranks above a step forward. */
    public Ranking directed(Direction other) {
        return new Ranking(this, indexBlocks, other);
    }

    /** The same order on monomials that the direction has encoded as operators. */
    public Ranking ofOperators() {
        return new Ranking(this, operatorBlocks, Direction.FORWARD);
    }

    /** The blocks of indices, the highest first. */
    public List<List<Integer>> indexBlocks() {
        return Arrays.stream(indexBlocks)
                .map(block -> Arrays.stream(block).boxed().toList())
                .toList();
    }

    /** The blocks of functions, the highest first. */
    public List<List<Integer>> functionBlocks() {
        return List.copyOf(IntStream.range(0, blockOfFunction.length)
                .boxed()
                .sorted(Comparator.comparingInt(function -> placeOfFunction[function]))
                .collect(
                        Collectors.groupingBy(function -> blockOfFunction[function], TreeMap::new, Collectors.toList()))
                .values());
    }

    /** Extends the ranking to so many further functions, which form a block below all the others. */
    public Ranking above(int functions) {
        List<List<Integer>> blocks = new ArrayList<>(functionBlocks());
        blocks.add(IntStream.range(blockOfFunction.length, blockOfFunction.length + functions)
                .boxed()
                .toList());
        return new Ranking(blocks, indexBlocks()).directed(direction);
    }

    /** Term over position, degrevlex. */
    public static Ranking standard(DifferenceRing ring) {
        return new Ranking(
                        oneBlock(ring.functions().size()),
                        oneBlock(ring.indices().size()))
                .directed(ring.direction());
    }

    public static List<List<Integer>> oneBlock(int size) {
        return List.of(IntStream.range(0, size).boxed().toList());
    }

    public static List<List<Integer>> blockEach(int size) {
        return IntStream.range(0, size).mapToObj(List::of).toList();
    }

    @Override
    public int compare(Monomial a, Monomial b) {
        int byBlock = Integer.compare(blockOfFunction[b.function()], blockOfFunction[a.function()]);
        if (byBlock != 0) {
            return byBlock;
        }
        Shift first = direction.encode(a.shift());
        Shift second = direction.encode(b.shift());
        for (int[] block : operatorBlocks) {
            int byShift = degrevlex(block, first, second);
            if (byShift != 0) {
                return byShift;
            }
        }
        return Integer.compare(placeOfFunction[b.function()], placeOfFunction[a.function()]);
    }

    public boolean fits(DifferenceRing ring) {
        return blockOfFunction.length == ring.functions().size()
                && Arrays.stream(indexBlocks).mapToInt(block -> block.length).sum()
                        == ring.indices().size();
    }

    private static int degrevlex(int[] block, Shift a, Shift b) {
        long degreeDifference = 0;
        int lastDifference = 0;
        for (int index : block) {
            int difference = a.get(index) - b.get(index);
            degreeDifference += difference;
            if (difference != 0) {
                lastDifference = difference;
            }
        }
        return degreeDifference != 0 ? Long.signum(degreeDifference) : -Integer.signum(lastDifference);
    }

    private static int requirePartition(List<List<Integer>> blocks) {
        List<Integer> members = blocks.stream().flatMap(List::stream).sorted().toList();
        if (!members.equals(oneBlock(members.size()).get(0))) {
            throw new IllegalArgumentException("Blocks must hold each position once: " + blocks);
        }
        return members.size();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Ranking that
                && direction == that.direction
                && Arrays.deepEquals(indexBlocks, that.indexBlocks)
                && Arrays.equals(blockOfFunction, that.blockOfFunction)
                && Arrays.equals(placeOfFunction, that.placeOfFunction);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.deepHashCode(indexBlocks) + Arrays.hashCode(blockOfFunction);
    }

    @Override
    public String toString() {
        return "functions in blocks " + Arrays.toString(blockOfFunction) + " at places "
                + Arrays.toString(placeOfFunction) + ", indices " + Arrays.deepToString(indexBlocks);
    }
}
