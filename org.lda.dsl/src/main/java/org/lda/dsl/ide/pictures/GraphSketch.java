package org.lda.dsl.ide.pictures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.dsl.families.Diagram;
import org.lda.dsl.ide.pictures.Drawing.Ink;

/** Draws the graph of one diagram, in pixels around the origin. */
final class GraphSketch {
    private static final double CELL = 42;
    private static final double LEG = 30;
    private static final double TADPOLE = 26;
    private static final int PIECES = 36;

    /** A line with more dots gets one dot, and its power is written as a number. */
    private static final int MOST_DOTS = 3;

    private final Diagram diagram;
    private final Function<String, Ink> inks;
    private final List<PlaneVector> places;

    /** For each vertex, these are the angles at which a line or a leg already leaves it. */
    private final List<List<Double>> taken = new ArrayList<>();

    private final List<Drawing.Shape> strokes = new ArrayList<>();
    private final List<Drawing.Shape> marks = new ArrayList<>();

    private GraphSketch(Diagram diagram, Function<String, Ink> inks) {
        this.diagram = diagram;
        this.inks = inks;
        places = GraphLayout.of(diagram).stream()
                .map(place -> place.times(diagram.vertices() == 2 ? 1.2 * CELL : CELL))
                .toList();
        places.forEach(place -> taken.add(new ArrayList<>()));
    }

    /** Draws a diagram. The function gives the colour for each squared mass. */
    static List<Drawing.Shape> of(Diagram diagram, Function<String, Ink> inks) {
        GraphSketch sketch = new GraphSketch(diagram, inks);
        Map<GraphLayout.Edge, List<Diagram.Line>> bundles = diagram.lines().stream()
                .collect(Collectors.groupingBy(GraphLayout.Edge::of, LinkedHashMap::new, Collectors.toList()));
        bundles.forEach((edge, lines) -> {
            if (edge.from() != edge.to()) {
                sketch.bundle(edge, lines);
            }
        });
        diagram.legs().forEach(sketch::leg);
        diagram.lines().stream().filter(line -> line.from() == line.to()).forEach(sketch::tadpole);
        return Stream.concat(sketch.strokes.stream(), sketch.marks.stream()).toList();
    }

    /**
     * Draws the lines between the same two vertices as arcs. In a graph with only two vertices, the outer arcs form a
     * circle.
     */
    private void bundle(GraphLayout.Edge edge, List<Diagram.Line> lines) {
        PlaneVector from = places.get(edge.from());
        PlaneVector to = places.get(edge.to());
        PlaneVector half = to.minus(from).times(0.5);
        PlaneVector outward = half.normal().times(half.normal().dot(from.plus(half)) < -1e-6 ? -1 : 1);
        double widest = places.size() == 2 ? Math.PI / 2 : Math.min(Math.PI / 2.5, 0.4 * lines.size());
        boolean isCrossed = diagram.lines().stream()
                .anyMatch(other -> PlaneVector.cross(from, to, places.get(other.from()), places.get(other.to())));
        for (int i = 0; i < lines.size(); i++) {
            double bend = lines.size() == 1 ? 0 : widest * (2.0 * i / (lines.size() - 1) - 1);
            DoubleFunction<PlaneVector> arc = share -> from.plus(half)
                    .plus(
                            Math.abs(bend) < 1e-6
                                    ? half.times(2 * share - 1)
                                    : half.times(Math.sin(bend * (2 * share - 1)))
                                            .plus(outward.times(Math.cos(bend * (2 * share - 1)) - Math.cos(bend)))
                                            .times(1 / Math.sin(bend)));
            taken.get(edge.from()).add(arc.apply(0.1).minus(from).angle());
            taken.get(edge.to()).add(arc.apply(0.9).minus(to).angle());
            line(lines.get(i), arc, isCrossed ? 0.27 : 0.5, outward.times(bend < 0 ? -1 : 1));
        }
    }

    private void tadpole(Diagram.Line line) {
        PlaneVector vertex = places.get(line.from());
        boolean isFirst = diagram.lines().stream()
                .noneMatch(other ->
                        other.from() == line.from() && other.to() == line.from() && other.number() < line.number());
        boolean hasLeg = diagram.legs().stream().anyMatch(leg -> leg.vertex() == line.from());
        PlaneVector radius = (isFirst && vertex.length() >= 1
                        ? vertex.unit().turned(hasLeg ? Math.PI / 6 : 0)
                        : PlaneVector.at(widestGap(line.from())))
                .times(TADPOLE);
        taken.get(line.from()).addAll(List.of(radius.angle() - 0.6, radius.angle(), radius.angle() + 0.6));
        line(line, share -> vertex.plus(radius).minus(radius.turned(2 * Math.PI * share)), 0.5, radius);
    }

