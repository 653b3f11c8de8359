package org.lda.dsl.kira;

import com.google.common.collect.ImmutableSet;
import java.util.List;

/** All integrals of some families within bounds, written as a mapping or as {@code [family, sector, dots, rank]}. */
final class RangeTarget implements Target {
    private final YamlNode range;
    private final KiraFamilies families;
    private final Remarks remarks;
    final List<KiraFamily> topologies;
    final List<YamlNode> sectors;

    RangeTarget(YamlNode range, KiraFamilies families, Remarks remarks) {
        this.range = range;
        this.families = families;
        this.remarks = remarks;
        if (!isOne(range)) {
            throw range.refusal(
                    "A range is written as {topologies: [F], sectors: [7], r: 4, s: 1}, or as [family, sector, dots, rank].");
        }
        List<YamlNode> names =
                range.isMapping() ? range.listAt("topologies") : range.list().subList(0, 1);
        sectors = range.isMapping() ? range.listAt("sectors") : range.list().subList(1, 2);
        topologies = names.isEmpty()
                ? families.all()
                : names.stream().map(name -> families.get(name.text(), name)).toList();
        topologies.forEach(families::use);
    }

    static boolean isOne(YamlNode entry) {
        return entry.isMapping() || (entry.isList() && entry.list().size() == 4);
    }

    @Override
    public String command() {
        String bounds = bounds();
        if (!sectors.isEmpty() && !topologies.stream().allMatch(family -> family.hasTops(sectors))) {
            remarks.add(
                    sectors.get(0)
                            .warning(
                                    "These sectors do not narrow the targets: 'reduce all' takes every sector of its families."));
        }
        List<KiraFamily> others = families.used().stream()
                .filter(family -> !topologies.contains(family))
                .toList();
        if (!others.isEmpty()) {
            remarks.add(range.warning("This range is also taken in " + KiraFamilies.names(others)
                    + ", so that all results have the same masters."));
        }
        return "reduce all with " + bounds + " by " + KiraFamilies.names(families.used()) + ";";
    }

    private String bounds() {
        if (range.isList()) {
            // In this form Kira counts dots, and not the sum of the powers as with 'r'.
            return "dots " + range.list().get(2).number() + ", rank "
                    + range.list().get(3).number();
        }
        remarks.noteIgnoredSettings(range, ImmutableSet.of("topologies", "sectors", "r", "s", "d"));
        return range.optional("d").map(dots -> "dots " + dots.number() + ", ").orElse("") + "rank "
                + range.required("s").number() + ", total "
                + range.required("r").number();
    }
}
