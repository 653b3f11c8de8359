package org.lda.dsl.ide.results;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lda.dsl.answers.Query;
import org.lda.dsl.lda.Command;
import org.lda.dsl.lda.Statement;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.program.Program;
import org.lda.dsl.source.SoundPart;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.Sources;

/**
 * What a run in an editor computes: commands, each followed by the masters of its system, which cost little once the
 * basis is there.
 *
 * @param queries in order, under the position of their statement in the sound part of the file
 * @param obstacle the first error that keeps one of the chosen commands out of the plan
 */
public record RunPlan(Sources sources, Map<Integer, Query> queries, Optional<Diagnostic> obstacle) {
    public static RunPlan wholeFile(SourceFile file) {
        SoundPart part = file.soundPart();
        return of(part, part.commands(), part.broken());
    }

    /** The command at the caret or on its line; in a system, all the commands on it. */
    public static RunPlan atCaret(SourceFile file, int caret) {
        SoundPart part = file.soundPart();
        List<Statement> statements = part.file().model().getStatements();
        List<SoundPart.Broken> broken = part.broken().stream()
                .filter(text -> file.lines().spansLineOf(text.range(), caret))
                .toList();
        Statement chosen = statements.stream()
                .filter(statement -> Syntax.range(statement).touches(caret))
                .findFirst()
                .or(() -> statements.stream()
                        .filter(statement ->
                                broken.isEmpty() && file.lines().spansLineOf(Syntax.range(statement), caret))
                        .reduce((earlier, later) -> later))
                .orElse(null);
        return of(
                part,
                part.commands().stream()
                        .filter(command -> command.equals(chosen)
                                || Models.systems(command).contains(chosen))
                        .toList(),
                chosen == null ? broken : List.of());
    }

    private static RunPlan of(SoundPart part, List<Command> commands, List<SoundPart.Broken> broken) {
        List<Statement> statements = part.file().model().getStatements();
        Program program = part.file().program();
        Map<Integer, Query> queries = new LinkedHashMap<>();
        for (Command command : commands) {
            if (part.obstacle(command).isEmpty()) {
                Query query = program.query(command).orElseThrow();
                queries.put(statements.indexOf(command), query);
                SystemDeclaration system = Models.systemAt(command);
                if (system != null && query.findsMasters()) {
                    program.query(system).ifPresent(masters -> queries.put(statements.indexOf(system), masters));
                }
            }
        }
        Optional<Diagnostic> obstacle = Stream.concat(
                        broken.stream().map(SoundPart.Broken::error),
                        commands.stream().flatMap(command -> part.obstacle(command).stream()))
                .min(Comparator.comparingInt(error -> error.range().start()));
        return new RunPlan(part.sources(), queries, obstacle);
    }

    /** What to tell the user if an error keeps anything from being run. */
    public Optional<String> complaint() {
        return obstacle.map(error -> "The file has an error on line " + error.line()
                + (queries.isEmpty()
                        ? ", so nothing was run. "
                        : ", so only the commands that no error affects are run. ")
                + error.message());
    }
}
