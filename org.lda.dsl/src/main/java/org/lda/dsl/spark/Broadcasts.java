package org.lda.dsl.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.spark.broadcast.Broadcast;

/** The shared values that the workers hold. Spark itself frees one only when the driver happens to collect it as garbage. */
final class Broadcasts {
    /** A reconstruction alternates between its trace and the data of one prime, and the trace should travel only once. */
    private static final int MOST_IDLE = 2;

    private record Held(Object key, Broadcast<byte[]> broadcast) {}

    private final Driver driver;

    /** The one that was used longest ago comes first. */
    private final List<Held> idle = new ArrayList<>();

    Broadcasts(Driver driver) {
        this.driver = driver;
    }

    /** Sends the value, unless the workers still have it under its key, and keeps it there while the work lasts. */
    void during(Object key, Serializable value, Consumer<Broadcast<byte[]>> work) {
        Held held = take(key).orElseGet(() -> new Held(key, driver.broadcast(Messages.pack(value))));
        try {
            work.accept(held.broadcast);
        } finally {
            putBack(held);
        }
    }

    private synchronized Optional<Held> take(Object key) {
        Optional<Held> found =
                idle.stream().filter(held -> held.key.equals(key)).findFirst();
        found.ifPresent(idle::remove);
        return found;
    }

    private synchronized void putBack(Held held) {
        idle.add(held);
        if (idle.size() > MOST_IDLE) {
            driver.destroy(idle.remove(0).broadcast);
        }
    }
}
