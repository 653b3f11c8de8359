package org.lda.dsl.ide.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lda.dsl.answers.Query;
import org.lda.dsl.ide.results.Shown.State;
import org.lda.dsl.lda.Command;
import org.lda.dsl.lda.Model;
import org.lda.dsl.lda.Statement;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.program.Program;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Range;

/**
 * The results of one document through its edits. A result is filed under the meaning of its command, so it is current
 * exactly while some command means that: comments and layout change nothing, and undo revives it.
 */
public final class ResultBook {
    /** How many results are kept beyond one for each statement. */
    private static final int SPARE = 64;

    private final Map<Query, Result> results = new LinkedHashMap<>(SPARE, 0.75f, true);
    private final Map<Query, String> failures = new HashMap<>();
    private final Set<Query> running = new HashSet<>();

    /** What each statement showed last, by its heading, to go on showing as stale. */
    private final Map<String, Result> latest = new HashMap<>();

    private List<String> previousHeadings = List.of();

    public synchronized void start(Query query) {
        failures.remove(query);
        running.add(query);
    }

    public synchronized void finish(Query query, Result result) {
        running.remove(query);
        // The first result's time includes the basis, so it is kept in favour of one that only found the basis again.
        // But an old listing may name a table that the worker has lost.
        results.merge(query, result, (old, fresh) -> fresh.isReused() && fresh.listing() == null ? old : fresh);
    }

    public synchronized void fail(Query query, String message) {
        running.remove(query);
        failures.put(query, message);
    }

    /** Marks a query as no longer running, because the run will not reach it. */
    public synchronized void abandon(Query query) {
        running.remove(query);
    }

    /** What to show in the document's present text. */
    public synchronized List<Shown> show(SourceFile file) {
        List<Statement> statements = statements(file)
                .filter(statement -> statement instanceof Command || statement instanceof SystemDeclaration)
                .toList();
        List<String> headings = statements.stream().map(ResultBook::heading).toList();
        followEditedStatements(headings);
        List<Shown> shown = new ArrayList<>();
        for (int i = 0; i < statements.size(); i++) {
            show(statements.get(i), headings.get(i)).ifPresent(shown::add);
        }
        if (!file.hasSyntaxErrors()) {
            latest.keySet().retainAll(new HashSet<>(headings));
            while (results.size() > statements.size() + SPARE) {
                results.remove(results.keySet().iterator().next());
            }
        }
        return shown;
    }

    /** The parser may give up at a syntax error, but the commands behind it can still be run, and need a place for their results. */
    private Stream<Statement> statements(SourceFile file) {
        List<Statement> parsed = file.model().getStatements();
        int end = parsed.isEmpty()
                ? 0
                : Syntax.range(parsed.get(parsed.size() - 1)).end();
        boolean hasEntries = !(results.isEmpty() && failures.isEmpty() && running.isEmpty());
        if (!hasEntries || !file.hasSyntaxErrors() || file.text().indexOf(';', end) < 0) {
            return parsed.stream();
        }
        return Stream.concat(
                parsed.stream(),
                file.soundPart().file().model().getStatements().stream()
                        .filter(statement -> Syntax.range(statement).start() >= end));
    }

    private Optional<Shown> show(Statement statement, String heading) {
        Optional<Query> query = Program.of((Model) statement.eContainer()).query(statement);
        Optional<Result> current = query.map(results::get);
        current.ifPresent(result -> latest.put(heading, result));
        Optional<Result> result = Optional.ofNullable(latest.get(heading));
        Range range = Syntax.range(statement);
        boolean isCommand = statement instanceof Command;
        Optional<String> failure = query.map(failures::get).filter(message -> isCommand);
        State state;
        if (current.isPresent()) {
            state = State.CURRENT;
        } else if (isCommand && query.filter(running::contains).isPresent()) {
            state = State.RUNNING;
        } else if (failure.isPresent()) {
            state = State.FAILED;
        } else if (result.isPresent()) {
            state = State.STALE;
        } else {
            return Optional.empty();
        }
        return Optional.of(
                new Shown(heading, range, isCommand ? range.end() : range.start(), state, result, failure.orElse("")));
    }

    /** A statement whose own text was edited is the one that stands where the old text stood. */
    private void followEditedStatements(List<String> headings) {
        if (headings.size() == previousHeadings.size()) {
            for (int i = 0; i < headings.size(); i++) {
                Result result = latest.get(previousHeadings.get(i));
                if (result != null
                        && !latest.containsKey(headings.get(i))
                        && !headings.contains(previousHeadings.get(i))) {
                    latest.put(headings.get(i), result);
                }
            }
        }
        previousHeadings = headings;
    }

    private static String heading(Statement statement) {
        return statement instanceof SystemDeclaration system ? Models.title(system) : Syntax.text(statement);
    }
}
