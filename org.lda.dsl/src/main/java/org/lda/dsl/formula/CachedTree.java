package org.lda.dsl.formula;

import com.google.common.primitives.Bytes;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A tree that occurs all over a table, such as a master or a factor of the denominators. It caches its text in the
 * notation that last asked for it. Threads need no lock to fill the cache, since they all compute the same text.
 */
public final class CachedTree implements Tree {
    @SuppressWarnings("ArrayRecordComponent") // It only carries its arrays, and is never compared.
    private record Written(Notation notation, Spelling spelling, byte[] bytes, byte[] asFactor) {}

    private record Checked(Notation notation, String text) {}

    private final Tree tree;
    private @Nullable Written written;
    private @Nullable Checked checked;

    public CachedTree(Tree tree) {
        this.tree = tree;
    }

    public Tree tree() {
        return tree;
    }

    @Override
    public Spelling in(Notation notation) {
        return written(notation).spelling;
    }

    /** Returns the cached array itself, which the caller must not change. */
    byte[] bytes(Notation notation) {
        return written(notation).bytes;
    }

    /** Returns the text with the notation's multiplication sign in front. */
    byte[] bytesAsFactor(Notation notation) {
        return written(notation).asFactor;
    }

    private Written written(Notation notation) {
        Written last = written;
        if (last == null || last.notation != notation) {
            Spelling spelling = tree.in(notation);
            byte[] bytes = new TreeWriter(notation).tree(spelling).characters().toArray();
            last = new Written(
                    notation,
                    new Spelling(
                            spelling.precedence().closed(),
                            out -> out.characters().append(bytes)),
                    bytes,
                    Bytes.concat(notation.times().getBytes(StandardCharsets.UTF_8), bytes));
            written = last;
        }
        return last;
    }

    /**
     * Returns the text of this tree as a formula of its own. The supplier writes and checks it, if it is not cached.
     */
    String alone(Notation notation, Supplier<String> text) {
        Checked last = checked;
        if (last == null || last.notation != notation) {
            last = new Checked(notation, text.get());
            checked = last;
        }
        return last.text;
    }
}
