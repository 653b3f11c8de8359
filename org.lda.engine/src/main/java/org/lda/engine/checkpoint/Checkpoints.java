package org.lda.engine.checkpoint;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lda.engine.reconstruction.BlackBox;

/** Where reconstructions keep their finished probes, so that a run that was killed can resume. */
public final class Checkpoints {
    /** Keeps nothing. */
    public static final Checkpoints NONE = new Checkpoints(Optional.empty(), Duration.ZERO, notice -> {});

    private final Optional<Path> root;
    private final Duration interval;
    private final Consumer<String> notices;
    private final Set<Path> used = ConcurrentHashMap.newKeySet();

    private Checkpoints(Optional<Path> root, Duration interval, Consumer<String> notices) {
        this.root = root;
        this.interval = interval;
        this.notices = notices;
    }

    /** Saves at intervals, so short work writes nothing. The notices are sentences for the user. */
    public static Checkpoints in(Path folder, Duration interval, Consumer<String> notices) {
        return new Checkpoints(Optional.of(folder), interval, notices);
    }

    /** Removes those that have been used since the last call, whose results are now delivered. */
    public void discard() {
        used.forEach(Checkpoint::delete);
        used.clear();
    }

    /** Runs work on a black box that remembers its answers. The fingerprint identifies what the box computes. */
    public <T> T using(BlackBox box, Supplier<byte[]> fingerprint, Function<BlackBox, T> work) {
        if (root.isEmpty()) {
            return work.apply(box);
        }
        long start = System.nanoTime();
        byte[] identity = fingerprint.get();
        Path folder = root.get().resolve(HexFormat.of().formatHex(identity, 0, 12));
        used.add(folder);
        Checkpoint checkpoint = new Checkpoint(folder, identity, interval, notices);
        try {
            return work.apply(new SavedProbes(box, checkpoint));
        } finally {
            // A later command may still be killed, and a cancelled one may be run again.
            if (System.nanoTime() - start >= interval.toNanos()) {
                checkpoint.save();
            }
        }
    }
}
