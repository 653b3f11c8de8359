package org.lda.dsl.ide.pictures;

import java.util.List;
import org.lda.dsl.ide.pictures.Drawing.Box;
import org.lda.dsl.ide.pictures.Drawing.Ink;
import org.lda.dsl.schemes.StableRegion;

/** Draws the stable region in the plane of two parameters. */
public final class RegionPicture {
    private RegionPicture() {}

    public static Drawing of(StableRegion region) {
        Plot plot = new Plot(region.across(), region.up());
        List<List<Integer>> rows = region.runs();
        for (int row = 0; row < rows.size(); row++) {
            for (int i = 0; i < rows.get(row).size(); i += 2) {
                int start = rows.get(row).get(i);
                plot.shapes.add(new Box(
                        start, Plot.HEIGHT - row - 1, rows.get(row).get(i + 1) - start, 1, Ink.STABLE, Ink.STABLE));
            }
        }
        plot.drawFrame(Plot.ticks(region.across()));
        plot.shapes.add(new Box(
                plot.legend.x - 7,
                plot.legend.add(region.isFrozen() ? "stable with frozen coefficients:" : "stable:") - 7,
                14,
                14,
                Ink.STABLE,
                Ink.GREEN));
        plot.legend.add(region.condition());
        if (rows.stream().allMatch(List::isEmpty)) {
            plot.legend.add("The region is too thin to show.");
        }
        return plot.finish();
    }
}
