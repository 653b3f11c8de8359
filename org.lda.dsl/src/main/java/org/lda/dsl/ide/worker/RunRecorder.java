package org.lda.dsl.ide.worker;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lda.dsl.answers.Query;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.ide.results.ResultBook;
import org.lda.dsl.ide.results.RunPlan;

/** Follows the worker's run of a plan, and enters each result into the document's book as soon as it is there. */
public final class RunRecorder implements Worker.Listener {
    /** The editor's side of a run. */
    public interface Watcher {
        void progress(String message);

        /** The book has a new entry. */
        void answered();

        boolean isCancelled();
    }

    private final ResultBook book;
    private final Watcher watcher;
    private final Map<Integer, Query> unanswered;

    /** Marks the plan's queries as running. */
    public RunRecorder(RunPlan plan, ResultBook book, Watcher watcher) {
        this.book = book;
        this.watcher = watcher;
        unanswered = new LinkedHashMap<>(plan.queries());
        unanswered.values().forEach(book::start);
    }

    public List<Integer> statements() {
        return List.copyOf(unanswered.keySet());
    }

    /**
     * Records that the run was stopped. The command under way fails with the reason, and the later ones were never
     * reached.
     */
    public void stop(String reason) {
        String message = reason;
        for (int statement : statements()) {
            failure(statement, message);
            message = "Not run: an earlier command was stopped.";
        }
    }

    /** Marks the queries that have no answer as no longer running. */
    public void abandon() {
        unanswered.values().forEach(book::abandon);
    }

    @Override
    public void progress(int statement, String message) {
        watcher.progress(message);
    }

    @Override
    public void result(int statement, Result result) {
        book.finish(Objects.requireNonNull(unanswered.remove(statement)), result);
        watcher.answered();
    }

    @Override
    public void failure(int statement, String message) {
        book.fail(Objects.requireNonNull(unanswered.remove(statement)), message);
        watcher.answered();
    }

    @Override
    public boolean isCancelled() {
        return watcher.isCancelled();
    }
}
