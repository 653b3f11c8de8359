package org.lda.dsl.ide.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.dsl.ide.pictures.Drawing.Curve;
import org.lda.dsl.ide.pictures.Drawing.Ink;
import org.lda.dsl.schemes.AmplificationCurves;
import org.lda.dsl.schemes.StableRegion;

/** Plots the moduli of the amplification factors against the wave number, dashed for unstable parameters. */
public final class AmplificationPicture {
    private static final List<Ink> STABLE = List.of(Ink.MASTER, Ink.GREEN, Ink.PURPLE);
    private static final List<Ink> UNSTABLE = List.of(Ink.WARNING, Ink.LEADING, Ink.VANISHING);

    /** Curves are cut off here, so that what happens near 1 stays visible. */
    private static final double HIGHEST = 3;

    private AmplificationPicture() {}

    public static Drawing of(AmplificationCurves figure) {
        double top = 1.08
                * Math.max(
                        1.1,
                        Math.min(
                                HIGHEST,
                                figure.curves().stream()
                                        .flatMap(each -> each.moduli().stream())
                                        .flatMap(List::stream)
                                        .max(Double::compare)
                                        .orElse(1.0)));
        Plot plot = new Plot(
                new StableRegion.Axis("wave number " + figure.waveNumber(), 0, figure.last()),
                new StableRegion.Axis(
                        figure.others().isEmpty() ? "|g|" : "largest |g| over " + String.join(", ", figure.others()),
                        0,
                        top));
        plot.drawFrame(IntStream.rangeClosed(0, 4)
                .boxed()
                .collect(Collectors.toMap(
                        quarter -> quarter * figure.last() / 4.0,
                        quarter -> ofPi(new BigFraction(quarter * figure.last(), 4)),
                        (a, b) -> a,
                        TreeMap::new)));
        plot.shapes.add(new Curve(List.of(plot.at(0, 1), plot.at(figure.last(), 1)), Ink.TEXT, 1, false));
        int[] used = new int[2];
        for (AmplificationCurves.Curves setting : figure.curves()) {
            List<Ink> inks = setting.isStable() ? STABLE : UNSTABLE;
            Ink ink = inks.get(used[setting.isStable() ? 0 : 1]++ % inks.size());
            for (List<Double> moduli : setting.moduli()) {
                pieces(moduli, top, figure.last(), plot)
                        .forEach(piece -> plot.shapes.add(new Curve(piece, ink, 2, !setting.isStable())));
            }
            int y = plot.legend.add((setting.setting().isEmpty() ? "" : setting.setting() + ": ")
                    + (setting.isStable() ? "stable" : "not stable"));
            plot.shapes.add(new Curve(
                    List.of(new Drawing.Point(plot.legend.x - 10, y), new Drawing.Point(plot.legend.x + 10, y)),
                    ink,
                    2,
                    !setting.isStable()));
        }
        if (figure.isFrozen()) {
            plot.legend.add("with frozen coefficients");
        }
        return plot.finish();
    }

    /**
     * Cuts a curve into the pieces that lie within the frame. A curve that is above it throughout is drawn along its
     * edge.
     */
    private static List<List<Drawing.Point>> pieces(List<Double> moduli, double top, int last, Plot plot) {
        List<List<Drawing.Point>> pieces = new ArrayList<>();
        boolean isAbove = moduli.stream().allMatch(modulus -> modulus > top);
        boolean wasDrawn = false;
        IntFunction<Drawing.Point> point =
                i -> plot.at((double) last * i / (moduli.size() - 1), Math.min(top, moduli.get(i)));
        for (int i = 1; i < moduli.size(); i++) {
            boolean isDrawn = isAbove || Math.min(moduli.get(i - 1), moduli.get(i)) <= top;
            if (isDrawn && !wasDrawn) {
                pieces.add(new ArrayList<>(List.of(point.apply(i - 1))));
            }
            if (isDrawn) {
                pieces.get(pieces.size() - 1).add(point.apply(i));
            }
            wasDrawn = isDrawn;
        }
        return pieces;
    }

    private static String ofPi(BigFraction share) {
        return share.equals(BigFraction.ZERO)
                ? "0"
                : (share.getNumeratorAsInt() == 1 ? "" : share.getNumerator()) + "π"
                        + (share.getDenominatorAsInt() == 1 ? "" : "/" + share.getDenominator());
    }
}
