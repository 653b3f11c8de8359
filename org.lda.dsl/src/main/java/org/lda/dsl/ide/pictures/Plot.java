package org.lda.dsl.ide.pictures;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lda.dsl.ide.pictures.Drawing.Curve;
import org.lda.dsl.ide.pictures.Drawing.Ink;
import org.lda.dsl.ide.pictures.Drawing.Label;
import org.lda.dsl.ide.pictures.Drawing.Line;
import org.lda.dsl.ide.pictures.Drawing.Shape;
import org.lda.dsl.schemes.StableRegion;

/** A frame with two real axes, and a legend to its right. */
final class Plot {
    static final int WIDTH = StableRegion.COLUMNS;
    static final int HEIGHT = StableRegion.ROWS;

    final List<Shape> shapes = new ArrayList<>();
    final Legend legend = new Legend(shapes, WIDTH + 36, 0);
    private final StableRegion.Axis across;
    private final StableRegion.Axis up;

    Plot(StableRegion.Axis across, StableRegion.Axis up) {
        this.across = across;
        this.up = up;
    }

    /** Chooses about five round numbers on an axis, and gives each its label. */
    static Map<Double, String> ticks(StableRegion.Axis axis) {
        double rough = (axis.to() - axis.from()) / 6;
        BigDecimal unit = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(rough)));
        BigDecimal step = Stream.of(1, 2, 5, 10)
                .map(times -> unit.multiply(BigDecimal.valueOf(times)))
                .filter(each -> each.doubleValue() >= rough)
                .findFirst()
                .orElse(unit);
        Map<Double, String> ticks = new TreeMap<>();
        for (long count = (long) Math.ceil(axis.from() / step.doubleValue());
                count * step.doubleValue() <= axis.to();
                count++) {
            BigDecimal tick = step.multiply(BigDecimal.valueOf(count));
            ticks.put(tick.doubleValue(), tick.stripTrailingZeros().toPlainString());
        }
        return ticks;
    }

    Drawing.Point at(double x, double y) {
        return new Drawing.Point(
                WIDTH * (x - across.from()) / (across.to() - across.from()),
                HEIGHT * (up.to() - y) / (up.to() - up.from()));
    }

    void drawFrame(Map<Double, String> ticksAcross) {
        ticksAcross.forEach((value, text) -> {
            int x = (int) Math.round(at(value, 0).x());
            shapes.add(new Line(x, 0, x, HEIGHT, value == 0 ? Ink.VANISHING : Ink.GRID));
            shapes.add(Label.centred(x, HEIGHT + 13, text));
        });
        ticks(up).forEach((value, text) -> {
            int y = (int) Math.round(at(0, value).y());
            shapes.add(new Line(0, y, WIDTH, y, value == 0 ? Ink.VANISHING : Ink.GRID));
            shapes.add(Label.startingAt(-6 - Lattice.width(text), y, text));
        });
        shapes.add(new Curve(
                List.of(
                        new Drawing.Point(0, 0),
                        new Drawing.Point(0, HEIGHT),
                        new Drawing.Point(WIDTH, HEIGHT),
                        new Drawing.Point(WIDTH, 0),
                        new Drawing.Point(0, 0)),
                Ink.VANISHING,
                1,
                false));
        shapes.add(Label.startingAt(WIDTH + 26, HEIGHT + 13, across.name()));
        shapes.add(Label.startingAt(0, -11, up.name()));
    }

    Drawing finish() {
        return Drawing.around(shapes).framed();
    }
}
