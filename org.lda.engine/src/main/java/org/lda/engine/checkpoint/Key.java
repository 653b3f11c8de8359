package org.lda.engine.checkpoint;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The name of a stored value: its kind, and a digest of everything that determines the value. */
public final class Key {
    /** Raise it with any change that alters a stored value, such as the correction of a wrong result. */
    private static final int REVISION = 1;

    final String kind;
    private final Supplier<byte[]> source;
    private byte @Nullable [] digest;

    private Key(String kind, Supplier<byte[]> source) {
        this.kind = kind;
        this.source = source;
    }

    /**
     * Makes a key. Its content is hashed only when the key is first used, so it costs nothing while the store is off.
     */
    public static Key of(String kind, Consumer<Output> content) {
        return new Key(kind, () -> {
            Digest sum = new Digest().add(REVISION).add(ByteBuffer.wrap(kind.getBytes(StandardCharsets.UTF_8)));
            Output.to(sum::append, content);
            return sum.finish();
        });
    }

    /** Derives the key of a value that depends on everything that this key covers, and on some more. */
    public Key then(String otherKind, Consumer<Output> more) {
        return of(otherKind, out -> more.accept(out.raw(digest())));
    }

    public void writeTo(Output out) {
        out.raw(digest());
    }

    public static Key read(String kind, Input in) {
        byte[] digest = in.raw(Digest.BYTES);
        return new Key(kind, () -> digest);
    }

    synchronized byte[] digest() {
        if (digest == null) {
            digest = source.get();
        }
        return digest;
    }
}
