package org.lda.engine.checkpoint;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The finished probes of one computation, in a folder of segments. A failure of the disk costs time, not the run. */
final class Checkpoint {
    /** In values. */
    private static final int FULL_SEGMENT = 4 << 20;

    private final Path folder;
    private final byte[] fingerprint;
    private final Duration interval;
    private final Consumer<String> notices;
    private final Map<ByteBuffer, Path> stored = new HashMap<>();
    private final Map<ByteBuffer, long[]> unsaved = new LinkedHashMap<>();

    /** Probes are asked for in about the order in which they were saved, so one segment in memory will do. */
    private Map<ByteBuffer, LongBuffer> loaded = Map.of();

    private long unsavedValues;
    private long savedAt = System.nanoTime();
    private boolean isWritable = true;
    private boolean hasResumed;

    Checkpoint(Path folder, byte[] fingerprint, Duration interval, Consumer<String> notices) {
        this.folder = folder;
        this.fingerprint = fingerprint;
        this.interval = interval;
        this.notices = notices;
        for (Path file : files(folder)) {
            if (file.toString().endsWith(Segment.ENDING)) {
                read(file).keySet().forEach(question -> stored.put(question, file));
            }
        }
    }

    synchronized Optional<LongBuffer> find(ByteBuffer question) {
        Path file = stored.get(question);
        if (file != null && !loaded.containsKey(question)) {
            loaded = read(file);
        }
        Optional<LongBuffer> values = Optional.ofNullable(loaded.get(question)).map(LongBuffer::duplicate);
        if (values.isPresent() && !hasResumed) {
            hasResumed = true;
            notices.accept("Resuming from the checkpoint in " + folder + ".");
        }
        return values;
    }

    synchronized void add(ByteBuffer question, long[] values) {
        if (isWritable) {
            unsaved.put(question, values);
            unsavedValues += values.length;
            if (unsavedValues >= FULL_SEGMENT || System.nanoTime() - savedAt >= interval.toNanos()) {
                save();
            }
        }
    }

    synchronized void save() {
        try {
            if (!unsaved.isEmpty()) {
                Segment.write(folder, fingerprint, unsaved);
            }
        } catch (IOException failure) {
            isWritable = false;
            notices.accept("The run goes on without a checkpoint, since " + folder + " cannot be written.");
        }
        unsaved.clear();
        unsavedValues = 0;
        savedAt = System.nanoTime();
    }

    /** Removes only what a checkpoint writes. */
    static void delete(Path folder) {
        for (Path file : files(folder)) {
            if (file.toString().endsWith(Segment.ENDING) || file.toString().endsWith(".draft")) {
                file.toFile().delete();
            }
        }
        folder.toFile().delete();
    }

    static List<Path> files(Path folder) {
        return Stream.ofNullable(folder.toFile().listFiles())
                .flatMap(Arrays::stream)
                .map(File::toPath)
                .toList();
    }

    private Map<ByteBuffer, LongBuffer> read(Path file) {
        try {
            return Segment.read(file, fingerprint);
        } catch (IOException | Segment.UnusableException failure) {
            String reason = failure instanceof IOException ? "cannot be read" : failure.getMessage();
            notices.accept("The checkpoint file " + file + " is not used: it " + reason + ".");
            stored.values().removeIf(file::equals);
            return Map.of();
        }
    }
}
