package org.lda.dsl.ide.hints;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.lda.dsl.families.SectorMap;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.ide.results.Shown;
import org.lda.dsl.lda.Statement;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Range;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Monomial;

/** Finds where a system's masters occur in its equations and in the commands on it. Only current results count. */
public final class MasterMarks {
    private record Masters(DifferenceRing ring, Predicate<Monomial> contain) {}

    private MasterMarks() {}

    public static List<Range> of(SourceFile file, List<Shown> shown, List<Range> leadingTerms) {
        Map<Range, Masters> bySystem = new HashMap<>();
        for (Shown each : shown) {
            each.result()
                    .filter(result -> each.state() == Shown.State.CURRENT)
                    .flatMap(MasterMarks::masters)
                    .ifPresent(masters -> bySystem.put(each.statement(), masters));
        }
        List<Range> marks = new ArrayList<>();
        for (Statement statement : file.model().getStatements()) {
            SystemDeclaration system = bySystem.isEmpty() ? null : Models.systemAt(statement);
            Masters masters = system == null ? null : bySystem.get(Syntax.range(system));
            if (masters != null) {
                Terms.in(statement, masters.ring()).forEach((range, monomial) -> {
                    if (masters.contain().test(monomial)) {
                        marks.add(range);
                    }
                });
            }
        }
        // In an equation that is read shifted, the leading term may be written as a master.
        marks.removeAll(new HashSet<>(leadingTerms));
        return marks;
    }

    private static Optional<Masters> masters(Result result) {
        return Optional.ofNullable(result.staircase())
                .map(staircase -> new Masters(staircase.ring(), staircase::isMaster))
                .or(() -> result.figures(SectorMap.class).stream()
                        .findFirst()
                        .map(map -> new Masters(map.ring(), map.masters()::contains)));
    }
}
