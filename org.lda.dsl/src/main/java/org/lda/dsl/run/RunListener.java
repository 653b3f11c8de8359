package org.lda.dsl.run;

import java.util.Optional;
import org.lda.dsl.answers.Query;
import org.lda.dsl.lda.Statement;
import org.lda.dsl.text.Diagnostic;

/** Takes what a {@link RunService} finds, and shows it as text, JSON, a script or a message to the editor. */
public interface RunListener {
    /** Takes an error or a warning. A notice of the store or the cluster may come from any thread. */
    void report(Diagnostic diagnostic);

    /** Called before the work on a statement. */
    default void started(Statement statement, Query query) {}

    /** The outcome of an equal query, if the listener still has one. The query is then not computed. */
    default Optional<Outcome> known(Query query) {
        return Optional.empty();
    }

    /** Delivers a result. An exception counts as the failure of this statement. */
    void answered(Statement statement, Outcome outcome);

    /** Called for a statement that was started and has no result. */
    default void failed(Statement statement, Diagnostic error) {
        report(error);
    }

    /** Asked after each statement. A listener whose output is spoilt, or no longer wanted, ends the run here. */
    default boolean goesOn() {
        return true;
    }

    /** Called after the last statement, unless the run ended early. Returns whether all results have reached their destination. */
    default boolean finish() {
        return true;
    }
}
