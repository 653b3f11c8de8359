package org.lda.engine.checkpoint;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The folder in which reconstructions keep their probes, so that a killed run can resume. It may also have a {@link
 * Store} for finished results.
 */
public final class Checkpoints {
    /** Use this to keep nothing on disk. */
    public static final Checkpoints NONE = new Checkpoints(Optional.empty(), Duration.ZERO, notice -> {}, Store.NONE);

    private static final Duration WORTH_KEEPING = Duration.ofMillis(100);

    private final Optional<Path> root;
    private final Duration interval;
    private final Consumer<String> notices;
    private final Store store;
    private final Set<Path> used = ConcurrentHashMap.newKeySet();

    private Checkpoints(Optional<Path> root, Duration interval, Consumer<String> notices, Store store) {
        this.store = store;
        this.root = root;
        this.interval = interval;
        this.notices = notices;
    }

    /**
     * Keeps checkpoints in a folder. They are saved at intervals, so short work writes nothing. The notices are
     * sentences for the user.
     */
    public static Checkpoints in(Path folder, Duration interval, Consumer<String> notices) {
        return new Checkpoints(Optional.of(folder), interval, notices, Store.NONE);
    }

    /** Returns these checkpoints with a store for finished results, which takes at most this many bytes. */
    public Checkpoints keepingResults(long limit) {
        Duration least = Collections.min(List.of(interval, WORTH_KEEPING));
        return new Checkpoints(
                root,
                interval,
                notices,
                root.map(folder -> new Store(folder.resolve(Store.FOLDER), limit, least, notices))
                        .orElse(Store.NONE));
    }

    public Store store() {
        return store;
    }

    /**
     * Removes the checkpoints used since the last call, unless another run needs them. Call it once their results are
     * delivered.
     */
    public void discard() {
        used.forEach(Checkpoint::deleteUnlessInUse);
        used.clear();
    }

    /** Opens the checkpoint of a computation, which is identified by a fingerprint of what it computes. */
    public Checkpoint open(byte[] identity) {
        if (root.isEmpty()) {
            return Checkpoint.NONE;
        }

        return adopt(new Checkpoint(
                root.get().resolve(HexFormat.of().formatHex(identity, 0, 12)),
                identity,
                Segment.VERSION,
                interval,
                notices));
    }

    /**
     * Lists all checkpoints of format 1. LDA no longer records the traces that their fingerprints were taken from, so
     * the caller must try each.
     */
    public Stream<Checkpoint> ofFormat1() {
        return root.stream()
                .flatMap(all -> Checkpoint.files(all).stream().sorted())
                .flatMap(folder -> Checkpoint.files(folder).stream()
                        .flatMap(file -> Segment.fingerprintOfFormat1(file).stream())
                        .filter(identity -> folder.endsWith(HexFormat.of().formatHex(identity, 0, 12)))
                        .limit(1)
                        .map(identity -> new Checkpoint(folder, identity, 1, interval, notices)));
    }

    public boolean holdsFormat1() {
        return root.stream()
                .flatMap(all -> Checkpoint.files(all).stream())
                .flatMap(folder -> Checkpoint.files(folder).stream())
                .anyMatch(file -> Segment.fingerprintOfFormat1(file).isPresent());
    }

    /** Claims a checkpoint for this run, so that {@link #discard} removes it at the end. */
    public Checkpoint adopt(Checkpoint checkpoint) {
        checkpoint.claimStored();
        used.add(checkpoint.folder);
        return checkpoint;
    }
}
