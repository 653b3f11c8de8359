package org.lda.engine.feynman.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.lda.engine.feynman.family.Kinematics;

/**
 * Joins lines that share their loops into a graph. Lines in a row can stand in any order, with other legs between them, and
 * the integral is the same; the graph with the simplest legs is taken.
 */
final class VertexSearch {
    /**
     * The search for a simpler graph takes at most so many steps. The search for the first may take ten times as many.
     */
    private static final int MOST_STEPS = 100_000;

    private record Candidate(Vertex vertex, int complexity) {}

    private final int lines;
    private final int size;
    private final List<Candidate> candidates;
    private final Deque<Vertex> chosen = new ArrayDeque<>();
    private List<Vertex> best = List.of();
    private int leastComplexity = Integer.MAX_VALUE;
    private int steps;

    private VertexSearch(int lines, int size, List<Candidate> candidates) {
        this.lines = lines;
        this.size = size;
        this.candidates = candidates;
    }

    /** The minimal sets of lines whose loop momenta cancel, each in one direction. */
    static List<Vertex> possible(List<LineMomentum> lines, Kinematics kinematics) {
        List<int[]> found = new ArrayList<>();
        extend(lines, 0, new int[2], 0, kinematics.loops().size() + 1, found);
        return found.stream()
                .filter(ends -> found.stream()
                        .map(other -> other[0] | other[1])
                        .noneMatch(part -> part != (ends[0] | ends[1]) && (part & ~(ends[0] | ends[1])) == 0))
                .map(ends -> lines.stream()
                        .filter(line -> ((ends[0] | ends[1]) >> line.line() & 1) != 0)
                        .map(line -> {
                            Vertex start = new Vertex(0, 1 << line.line(), line.externals());
                            return (ends[1] >> line.line() & 1) != 0 ? start : start.reversed();
                        })
                        .reduce(Vertex::joined)
                        .orElseThrow())
                .toList();
    }

    /** Finds so many vertices that each of some lines has its two ends. The list is empty if the search fails. */
    static List<Vertex> of(int lines, int size, List<Vertex> possible, Kinematics kinematics) {
        VertexSearch search = new VertexSearch(
                lines,
                size,
                possible.stream()
                        .filter(vertex -> (vertex.lines() & lines) != 0)
                        .flatMap(vertex -> Stream.of(vertex, vertex.reversed()))
                        .map(vertex -> new Candidate(vertex, vertex.complexity(kinematics)))
                        .sorted(Comparator.comparingInt(Candidate::complexity))
                        .toList());
        search.complete(0, 0, 0);
        return search.best;
    }

    private static void extend(List<LineMomentum> lines, int from, int[] ends, long sum, int room, List<int[]> found) {
        boolean isEmpty = ends[0] == 0;
        if (sum == 0 && !isEmpty) {
            found.add(ends);
            return;
        }
        for (int i = from; room > 0 && i < lines.size(); i++) {
            LineMomentum line = lines.get(i);
            extend(lines, i + 1, new int[] {ends[0] | 1 << line.line(), ends[1]}, sum + line.packed(), room - 1, found);
            if (!isEmpty) {
                extend(
                        lines,
                        i + 1,
                        new int[] {ends[0], ends[1] | 1 << line.line()},
                        sum - line.packed(),
                        room - 1,
                        found);
            }
        }
    }

    /** Each new vertex is at the open end of a line, so the graph stays connected. */
    private void complete(int incoming, int outgoing, int complexity) {
        int open = Integer.lowestOneBit(chosen.isEmpty() ? lines : incoming ^ outgoing);
        if (open == 0 && incoming == lines && chosen.size() == size) {
            best = List.copyOf(chosen);
            leastComplexity = complexity;
        }
        for (Candidate candidate : open == 0 || chosen.size() == size ? List.<Candidate>of() : candidates) {
            Vertex vertex = candidate.vertex;
            if ((vertex.lines() & open) != 0
                    && (vertex.incoming() & incoming) == 0
                    && (vertex.outgoing() & outgoing) == 0
                    && complexity + candidate.complexity < leastComplexity
                    && steps++ < (best.isEmpty() ? 10 : 1) * MOST_STEPS) {
                chosen.addLast(vertex);
                complete(incoming | vertex.incoming(), outgoing | vertex.outgoing(), complexity + candidate.complexity);
                chosen.removeLast();
            }
        }
    }
}
