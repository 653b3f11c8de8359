package org.lda.dsl.run.report;

import java.io.PrintWriter;
import org.lda.dsl.formula.Misprint;

/**
 * Holds back the text of one result, so that a misprint in a late row withholds the whole. A large table cannot be held:
 * its rows go out as they are checked, and a misprint cuts it short.
 */
final class HeldOutput {
    private static final int MOST_CHARACTERS = 1 << 22;

    private final PrintWriter out;
    private final StringBuilder held = new StringBuilder();
    private boolean isReleased;
    private boolean isMisprinted;

    HeldOutput(PrintWriter out) {
        this.out = out;
    }

    /** Does the writing, and lets its text out, also if a limit has stopped it. */
    void write(Runnable writing) {
        try {
            writing.run();
        } catch (Misprint misprint) {
            isMisprinted = true;
            throw misprint;
        } finally {
            if (!isMisprinted) {
                release();
            }
            out.flush();
        }
    }

    void print(String text) {
        if (held.length() + (long) text.length() > MOST_CHARACTERS) {
            release();
        }
        if (isReleased) {
            out.print(text);
        } else {
            held.append(text);
        }
    }

    void println(String text) {
        print(text + System.lineSeparator());
    }

    /** Whether any of the text has gone out. */
    boolean isReleased() {
        return isReleased;
    }

    /** Whether a misprint was found too late to withhold the result. */
    boolean isSpoilt() {
        return isMisprinted && isReleased;
    }

    private void release() {
        out.append(held);
        held.setLength(0);
        isReleased = true;
    }
}
