package org.lda.engine.checkpoint;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;

/** Writes values in the order in which an {@link Input} reads them. Numbers are big-endian. */
public final class Output {
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
    private final Consumer<ByteBuffer> sink;
    private final Map<Object, Integer> written = new HashMap<>();

    private Output(Consumer<ByteBuffer> sink) {
        this.sink = sink;
    }

    static void to(Consumer<ByteBuffer> sink, Consumer<Output> content) {
        Output out = new Output(sink);
        content.accept(out);
        out.drain();
    }

    public Output integer(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    public Output word(long value) {
        room(Long.BYTES).putLong(value);
        return this;
    }

    public Output flag(boolean value) {
        return integer(value ? 1 : 0);
    }

    public Output bytes(byte[] values) {
        integer(values.length);
        return raw(values);
    }

    /** Writes the bytes without their length in front. */
    Output raw(byte[] values) {
        return pieces(values.length, 1, (from, count) -> buffer.duplicate().put(values, from, count));
    }

    public Output integers(int[] values) {
        return integer(values.length)
                .pieces(
                        values.length,
                        Integer.BYTES,
                        (from, count) -> buffer.asIntBuffer().put(values, from, count));
    }

    public Output integers(Collection<Integer> values) {
        return integers(values.stream().mapToInt(Integer::intValue).toArray());
    }

    public Output words(long[] values) {
        return integer(values.length)
                .pieces(
                        values.length,
                        Long.BYTES,
                        (from, count) -> buffer.asLongBuffer().put(values, from, count));
    }

    public Output name(Enum<?> value) {
        return bytes(value.name().getBytes(StandardCharsets.UTF_8));
    }

    public Output number(BigInteger value) {
        return bytes(value.toByteArray());
    }

    public <T> Output each(Collection<T> values, Consumer<T> writer) {
        integer(values.size());
        values.forEach(writer);
        return this;
    }

    /** Writes a value in full the first time. An equal value is later written only as a reference to that one. */
    public <T> Output once(T value, Consumer<T> writer) {
        Integer earlier = written.putIfAbsent(value, written.size());
        integer(earlier == null ? -1 : earlier);
        if (earlier == null) {
            writer.accept(value);
        }
        return this;
    }

    /** Writes a polynomial as its known factors, so that a stored result is printed just like a fresh one. */
    public Output polynomial(Polynomial value) {
        return each(
                value.knownFactors(),
                factor -> once(factor, own -> {
                    integer(own.variableCount()).integer(own.size());
                    own.forEachTerm((exponents, number) -> integers(exponents).number(number));
                }));
    }

    public Output coefficient(Coefficient value) {
        return polynomial(value.numerator()).polynomial(value.denominator());
    }

    public Output monomial(Monomial value) {
        return once(
                value,
                own -> integer(own.function())
                        .integers(IntStream.range(0, own.shift().size())
                                .map(own.shift()::get)
                                .toArray()));
    }

    public Output linear(LinearPolynomial value) {
        return each(value.terms().entrySet(), term -> monomial(term.getKey()).coefficient(term.getValue()));
    }

    private Output pieces(int length, int width, Input.Piece copy) {
        for (int from = 0, count; from < length; from += count) {
            count = Math.min(length - from, room(width).remaining() / width);
            copy.of(from, count);
            buffer.position(buffer.position() + count * width);
        }
        return this;
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            drain();
        }
        return buffer;
    }

    private void drain() {
        sink.accept(buffer.flip());
        buffer.clear();
    }
}
