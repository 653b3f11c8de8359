package org.lda.dsl.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.answers.Query;
import org.lda.dsl.lda.Command;
import org.lda.dsl.lda.Statement;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.run.Deadline;
import org.lda.dsl.run.Failures;
import org.lda.dsl.run.Input;
import org.lda.dsl.run.Outcome;
import org.lda.dsl.run.RunListener;
import org.lda.dsl.run.RunService;
import org.lda.dsl.text.AtomicFile;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.Range;

/**
 * One export: it collects the results of a run, and then writes the script. A statement that has an error, fails, or
 * cannot be said in the target's language is left out, and the script says so at its top.
 */
public final class Export implements RunListener {
    /** The side of the command line or the editor. */
    public interface Client {
        /** Takes an error or a warning, perhaps from another thread. */
        void report(Diagnostic diagnostic);

        /** Called before a statement is computed, and again before it is written. */
        void workingOn(Statement statement);

        /** Writes the pieces of the script in order, and returns whether that has succeeded. */
        boolean deliver(List<String> pieces, boolean isComplete);
    }

    private final Input input;
    private final Target target;
    private final Deadline deadline;
    private final Client client;
    private final Map<Statement, Outcome> outcomes = new LinkedHashMap<>();
    private final Map<Statement, Diagnostic> failures = new HashMap<>();
    private Optional<Diagnostic> firstFailure = Optional.empty();
    private volatile @Nullable Statement current;
    private boolean isDelivering;
    private boolean isDelivered;

    private Export(Input input, Target target, Deadline deadline, Client client) {
        this.input = input;
        this.target = target;
        this.deadline = deadline;
        this.client = client;
    }

    /** Returns the first error that arose while it ran. If errors leave nothing worth writing, nothing is delivered. */
    public static Optional<Diagnostic> run(
            RunService service, Input input, Target target, Deadline deadline, Client client) {
        Export export = new Export(input, target, deadline, client);
        List<Command> commands = target.takesResults() ? input.part().commands() : List.of();
        return service.run(input, commands, deadline, export).failure().or(() -> export.firstFailure);
    }

    /** Where an incomplete script goes. It never replaces a file, which may be complete, but goes beside it. */
    public static Path placeOfIncomplete(Path wanted) {
        return AtomicFile.wouldReplace(wanted)
                ? wanted.resolveSibling(
                        String.valueOf(wanted.getFileName()).replaceFirst("(?<=.)(\\.[^.]*)?$", ".incomplete$1"))
                : wanted;
    }

    /** What to tell the user of an incomplete script. Both paths are null for standard output. */
    public static String incompleteNotice(@Nullable Path wanted, @Nullable Path written) {
        return "The export is incomplete; its first lines say what is left out."
                + (Objects.equals(wanted, written)
                        ? ""
                        : " So " + wanted + " is unchanged, and the export is in " + written + ".");
    }

    @Override
    public void report(Diagnostic diagnostic) {
        client.report(diagnostic);
    }

    @Override
    public void started(Statement statement, Query query) {
        client.workingOn(statement);
    }

    @Override
    public void answered(Statement statement, Outcome outcome) {
        outcomes.put(statement, outcome);
    }

    @Override
    public void failed(Statement statement, Diagnostic error) {
        failures.put(statement, error);
        client.report(error);
    }

    /** A script's head depends on all its formulas, so after a failure it is written anew, without that statement. */
    @Override
    public boolean finish() {
        while (isWorthWriting()) {
            Optional<Diagnostic> failure = Failures.of(input.part().file(), this::place, this::write);
            if (failure.isEmpty()) {
                return isDelivered && firstFailure.isEmpty();
            }
            firstFailure = firstFailure.or(() -> failure);
            client.report(failure.get());
            Statement blamed = current;
            if (blamed == null || isDelivering || deadline.hasPassed() || failures.put(blamed, failure.get()) != null) {
                break;
            }
        }
        return false;
    }

    private Range place() {
        Statement statement = current;
        return statement == null ? new Range(0, 0) : Syntax.range(statement);
    }

    private void write() {
        current = null;
        try (Script script = new Script()) {
            ExportContext context = new ExportContext(
                    input.part(),
                    this::isIncluded,
                    outcomes,
                    omissions(),
                    statement -> {
                        current = statement;
                        client.workingOn(statement);
                    },
                    script);
            List<String> pieces = deadline.await(() -> target.write(context));
            isDelivering = true;
            isDelivered = client.deliver(pieces, isComplete());
        }
    }

    private boolean isComplete() {
        return !input.hasErrors() && failures.isEmpty();
    }

    private boolean isWorthWriting() {
        Class<? extends Statement> content = target.takesResults() ? Command.class : SystemDeclaration.class;
        return isComplete()
                || Models.statements(input.part().file().model(), content).stream()
                        .anyMatch(this::isIncluded);
    }

    private boolean isIncluded(Statement statement) {
        return cause(statement).isEmpty();
    }

    private Optional<Diagnostic> cause(Statement statement) {
        return input.part().obstacle(statement).or(() -> Optional.ofNullable(failures.get(statement)));
    }

    /** A sentence for each statement that is left out, in the order of the text. */
    private List<String> omissions() {
        SortedMap<Integer, Diagnostic> causes = new TreeMap<>();
        input.part().broken().forEach(text -> causes.put(text.range().start(), text.error()));
        for (Statement statement : input.part().file().model().getStatements()) {
            cause(statement)
                    .ifPresent(error -> causes.put(Syntax.range(statement).start(), error));
        }
        List<String> sentences = new ArrayList<>();
        causes.forEach((start, error) -> {
            int line = input.part().file().lines().lineOf(start);
            sentences.add("The statement on line " + line + " is left out"
                    + (error.line() == line ? "" : ", because of line " + error.line()) + ": "
                    + Names.escaped(error.message()).replaceAll("\\p{Cntrl}", " "));
        });
        return sentences;
    }
}
