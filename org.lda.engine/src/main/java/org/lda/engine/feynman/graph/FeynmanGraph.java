package org.lda.engine.feynman.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.IntegerKernel;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.Kinematics;
import org.lda.engine.feynman.sectors.Sectors;

/** Some propagators of a family as the lines of a graph, at whose vertices momentum is conserved. */
public record FeynmanGraph(int vertices, List<Line> lines, List<Leg> legs) {
    /** The position is the propagator's. */
    public record Line(int position, int from, int to, Coefficient massSquared) {}

    /** The momentum flows in, and is given by its factor of each external one. */
    public record Leg(int vertex, List<Coefficient> momentum, boolean isOffShell) {}

    /** Whether a propagator is a multiple of q^2 - m^2. */
    public static boolean isLine(Family family, int position) {
        return LineMomentum.of(family, position).isPresent();
    }

    /**
     * Finds a graph for some propagators that {@link #isLine are lines}, given by a bit for each. The result is empty
     * if it finds none with all the family's loops.
     */
    public static Optional<FeynmanGraph> of(Family family, int positions) {
        Kinematics kinematics = family.kinematics();
        List<LineMomentum> lines = Arrays.stream(Sectors.lines(positions))
                .mapToObj(line -> LineMomentum.of(family, line).orElseThrow())
                .toList();
        List<Vertex> possible = VertexSearch.possible(lines, kinematics);
        List<Vertex> vertices = new ArrayList<>();
        for (int left = positions; left != 0; ) {
            int block = block(Integer.lowestOneBit(left), possible);
            List<Vertex> own = Integer.bitCount(block) == 1
                    ? List.of(new Vertex(block, block, Vertex.empty(kinematics).leg()))
                    : VertexSearch.of(
                            block, Integer.bitCount(block) - rank(lines, block, kinematics) + 1, possible, kinematics);
            if (own.isEmpty()) {
                return Optional.empty();
            }
            attach(own, vertices, kinematics);
            left -= block;
        }
        int loops = kinematics.loops().size();
        if (rank(lines, positions, kinematics) != loops || lines.size() - vertices.size() + 1 != loops) {
            return Optional.empty();
        }
        // Reversing all momenta changes no integral, and may save minus signs.
        if (vertices.stream().mapToInt(FeynmanGraph::sign).sum() < 0) {
            vertices.replaceAll(Vertex::reversed);
        }
        return Optional.of(new FeynmanGraph(
                vertices.size(),
                lines.stream()
                        .map(line -> new Line(
                                line.line(),
                                end(line, vertices, Vertex::outgoing),
                                end(line, vertices, Vertex::incoming),
                                line.massSquared()))
                        .toList(),
                IntStream.range(0, vertices.size())
                        .filter(i -> !vertices.get(i).leg().stream().allMatch(Coefficient::isZero))
                        .mapToObj(i -> new Leg(
                                i, vertices.get(i).leg(), vertices.get(i).isOffShell(kinematics)))
                        .toList()));
    }

    /** The lines that share loops with some, directly or not: one factor of a product of integrals. */
    private static int block(int some, List<Vertex> possible) {
        int wider = possible.stream()
                .mapToInt(Vertex::lines)
                .filter(lines -> (lines & some) != 0)
                .reduce(some, (a, b) -> a | b);
        return wider == some ? some : block(wider, possible);
    }

    private static int rank(List<LineMomentum> lines, int some, Kinematics kinematics) {
        IntegerKernel kernel = new IntegerKernel(kinematics.loops().size());
        lines.stream()
                .filter(line -> (some >> line.line() & 1) != 0)
                .map(LineMomentum::loops)
                .forEach(kernel::constrain);
        return kinematics.loops().size() - kernel.basis().size();
    }

    /** Factors touch in one vertex: where that simplifies the legs most, and crowds the lines least. */
    private static void attach(List<Vertex> factor, List<Vertex> graph, Kinematics kinematics) {
        record Joint(List<Vertex> factor, Vertex own, Vertex other) {
            Vertex vertex() {
                return own.joined(other);
            }
        }
        Stream.of(factor, factor.stream().map(Vertex::reversed).toList())
                .flatMap(turned ->
                        turned.stream().flatMap(own -> graph.stream().map(other -> new Joint(turned, own, other))))
                .min(Comparator.comparingInt((Joint joint) -> joint.vertex().complexity(kinematics)
                                - joint.own.complexity(kinematics)
                                - joint.other.complexity(kinematics))
                        .thenComparingInt(
                                joint -> Integer.bitCount(joint.vertex().lines())))
                .ifPresentOrElse(
                        joint -> {
                            graph.set(graph.indexOf(joint.other), joint.vertex());
                            joint.factor.stream()
                                    .filter(vertex -> !vertex.equals(joint.own))
                                    .forEach(graph::add);
                        },
                        () -> graph.addAll(factor));
    }

    private static int end(LineMomentum line, List<Vertex> vertices, ToIntFunction<Vertex> ends) {
        return IntStream.range(0, vertices.size())
                .filter(i -> (ends.applyAsInt(vertices.get(i)) >> line.line() & 1) != 0)
                .findFirst()
                .orElseThrow();
    }

    /** The sign of a leg that is a single momentum, and otherwise 0. */
    private static int sign(Vertex vertex) {
        List<Coefficient> factors =
                vertex.leg().stream().filter(factor -> !factor.isZero()).toList();
        return factors.size() != 1 ? 0 : factors.get(0).numerator().signum();
    }
}
