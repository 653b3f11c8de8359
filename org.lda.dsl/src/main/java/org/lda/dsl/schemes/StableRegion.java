package org.lda.dsl.schemes;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.dsl.answers.Figure;
import org.lda.engine.schemes.stability.Stability;

/**
 * Where a scheme with two groups of parameters is stable, on a raster.
 *
 * @param runs for each row from the bottom, the columns at which a stable stretch starts and ends, in turn
 */
public record StableRegion(Axis across, Axis up, String condition, List<List<Integer>> runs, boolean isFrozen)
        implements Figure {
    public static final int COLUMNS = 400;
    public static final int ROWS = 165;

    /** The region is sought between 2 to minus and to plus this power. */
    private static final int OCTAVES = 10;

    public record Axis(String name, double from, double to) {
        private double at(int cell, int cells) {
            return from + (to - from) * (cell + 0.5) / cells;
        }
    }

    /** Draws the region, if the result has a condition on exactly two groups. */
    static Optional<StableRegion> of(Stability found, List<String> groups, List<String> conditions) {
        return found.bounded()
                .filter(range -> groups.size() == 2 && !conditions.isEmpty())
                .map(range -> {
                    List<List<Double>> inside = scale(found.groups().get(0)).stream()
                            .flatMap(first ->
                                    scale(found.groups().get(1)).stream().map(second -> List.of(first, second)))
                            .filter(range::roughlyContains)
                            .toList();
                    List<Axis> axes = IntStream.range(0, 2)
                            .mapToObj(i -> axis(
                                    groups.get(i),
                                    found.groups().get(i).isPositive(),
                                    Stream.concat(inside.stream(), range.inside().stream())
                                            .mapToDouble(point -> point.get(i))
                                            .filter(Double::isFinite)
                                            .summaryStatistics()))
                            .toList();
                    return new StableRegion(
                            axes.get(0),
                            axes.get(1),
                            conditions.get(0),
                            IntStream.range(0, ROWS)
                                    .mapToObj(row ->
                                            runs(range, axes.get(0), axes.get(1).at(row, ROWS)))
                                    .toList(),
                            found.isFrozen());
                });
    }

    private static List<Double> scale(Stability.Group group) {
        List<Double> positive = IntStream.rangeClosed(-4 * OCTAVES, 4 * OCTAVES)
                .mapToObj(step -> Math.pow(2, step / 4.0))
                .toList();
        return group.isPositive()
                ? positive
                : Stream.concat(positive.stream(), positive.stream().map(value -> -value))
                        .toList();
    }

    /**
     * Chooses an axis that holds 0 and the region, with some room around it. Where the region has no end, the axis goes
     * up to 2, or twice as far as the other end.
     */
    private static Axis axis(String name, boolean isPositive, DoubleSummaryStatistics reach) {
        double far = Math.pow(2, OCTAVES);
        double finite = DoubleStream.of(reach.getMin(), reach.getMax())
                .map(Math::abs)
                .filter(end -> end < far)
                .max()
                .orElse(0);
        double from = reach.getMin() <= -far ? -Math.max(2, 2 * finite) : Math.min(0, reach.getMin());
        double to = reach.getMax() >= far ? Math.max(2, 2 * finite) : Math.max(0, reach.getMax());
        double room = to > from ? (to - from) / 4 : 1;
        return new Axis(
                name,
                isPositive ? 0 : reach.getMin() <= -far ? from : from - room,
                reach.getMax() >= far ? to : to + room);
    }

    private static List<Integer> runs(Stability.Range range, Axis across, double height) {
        List<Integer> changes = new ArrayList<>();
        for (int column = 0; column <= COLUMNS; column++) {
            boolean isStable = column < COLUMNS && range.roughlyContains(List.of(across.at(column, COLUMNS), height));
            if (isStable == (changes.size() % 2 == 0)) {
                changes.add(column);
            }
        }
        return changes;
    }
}
