package org.lda.dsl.families;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lda.dsl.answers.Figure;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.feynman.reduction.Reduction;
import org.lda.engine.feynman.sectors.Sectors;

/**
 * The sectors of one family that are not zero, and its masters, both simplest first.
 *
 * @param family its position among the ring's functions
 * @param sectorCounts the {@link Family#sectorCounts family's}
 */
public record SectorMap(
        DifferenceRing ring,
        int family,
        List<Integer> sectorCounts,
        List<Reduction.Sector> sectors,
        List<Monomial> masters)
        implements Figure {
    public static Map<Integer, List<Monomial>> bySector(List<Monomial> masters) {
        return masters.stream().collect(Collectors.groupingBy(Sectors::of, LinkedHashMap::new, Collectors.toList()));
    }
}
