package org.lda.dsl.ide.worker;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.ide.fixes.Fix;
import org.lda.dsl.ide.results.Result;

/** Receives the worker's result for one statement, which a quick fix has asked for. */
public final class SingleResult implements Worker.Listener {
    private final Consumer<String> progress;
    private final BooleanSupplier isCancelled;
    private @Nullable Result result;
    private String failure = "";

    public SingleResult(Consumer<String> progress, BooleanSupplier isCancelled) {
        this.progress = progress;
        this.isCancelled = isCancelled;
    }

    /**
     * The result, once the run is over. If there is none, the fix is declined, with the reason why the run stopped or
     * failed.
     */
    public Result answer(Optional<String> stop) {
        if (result == null) {
            throw new Fix.Declined(stop.orElse(failure));
        }
        return result;
    }

    @Override
    public void progress(int statement, String message) {
        progress.accept(message);
    }

    @Override
    public void result(int statement, Result answer) {
        result = answer;
    }

    @Override
    public void failure(int statement, String message) {
        failure = message;
    }

    @Override
    public boolean isCancelled() {
        return isCancelled.getAsBoolean();
    }
}
