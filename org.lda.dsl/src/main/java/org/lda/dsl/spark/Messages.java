package org.lda.dsl.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Serialises objects into messages. Spark carries only these bytes, so it does not matter which classes its loaders
 * see.
 */
final class Messages {
    /** A message is closed once it has so many bytes, which keeps it well below Spark's default limit for a message. */
    private static final int FULL = 32 << 20;

    private Messages() {}

    /** Makes and packs items from the first on, until there are so many or the message is full. */
    static byte[] fill(int count, IntFunction<?> items) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            for (int position = 0; position < count && bytes.size() < FULL; position++) {
                out.writeBoolean(true);
                out.writeObject(items.apply(position));
            }
            out.writeBoolean(false);
        } catch (IOException defect) {
            throw new UncheckedIOException(defect);
        }
        return bytes.toByteArray();
    }

    static List<Object> items(byte[] message) {
        List<Object> items = new ArrayList<>();
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(message))) {
            while (in.readBoolean()) {
                items.add(in.readObject());
            }
        } catch (IOException | ClassNotFoundException defect) {
            throw new IllegalStateException(defect);
        }
        return items;
    }

    static byte[] pack(Object value) {
        return fill(1, position -> value);
    }

    static Object unpack(byte[] message) {
        return items(message).get(0);
    }
}
