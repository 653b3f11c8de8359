package org.lda.dsl.kira;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lda.dsl.families.IntegralList;
import org.lda.dsl.text.Lines;
import org.lda.dsl.text.NamedFiles;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.involutive.Monitor;

/**
 * Translates Kira's list of preferred masters into {@code prefer} clauses. For Kira the list is only an ordering, but
 * {@code prefer} takes independent integrals, so those that cannot be masters are skipped here.
 */
final class PreferredMasters {
    private static final int LONGEST_ENUMERATION = 300;

    private record Candidate(KiraFamily family, IntegralList.Item item) {
        String written() {
            return item.written(family.name);
        }
    }

    private final YamlNode file;
    private final KiraFamilies families;
    private final Remarks remarks;
    private final List<Candidate> candidates = new ArrayList<>();

    PreferredMasters(YamlNode file, NamedFiles files, KiraFamilies families, Remarks remarks) {
        this.file = file;
        this.families = families;
        this.remarks = remarks;
        List<KiraFamily> used = families.used();
        for (IntegralList.Item item : file.integrals(files)) {
            String place = file.text() + ", line " + item.line() + ": ";
            if (!item.isNamed() && used.size() > 1) {
                throw file.refusal(place + "Say which family this integral is of.");
            }
            KiraFamily family = item.isNamed() ? families.get(item.family(), file) : used.get(0);
            if (item.powers().length != family.size()) {
                throw file.refusal(place + family.name + " takes " + family.size()
                        + " powers, one for each propagator, not " + item.powers().length + ".");
            }
            candidates.add(new Candidate(family, item));
        }
    }

    void assign(Monitor monitor) {
        skip(
                candidates.stream()
                        .filter(candidate -> !candidate.family.hasSectorOf(candidate.item.powers()))
                        .toList(),
                "outside the top sectors");
        List<KiraFamily> used = families.used();
        List<Candidate> reduced = candidates.stream()
                .filter(candidate -> used.contains(candidate.family))
                .toList();
        if (!reduced.isEmpty()) {
            List<Monomial> integrals = reduced.stream()
                    .map(candidate -> new Monomial(used.indexOf(candidate.family), Shift.of(candidate.item.powers())))
                    .toList();
            skip(
                    new TrialReduction(used, file, monitor)
                            .dependent(integrals).stream().map(reduced::get).toList(),
                    "zero, or combinations of earlier ones");
        }
        for (KiraFamily family : families.all()) {
            family.prefer(candidates.stream()
                    .filter(candidate -> candidate.family.equals(family))
                    .map(Candidate::written)
                    .toList());
        }
    }

    private void skip(List<Candidate> skipped, String reason) {
        if (!skipped.isEmpty()) {
            candidates.removeAll(skipped);
            String names = skipped.stream().map(Candidate::written).collect(Collectors.joining(", "));
            remarks.add(file.warning("These preferred masters are skipped, since they are " + reason + ": "
                    + Lines.abridged(names, LONGEST_ENUMERATION) + "."));
        }
    }
}
