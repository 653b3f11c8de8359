package org.lda.dsl.ide.pictures;

import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.dsl.families.Diagram;
import org.lda.dsl.families.SectorMap;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.schemes.AmplificationCurves;
import org.lda.dsl.schemes.SchemeStencil;
import org.lda.dsl.schemes.StableRegion;
import org.lda.dsl.systems.bases.Staircase;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Shift;

/**
 * A picture that belongs to a result.
 *
 * @param ring is present if the picture shows a plane of that ring's monomials, which the user can choose
 * @param start the plane that is shown first
 */
public record Picture(String label, Optional<DifferenceRing> ring, Slice start, Function<Slice, Drawing> drawer) {
    /** The user chooses a stencil from a list, which is of no use beyond this length. */
    private static final int MOST_STENCILS = 500;

    /** Laying out more diagrams at once would hold up the editor. */
    private static final int DIAGRAMS_ON_SHEET = 24;

    /** Returns all the pictures of a result, grouped under the titles of their kinds. No list is empty. */
    public static Map<String, List<Picture>> of(Result result) {
        Map<String, List<Picture>> kinds = new LinkedHashMap<>();
        kinds.put("Staircase", staircases(result));
        kinds.put(
                "Amplification",
                result.figures(AmplificationCurves.class).stream()
                        .map(curves -> whole("", () -> AmplificationPicture.of(curves)))
                        .toList());
        kinds.put(
                "Stable region",
                result.figures(StableRegion.class).stream()
                        .map(region -> whole("", () -> RegionPicture.of(region)))
                        .toList());
        kinds.put(
                "Stencil",
                Stream.concat(
                                stencils(result).stream(),
                                result.figures(SchemeStencil.class).stream()
                                        .map(stencil -> whole(stencil.name(), () -> GridPicture.of(stencil))))
                        .toList());
        kinds.put(
                "Sectors",
                result.figures(SectorMap.class).stream()
                        .map(map -> whole(map.ring().functions().get(map.family()), () -> SectorPicture.of(map)))
                        .toList());
        kinds.put("Diagrams", diagrams(result.figures(Diagram.class)));
        kinds.values().removeIf(List::isEmpty);
        return kinds;
    }

    /** Draws the picture in the slice that is shown first. */
    public Drawing drawing() {
        return drawer.apply(start);
    }

    /** Makes a picture that has no slices to choose from. */
    private static Picture whole(String label, Supplier<Drawing> drawer) {
        return new Picture(
                label, Optional.empty(), Slice.through(new Monomial(0, Shift.none(0))), slice -> drawer.get());
    }

    private static List<Picture> staircases(Result result) {
        Staircase staircase = result.staircase();
        if (staircase == null) {
            return List.of();
        }
        int function = staircase.cones().stream()
                .map(cone -> cone.leader().function())
                .findFirst()
                .orElse(0);
        Slice start = Slice.through(new Monomial(function, staircase.ring().noShift()));
        return List.of(
                new Picture("", Optional.of(staircase.ring()), start, slice -> StaircasePicture.of(staircase, slice)));
    }

    /** Makes a picture for each equation, labelled by its leading monomial. */
    private static List<Picture> stencils(Result result) {
        Staircase staircase = result.staircase();
        if (staircase == null) {
            return List.of();
        }
        DifferenceRing ring = staircase.ring();
        Printer printer = Printer.plain(ring, Ranking.standard(ring));
        return result.stencils().stream()
                .limit(MOST_STENCILS)
                .map(stencil -> {
                    Monomial leader = stencil.weights().get(0).monomial();
                    return new Picture(
                            printer.monomial(leader).text(),
                            Optional.of(ring),
                            Slice.through(leader),
                            slice -> StencilPicture.of(ring, stencil, slice));
                })
                .toList();
    }

    /** Makes sheets with several diagrams each, and then a picture of each diagram alone. */
    private static List<Picture> diagrams(List<Diagram> all) {
        List<List<Diagram>> sheets = all.size() > 1 ? Lists.partition(all, DIAGRAMS_ON_SHEET) : List.of();
        return Stream.concat(
                        IntStream.range(0, sheets.size())
                                .mapToObj(i -> whole(
                                        sheets.size() == 1 ? "all" : "sheet " + (i + 1),
                                        () -> DiagramPicture.of(sheets.get(i)))),
                        all.stream().map(diagram -> whole(diagram.title(), () -> DiagramPicture.of(List.of(diagram)))))
                .toList();
    }
}
