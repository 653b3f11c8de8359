package org.lda.dsl.readback;

import com.google.common.base.Suppliers;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;

/** Evaluates the texts of formulas in one dialect, at one point. It may be used from several threads. */
public final class Reader {
    /**
     * What a name in a text stands for: a name of the user's, or else one of the program's own functions.
     *
     * @param exponent a further name of the user's, if the word stands for the first to that power
     */
    public record Word(String name, boolean isUsers, Optional<String> exponent) {
        public Word(String name, boolean isUsers) {
            this(name, isUsers, Optional.empty());
        }
    }

    /** This many zero bytes must follow a text. They end every scan, even one that reads eight bytes at a time. */
    public static final int PADDING = Long.BYTES;

    /** Every process has a point of its own, so a fault that one misses by chance is not missed again. */
    private static final long SEED = new SplittableRandom().nextLong();

    private static final Supplier<Point> PLAIN = Suppliers.memoize(() -> Point.draw(SEED, false));
    private static final Supplier<Point> WITH_COORDINATES = Suppliers.memoize(() -> Point.draw(SEED, true));

    private final Dialect dialect;
    private final Function<String, Word> words;
    private final Point point;

    public Reader(Dialect dialect, Function<String, Word> words) {
        this(dialect, words, (dialect == Dialect.LDA || dialect == Dialect.LATEX ? PLAIN : WITH_COORDINATES).get());
    }

    public Reader(Dialect dialect, Function<String, Word> words, Point point) {
        this.dialect = dialect;
        this.words = words;
        this.point = point;
    }

    public Point point() {
        return point;
    }

    /**
     * Evaluates a text in UTF-8, which the padding must follow. Throws {@link UnreadableException} if it is no formula.
     */
    public long valueOf(byte[] text, int length) {
        return dialect == Dialect.LATEX
                ? valueOf(new String(text, 0, length, StandardCharsets.UTF_8))
                : evaluated(text, length, dialect);
    }

    public long valueOf(String text) {
        boolean isLatex = dialect == Dialect.LATEX;
        byte[] bytes = ((isLatex ? new LatexReader(text).plain() : text) + "\0".repeat(PADDING))
                .getBytes(StandardCharsets.UTF_8);
        return evaluated(bytes, bytes.length - PADDING, isLatex ? Dialect.LDA : dialect);
    }

    private long evaluated(byte[] text, int length, Dialect syntax) {
        return new Evaluator(new Tokens(text, length, syntax), syntax, words, point, length).whole();
    }
}
