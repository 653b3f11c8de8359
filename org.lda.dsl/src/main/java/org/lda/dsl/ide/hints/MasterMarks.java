package org.lda.dsl.ide.hints;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.lda.dsl.commands.Staircase;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.ide.results.Shown;
import org.lda.dsl.lda.Statement;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.scoping.Models;
import org.lda.dsl.source.Range;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.source.Syntax;

/** Where a system's masters stand in its equations and in the commands on it. Only current results count. */
public final class MasterMarks {
    private MasterMarks() {}

    public static List<Range> of(SourceFile file, List<Shown> shown, List<Range> leadingTerms) {
        Map<Range, Staircase> staircases = new HashMap<>();
        for (Shown each : shown) {
            each.result()
                    .filter(result -> each.state() == Shown.State.CURRENT)
                    .map(Result::staircase)
                    .ifPresent(staircase -> staircases.put(each.statement(), staircase));
        }
        List<Range> marks = new ArrayList<>();
        for (Statement statement : file.model().getStatements()) {
            SystemDeclaration system = staircases.isEmpty() ? null : Models.systemAt(statement);
            Staircase staircase = system == null ? null : staircases.get(Syntax.range(system));
            if (staircase != null) {
                Terms.in(statement, staircase.ring()).forEach((range, monomial) -> {
                    if (staircase.isMaster(monomial)) {
                        marks.add(range);
                    }
                });
            }
        }
        // In an equation that is read shifted, the leading term may be written as a master.
        marks.removeAll(new HashSet<>(leadingTerms));
        return marks;
    }
}
