package org.lda.engine.checkpoint;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/**
 * Computes the SHA-256 of a sequence of numbers. An array goes in with its length, so that sequences cannot be
 * confused.
 */
public final class Digest {
    static final int BYTES = 32;

    private final MessageDigest digest;
    private final ByteBuffer buffer;

    private Digest(MessageDigest digest, int capacity) {
        this.digest = digest;
        buffer = ByteBuffer.allocate(capacity);
    }

    public Digest() {
        buffer = ByteBuffer.allocate(4096);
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

    /** Adds the numbers in 32 bits each instead of 64, which is faster for long arrays. */
    public Digest addCompactly(int[] numbers) {
        add(numbers.length);
        for (int from = 0; from < numbers.length; from += buffer.capacity() / Integer.BYTES) {
            drain();
            int count = Math.min(numbers.length - from, buffer.capacity() / Integer.BYTES);
            buffer.asIntBuffer().put(numbers, from, count);
            buffer.position(count * Integer.BYTES);
        }
        drain();
        return this;
    }

    public Digest add(BigInteger number) {
        return add(ByteBuffer.wrap(number.toByteArray()));
    }

    public Digest add(ByteBuffer bytes) {
        return add(bytes.remaining()).append(bytes);
    }

    /** Adds the bytes without their length in front. */
    Digest append(ByteBuffer bytes) {
        drain();
        digest.update(bytes.duplicate());
        return this;
    }

    /** Returns an independent digest with the same input so far, so that a common prefix is hashed only once. */
    public Digest copy() {
        drain();
        try {
            return new Digest((MessageDigest) digest.clone(), 256);
        } catch (CloneNotSupportedException impossible) {
            throw new IllegalStateException(impossible);
        }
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
