package org.lda.dsl.ide.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lda.dsl.answers.Query;
import org.lda.dsl.lda.Command;
import org.lda.dsl.lda.Statement;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Sources;

/**
 * What a Run computes: commands, each followed by the masters of its system, which cost little once the basis is there.
 *
 * @param queries in order, by the position of their statement in the file
 */
public record RunPlan(Sources sources, Map<Integer, Query> queries) {
    /** The file must have no errors. */
    public static RunPlan wholeFile(SourceFile file) {
        return of(file, Models.statements(file.model(), Command.class));
    }

    /** The command at the caret or on its line; in a system, all the commands on it. The file must have no errors. */
    public static RunPlan atCaret(SourceFile file, int caret) {
        List<Statement> statements = file.model().getStatements();
        Statement chosen = statements.stream()
                .filter(statement -> Syntax.range(statement).touches(caret))
                .findFirst()
                .or(() -> statements.stream()
                        .filter(statement -> file.lines().spansLineOf(Syntax.range(statement), caret))
                        .reduce((earlier, later) -> later))
                .orElse(null);
        return of(
                file,
                Models.statements(file.model(), Command.class).stream()
                        .filter(command -> command.equals(chosen)
                                || Models.systems(command).contains(chosen))
                        .toList());
    }

    private static RunPlan of(SourceFile file, List<Command> commands) {
        List<Statement> statements = file.model().getStatements();
        Map<Integer, Query> queries = new LinkedHashMap<>();
        for (Command command : commands) {
            queries.put(
                    statements.indexOf(command), file.program().query(command).orElseThrow());
            SystemDeclaration system = Models.systemAt(command);
            if (system != null && file.program().query(command).orElseThrow().findsMasters()) {
                file.program().query(system).ifPresent(masters -> queries.put(statements.indexOf(system), masters));
            }
        }
        return new RunPlan(file.sources(), queries);
    }
}
