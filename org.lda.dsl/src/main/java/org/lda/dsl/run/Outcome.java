package org.lda.dsl.run;

import java.util.List;
import java.util.Optional;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Query;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.Range;
import org.lda.engine.involutive.Statistics;

/**
 * A query with its answer.
 *
 * @param isExact false if the answer was reconstructed, and confirmed only at random points
 * @param seconds the engine's wall time, without reading and printing
 * @param statistics of the completion, if this query needed a new one
 * @param isReused whether no basis had to be computed, so that the time includes none
 * @param stored the kinds of what came from the store
 */
public record Outcome(
        Query query,
        Answer answer,
        boolean isExact,
        double seconds,
        Optional<Statistics> statistics,
        boolean isReused,
        List<String> stored) {
    /** The answer's warnings, at its command. */
    public List<Diagnostic> warnings(SourceFile file, Range command) {
        return answer.warnings().stream()
                .map(warning -> file.lines().diagnostic(false, warning.code(), warning.message(), command))
                .toList();
    }
}