    private void leg(Diagram.Leg leg) {
        PlaneVector vertex = places.get(leg.vertex());
        PlaneVector direction = vertex.length() < 1 ? PlaneVector.at(widestGap(leg.vertex())) : vertex.unit();
        // A tadpole at this vertex goes outside too, so the leg makes room.
        if (diagram.lines().stream().anyMatch(line -> line.from() == leg.vertex() && line.to() == leg.vertex())
                && vertex.length() >= 1) {
            direction = direction.turned(-Math.PI / 3);
        }
        taken.get(leg.vertex()).add(direction.angle());
        PlaneVector end = vertex.plus(direction.times(LEG));
        for (double offset : leg.isOffShell() ? new double[] {-2, 2} : new double[] {0}) {
            PlaneVector aside = direction.normal().times(offset);
            strokes.add(new Drawing.Curve(
                    List.of(pixel(vertex.plus(aside)), pixel(end.plus(aside))), Ink.VANISHING, 1, false));
        }
        boolean isLevel = Math.abs(direction.y()) < 0.4;
        label(
                end.plus(
                        isLevel
                                ? new PlaneVector(
                                        Math.signum(direction.x()) * (Lattice.width(leg.momentum()) / 2.0 + 4), 0)
                                : new PlaneVector(0, 10 * Math.signum(direction.y()))),
                leg.momentum(),
                Ink.VANISHING);
    }

    /**
     * Draws a line along a path from 0 to 1. Its dots, its cut and its number stand near the point {@code middle} of
     * the path.
     */
    private void line(Diagram.Line line, DoubleFunction<PlaneVector> path, double middle, PlaneVector side) {
        Ink ink = line.massSquared().isEmpty() ? Ink.TEXT : inks.apply(line.massSquared());
        strokes.add(new Drawing.Curve(
                IntStream.rangeClosed(0, PIECES)
                        .mapToObj(piece -> path.apply((double) piece / PIECES))
                        .map(GraphSketch::pixel)
                        .toList(),
                ink,
                line.massSquared().isEmpty() ? 1 : 4,
                false));
        double pixel =
                0.01 / path.apply(middle + 0.01).minus(path.apply(middle)).length();
        int dots = line.dots() > MOST_DOTS ? 1 : line.dots();
        for (int dot = 0; dot < dots; dot++) {
            PlaneVector place = path.apply(middle + 13 * pixel * (dot - (dots - 1) / 2.0));
            marks.add(new Drawing.Dot((int) Math.round(place.x()), (int) Math.round(place.y()), 5, ink));
        }
        if (line.isCut()) {
            double share = middle + (10 + 7 * Math.max(1, dots)) * pixel;
            PlaneVector across = normal(path, share).times(12);
            marks.add(new Drawing.Curve(
                    List.of(
                            pixel(path.apply(share).minus(across)),
                            pixel(path.apply(share).plus(across))),
                    Ink.WARNING,
                    2,
                    true));
        }
        PlaneVector normal = normal(path, middle);
        label(
                path.apply(middle).plus(normal.times(normal.dot(side) < 0 ? -14 : 14)),
                line.number() + (line.dots() > MOST_DOTS ? "^" + (line.dots() + 1) : ""),
                ink);
    }

    private void label(PlaneVector place, String text, Ink ink) {
        marks.add(new Drawing.Label((int) Math.round(place.x()), (int) Math.round(place.y()), text, ink, true));
    }

    /**
     * Finds the direction that is farthest from everything that leaves a vertex. Among equal ones it prefers upwards.
     */
    private double widestGap(int vertex) {
        return IntStream.range(0, 24)
                .mapToObj(step -> -Math.PI / 2 + step * Math.PI / 12)
                .min(Comparator.comparingLong(angle -> Math.round(100
                        * taken.get(vertex).stream()
                                .mapToDouble(other -> Math.cos(angle - other))
                                .max()
                                .orElse(0))))
                .orElseThrow();
    }

    private static PlaneVector normal(DoubleFunction<PlaneVector> path, double share) {
        return path.apply(share + 0.01).minus(path.apply(share - 0.01)).normal().unit();
    }

    private static Drawing.Point pixel(PlaneVector place) {
        return new Drawing.Point(place.x(), place.y());
    }
}
