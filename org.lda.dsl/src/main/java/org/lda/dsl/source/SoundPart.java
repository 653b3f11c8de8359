package org.lda.dsl.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lda.dsl.lda.Command;
import org.lda.dsl.lda.Declaration;
import org.lda.dsl.lda.Statement;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.Range;
import org.lda.dsl.text.Sources;

/**
 * What can be run of a file, whether or not the file has errors. A statement is held back if it has an error, if a
 * syntax error may have cut it short, if its name is declared twice, or if it uses a statement that is held back.
 */
public final class SoundPart {
    /** Text that could not be parsed, with its first error. */
    public record Broken(Range range, Diagnostic error, boolean mayHoldCommands) {}

    private final SourceFile whole;
    private final SourceFile file;
    private final List<Broken> broken;
    private final List<Diagnostic> diagnostics;
    private final Map<Statement, Diagnostic> obstacles = new LinkedHashMap<>();
    private final Map<Command, String> labels = new HashMap<>();

    SoundPart(SourceFile whole) {
        SyntaxDamage damage = new SyntaxDamage(whole);
        this.whole = whole;
        this.file = damage.remainder();
        this.broken = damage.broken();
        this.diagnostics = whole.hasErrors() ? findObstacles(damage) : whole.diagnostics();
        for (Command command : commands()) {
            int start = Syntax.range(command).start();
            boolean isCounted = broken.stream().noneMatch(text -> text.mayHoldCommands && text.range.start() < start);
            labels.put(command, isCounted ? String.valueOf(labels.size() + 1) : place(start));
        }
    }

    private String place(int offset) {
        Diagnostic at = file.lines().diagnostic(false, "", "", new Range(offset, offset));
        return "At" + at.line() + "x" + at.column();
    }

    /** Returns the diagnostics that a run should show. */
    private List<Diagnostic> findObstacles(SyntaxDamage damage) {
        Dependencies dependencies = new Dependencies(file.model());
        List<Diagnostic> shown = new ArrayList<>(damage.errors());
        if (!broken.isEmpty()) {
            holdBackDamaged(damage, dependencies);
        }
        // What is said of a statement that misses a broken one is only an echo of the syntax error.
        file.diagnostics().stream()
                .filter(diagnostic -> broken.isEmpty()
                        || (!diagnostic.code().equals(Codes.UNUSED)
                                && dependencies
                                        .holding(diagnostic)
                                        .filter(statement -> !obstacles.containsKey(statement))
                                        .isPresent()))
                .forEach(shown::add);
        shown.sort(Comparator.comparingInt(diagnostic -> diagnostic.range().start()));
        for (Diagnostic error : file.diagnostics()) {
            if (error.isError()) {
                faulty(error, dependencies).forEach(statement -> dependencies.spread(statement, error, obstacles));
            }
        }
        // Only the first thousand unknown names have a diagnostic, and a query may be missing for an error elsewhere.
        Diagnostic first =
                shown.stream().filter(Diagnostic::isError).findFirst().orElseThrow();
        dependencies.withUnknownNames().forEach(statement -> dependencies.spread(statement, first, obstacles));
        commands().stream()
                .filter(command -> file.program().query(command).isEmpty())
                .forEach(command -> obstacles.putIfAbsent(command, first));
        return List.copyOf(shown);
    }

    private void holdBackDamaged(SyntaxDamage damage, Dependencies dependencies) {
        for (Statement statement : file.model().getStatements()) {
            damage.of(statement).ifPresent(error -> dependencies.spread(statement, error, obstacles));
        }
        for (Diagnostic unknown : file.diagnostics()) {
            if (unknown.code().equals(Codes.UNKNOWN_NAME)) {
                damage.ofName(unknown.range().in(file.text()))
                        .ifPresent(error -> faulty(unknown, dependencies)
                                .forEach(statement -> dependencies.spread(statement, error, obstacles)));
            }
        }
    }

    /** The statements that an error is about. One that lies in no statement could be about any. */
    private List<Statement> faulty(Diagnostic error, Dependencies dependencies) {
        List<Statement> all = file.model().getStatements();
        Optional<Statement> holder = dependencies.holding(error);
        if (holder.isPresent()
                && holder.get() instanceof Declaration second
                && error.code().equals(Codes.DUPLICATE)
                && error.range().in(file.text()).equals(second.getName())) {
            // References lead to the first declaration of a name, but the user may mean either.
            return all.stream()
                    .filter(other -> other instanceof Declaration first
                            && first.getName().equals(second.getName()))
                    .toList();
        }
        return holder.map(List::of).orElse(all);
    }

    /** The file without the statements that have syntax errors. All others keep their places in the text. */
    public SourceFile file() {
        return file;
    }

    /** All that another process needs to find the same sound part. */
    public Sources sources() {
        return whole.sources();
    }

    /** The file's diagnostics, and also those that a syntax error in another statement hides from a plain check. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public List<Broken> broken() {
        return broken;
    }

    /** The commands that could be parsed, those that are held back included. */
    public List<Command> commands() {
        return Models.statements(file.model(), Command.class);
    }

    /** The error that holds a statement back. A command without one has a query. */
    public Optional<Diagnostic> obstacle(Statement statement) {
        return Optional.ofNullable(obstacles.get(statement));
    }

    /**
     * What follows "result" in the name of a command's result: its position from 1. Nobody knows how many commands a broken
     * text was meant to hold, so a command behind one goes by its line and column, as in "At5x1", and never takes the name
     * of another.
     */
    public String label(Command command) {
        return Objects.requireNonNull(labels.get(command));
    }
}
