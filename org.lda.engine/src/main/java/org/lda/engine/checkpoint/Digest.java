package org.lda.engine.checkpoint;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** SHA-256 of a sequence of numbers. */
public final class Digest {
    static final int BYTES = 32;

    private final MessageDigest digest;
    private final ByteBuffer buffer = ByteBuffer.allocate(4096);

    public Digest() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    public Digest add(long number) {
        if (!buffer.hasRemaining()) {
            drain();
        }
        buffer.putLong(number);
        return this;
    }

    public Digest add(int[] numbers) {
        add(numbers.length);
        for (int number : numbers) {
            add(number);
        }
        return this;
    }

    public Digest add(BigInteger number) {
        return add(ByteBuffer.wrap(number.toByteArray()));
    }

    Digest add(ByteBuffer bytes) {
        add(bytes.remaining());
        drain();
        digest.update(bytes.duplicate());
        return this;
    }

    public byte[] finish() {
        drain();
        return digest.digest();
    }

    private void drain() {
        digest.update(buffer.flip());
        buffer.clear();
    }
}
