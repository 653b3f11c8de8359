package org.lda.engine.checkpoint;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Shift;

/** Reads what an {@link Output} wrote. */
public final class Input {
    interface Piece {
        void of(int from, int count);
    }

    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).flip();
    private final FileChannel file;
    private final List<@Nullable Object> read = new ArrayList<>();
    private long left;

    /** Reads at most this many bytes, from the file's current position on. */
    Input(FileChannel file, long length) {
        this.file = file;
        left = length;
    }

    boolean hasMore() {
        return left > 0 || buffer.hasRemaining();
    }

    public int integer() {
        return holding(Integer.BYTES).getInt();
    }

    public long word() {
        return holding(Long.BYTES).getLong();
    }

    public boolean flag() {
        return integer() != 0;
    }

    public byte[] bytes() {
        return raw(integer());
    }

    byte[] raw(int length) {
        byte[] values = new byte[length];
        pieces(length, 1, (from, count) -> buffer.duplicate().get(values, from, count));
        return values;
    }

    public int[] integers() {
        int[] values = new int[integer()];
        pieces(
                values.length,
                Integer.BYTES,
                (from, count) -> buffer.asIntBuffer().get(values, from, count));
        return values;
    }

    public List<Integer> integerList() {
        return Arrays.stream(integers()).boxed().toList();
    }

    public long[] words() {
        long[] values = new long[integer()];
        pieces(values.length, Long.BYTES, (from, count) -> buffer.asLongBuffer().get(values, from, count));
        return values;
    }

    public <E extends Enum<E>> E name(Class<E> kind) {
        return Enum.valueOf(kind, new String(bytes(), StandardCharsets.UTF_8));
    }

    public BigInteger number() {
        return new BigInteger(bytes());
    }

    public <T> List<T> list(Supplier<T> reader) {
        List<T> values = new ArrayList<>();
        each(() -> values.add(reader.get()));
        return Collections.unmodifiableList(values);
    }

    public void each(Runnable reader) {
        for (int count = integer(); count > 0; count--) {
            reader.run();
        }
    }

    public <T> T once(Class<T> kind, Supplier<T> reader) {
        int place = integer();
        if (place < 0) {
            place = read.size();
            read.add(null);
            read.set(place, reader.get());
        }
        return kind.cast(Objects.requireNonNull(read.get(place)));
    }

    public Polynomial polynomial() {
        return Polynomial.product(list(() -> once(Polynomial.class, () -> {
            int variables = integer();
            int[][] exponents = new int[integer()][];
            BigInteger[] numbers = new BigInteger[exponents.length];
            for (int term = 0; term < exponents.length; term++) {
                exponents[term] = integers();
                numbers[term] = number();
            }
            return Polynomial.of(variables, exponents, numbers);
        })));
    }

    public Coefficient coefficient() {
        return Coefficient.ofCoprime(polynomial(), polynomial());
    }

    public Monomial monomial() {
        return once(Monomial.class, () -> new Monomial(integer(), Shift.of(integers())));
    }

    public LinearPolynomial linear() {
        Map<Monomial, Coefficient> terms = new HashMap<>();
        each(() -> terms.put(monomial(), coefficient()));
        return new LinearPolynomial(terms);
    }

    private void pieces(int length, int width, Piece copy) {
        for (int from = 0, count; from < length; from += count) {
            count = Math.min(length - from, holding(width).remaining() / width);
            copy.of(from, count);
            buffer.position(buffer.position() + count * width);
        }
    }

    private ByteBuffer holding(int bytes) {
        try {
            while (buffer.remaining() < bytes) {
                buffer.compact().limit((int) Math.min(buffer.capacity(), buffer.position() + left));
                int count = file.read(buffer);
                if (count <= 0) {
                    throw new EOFException();
                }
                left -= count;
                buffer.flip();
            }
            return buffer;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
