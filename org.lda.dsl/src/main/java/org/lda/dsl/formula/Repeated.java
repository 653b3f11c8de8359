package org.lda.dsl.formula;

import com.google.common.primitives.Bytes;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A tree that occurs all over a table, such as a master or a factor of the denominators. It keeps its characters in the
 * notation that last asked for them. Threads may race for that, since they all find the same.
 */
public final class Repeated implements Tree {
    @SuppressWarnings("ArrayRecordComponent") // It only carries its arrays, and is never compared.
    private record Written(Notation notation, Spelling spelling, byte[] bytes, byte[] asFactor) {}

    private record Checked(Notation notation, String text) {}

    private final Tree tree;
    private @Nullable Written written;
    private @Nullable Checked checked;

    public Repeated(Tree tree) {
        this.tree = tree;
    }

    public Tree tree() {
        return tree;
    }

    @Override
    public Spelling in(Notation notation) {
        return written(notation).spelling;
    }

    /** Not a copy. */
    byte[] bytes(Notation notation) {
        return written(notation).bytes;
    }

    /** Behind the sign of a product. */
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
                            spelling.level().closed(), out -> out.characters().append(bytes)),
                    bytes,
                    Bytes.concat(notation.times().getBytes(StandardCharsets.UTF_8), bytes));
            written = last;
        }
        return last;
    }

    /** Its text as a formula by itself, which the supplier writes and checks. */
    String alone(Notation notation, Supplier<String> text) {
        Checked last = checked;
        if (last == null || last.notation != notation) {
            last = new Checked(notation, text.get());
            checked = last;
        }
        return last.text;
    }
}
