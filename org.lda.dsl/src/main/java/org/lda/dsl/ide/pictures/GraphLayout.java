package org.lda.dsl.ide.pictures;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.lda.dsl.families.Diagram;

/**
 * Places a diagram's vertices on a grid, by simulated annealing. Libraries for graphs draw layers or springs, and cannot keep
 * the external legs outside, which is what tells a planar diagram from a crossed one.
 */
final class GraphLayout {
    /** The length that a line should have, in cells of the grid. */
    static final double LENGTH = 2;

    private static final int STARTS = 6;
    private static final int STEPS_FOR_VERTEX = 400;
    private static final double CROSSING = 3;
    private static final double CROSSING_LEG = 8;
    private static final double TOUCHING = 20;

    /** Layouts are cached, since results and hovers draw the same few graphs again and again. */
    private static final Cache<List<Object>, List<PlaneVector>> KNOWN =
            CacheBuilder.newBuilder().maximumSize(1_000).build();

    /** A connection between two vertices, with the lower number first. */
    record Edge(int from, int to) {
        static Edge of(Diagram.Line line) {
            return new Edge(Math.min(line.from(), line.to()), Math.max(line.from(), line.to()));
        }

        boolean touches(int vertex) {
            return from == vertex || to == vertex;
        }
    }

    private final List<Edge> edges;
    private final List<Integer> legs;
    private final int[][] hops;
    private final PlaneVector[] places;

    private GraphLayout(int vertices, List<Edge> edges, List<Integer> legs) {
        this.edges = edges;
        this.legs = legs;
        places = new PlaneVector[vertices];
        hops = new int[vertices][vertices];
        for (int a = 0; a < vertices; a++) {
            Arrays.fill(hops[a], vertices);
            hops[a][a] = 0;
        }
        for (int round = 0; round < vertices; round++) {
            for (int[] row : hops) {
                edges.forEach(edge -> {
                    row[edge.from] = Math.min(row[edge.from], row[edge.to] + 1);
                    row[edge.to] = Math.min(row[edge.to], row[edge.from] + 1);
                });
            }
        }
    }

    /** Returns the places of the vertices. They are centred on the origin, so legs can point away from it. */
    static List<PlaneVector> of(Diagram diagram) {
        List<Edge> edges = diagram.lines().stream()
                .map(Edge::of)
                .filter(edge -> edge.from != edge.to)
                .distinct()
                .toList();
        List<Integer> legs = diagram.legs().stream().map(Diagram.Leg::vertex).toList();
        return KNOWN.asMap()
                .computeIfAbsent(List.of(edges, legs), key -> new GraphLayout(diagram.vertices(), edges, legs).best());
    }

    private List<PlaneVector> best() {
        Random random = new Random(0);
        List<PlaneVector> best = List.of();
        double least = Double.MAX_VALUE;
        for (int start = 0; start < STARTS; start++) {
            double cost = anneal(random);
            if (cost < least) {
                least = cost;
                best = List.of(places);
            }
        }
        PlaneVector centre = centre(best);
        return upright(best.stream().map(place -> place.minus(centre)).toList());
    }

    private double anneal(Random random) {
        Arrays.setAll(places, vertex -> new PlaneVector(random.nextInt(5), random.nextInt(5)));
        double cost = cost();
        int steps = STEPS_FOR_VERTEX * places.length;
        for (int step = 0; step < steps; step++) {
            int moved = random.nextInt(places.length);
            int other = random.nextInt(places.length);
            PlaneVector old = places[moved];
            PlaneVector theirs = places[other];
            if (random.nextInt(4) == 0) {
                places[moved] = theirs;
                places[other] = old;
            } else {
                places[moved] = old.plus(new PlaneVector(random.nextInt(5) - 2, random.nextInt(5) - 2));
            }
            double next = cost();
            if (next - cost < -4 * Math.pow(0.01, (double) step / steps) * Math.log(random.nextDouble())) {
                cost = next;
            } else {
                places[other] = theirs;
                places[moved] = old;
            }
        }
        return cost;
    }

    private double cost() {
        double cost = 0;
        for (int a = 0; a < places.length; a++) {
            for (int b = 0; b < a; b++) {
                double distance = places[a].minus(places[b]).length();
                cost += (distance < LENGTH ? TOUCHING * (LENGTH - distance) : 0)
                        + Math.pow(distance / hops[a][b] - LENGTH, 2) / hops[a][b];
            }
        }
        PlaneVector centre = centre(Arrays.asList(places));
        for (int i = 0; i < edges.size(); i++) {
            Edge edge = edges.get(i);
            PlaneVector along = places[edge.to].minus(places[edge.from]);
            cost += (along.x() * along.y() == 0 || legs.size() == 2 ? 0 : 0.3)
                    + crowding(places[edge.from], places[edge.to], edge, edges.subList(0, i), CROSSING);
        }
        for (int leg : legs) {
            PlaneVector outward = places[leg].minus(centre);
            cost += (outward.length() < 1 ? CROSSING_LEG : 0)
                    + crowding(
                            places[leg],
                            places[leg].plus(outward.unit().times(99)),
                            new Edge(leg, leg),
                            edges,
                            CROSSING_LEG);
        }
        return cost;
    }

    /** Returns the penalty for the lines that a segment crosses and for the vertices that it passes too closely. */
    private double crowding(PlaneVector from, PlaneVector to, Edge own, List<Edge> others, double crossing) {
        double cost = 0;
        for (Edge other : others) {
            cost += PlaneVector.cross(from, to, places[other.from], places[other.to]) ? crossing : 0;
        }
        for (int vertex = 0; vertex < places.length; vertex++) {
            cost += !own.touches(vertex) && places[vertex].distanceToSegment(from, to) < 0.95 ? TOUCHING : 0;
        }
        return cost;
    }

    /**
     * Turns and mirrors a layout. With two legs they become level, and otherwise the layout becomes wide rather than
     * high. The first leg ends up at the lower left.
     */
    private List<PlaneVector> upright(List<PlaneVector> centred) {
        double excess = centred.stream()
                .mapToDouble(place -> place.y() * place.y() - place.x() * place.x())
                .sum();
        double angle = legs.size() == 2
                ? -centred.get(legs.get(1)).minus(centred.get(legs.get(0))).angle()
                : excess > 1e-6 ? Math.PI / 2 : 0;
        PlaneVector first = centred.get(legs.isEmpty() ? 0 : legs.get(0)).turned(angle);
        return centred.stream()
                .map(place -> place.turned(angle))
                .map(place -> new PlaneVector(
                        first.x() > 1e-6 ? -place.x() : place.x(), first.y() < -1e-6 ? -place.y() : place.y()))
                .toList();
    }

    private static PlaneVector centre(List<PlaneVector> all) {
        PlaneVector sum = new PlaneVector(0, 0);
        for (PlaneVector place : all) {
            sum = sum.plus(place);
        }
        return sum.times(1.0 / all.size());
    }
}
