package org.lda.dsl.run;

import java.util.Optional;
import java.util.function.Supplier;
import org.lda.dsl.answers.Unanswerable;
import org.lda.dsl.cluster.ClusterException;
import org.lda.dsl.formula.Misprint;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.Range;
import org.lda.engine.LimitExceededException;
import org.lda.engine.quotient.VanishingPattern;

/** Turns whatever ends a computation early into a diagnostic at its command. */
public final class Failures {
    private Failures() {}

    /** Does the work, and returns what stopped it, if anything did. */
    public static Optional<Diagnostic> of(SourceFile file, Range command, Runnable work) {
        return of(file, () -> command, work);
    }

    /** The same for work that passes through several statements. The place is asked for only after a failure. */
    public static Optional<Diagnostic> of(SourceFile file, Supplier<Range> place, Runnable work) {
        String code = Codes.LIMIT;
        String message;
        try {
            work.run();
            return Optional.empty();
        } catch (LimitExceededException exceeded) {
            message = String.valueOf(exceeded.getMessage());
        } catch (TimeLimitException late) {
            message = late.getMessage() + " " + LimitAdvice.advice(file, place.get());
        } catch (OutOfMemoryError exhausted) {
            message = "The computation reached the memory limit of "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB. " + LimitAdvice.advice(file, place.get());
        } catch (ClusterException unusable) {
            code = Codes.CLUSTER;
            message = String.valueOf(unusable.getMessage());
        } catch (Unanswerable refusal) {
            code = refusal.code();
            message = String.valueOf(refusal.getMessage());
        } catch (VanishingPattern.NotConesException shapeless) {
            code = Codes.UNSUPPORTED;
            message = String.valueOf(shapeless.getMessage());
        } catch (RuntimeException | StackOverflowError defect) {
            code = Codes.INTERNAL;
            message = internal(defect);
        }
        return Optional.of(file.lines().diagnostic(true, code, message, place.get()));
    }

    public static String internal(Throwable defect) {
        StackTraceElement[] trace = defect.getStackTrace();
        return "LDA has a defect; please report it with this file. "
                + (defect instanceof Misprint ? defect.getMessage() : defect)
                + (trace.length == 0 ? "" : " in " + trace[0]);
    }
}
