package org.lda.engine.checkpoint;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The finished probes of one computation, kept in a folder of {@link Segment} files. Each record of values is filed
 * under its question, which is a digest of the prime, points and functions that were asked for. If the disk fails, the
 * run goes on without it.
 */
public final class Checkpoint {
    /** A checkpoint that finds nothing and saves nothing. */
    public static final Checkpoint NONE = new Checkpoint();
    /** A segment is full when it holds this many values, which is 16 MB. */
    private static final int FULL_SEGMENT = 2 << 20;

    private static final Pattern DRAFT = Pattern.compile("([0-9]{1,18})-.*" + Pattern.quote(ChecksummedFile.DRAFT));

    final Path folder;
    private final byte[] fingerprint;
    private final int version;
    private final Duration interval;
    private final Consumer<String> notices;
    private final Map<ByteBuffer, Path> stored = new ConcurrentHashMap<>();
    /** The number of values in each stored record. */
    private final Map<ByteBuffer, Integer> lengths = new HashMap<>();

    private final Map<ByteBuffer, long[]> unsaved = new LinkedHashMap<>();
    /**
     * Caches the last two segments read. That is enough, since probes are asked for in about the order of their saving.
     */
    private final Deque<Map<ByteBuffer, LongBuffer>> loaded = new ArrayDeque<>();

    private final long startedAt = System.nanoTime();
    private long savedAt = startedAt;
    private final AtomicLong unsavedValues = new AtomicLong();
    private volatile boolean isWritable;
    private boolean hasResumed;
    private @Nullable FolderLock claim;

    private Checkpoint() {
        folder = Path.of("");
        fingerprint = new byte[0];
        version = Segment.VERSION;
        interval = Duration.ZERO;
        notices = notice -> {};
    }

    Checkpoint(Path folder, byte[] fingerprint, int version, Duration interval, Consumer<String> notices) {
        this.folder = folder;
        this.fingerprint = fingerprint;
        this.version = version;
        this.interval = interval;
        this.notices = notices;
        isWritable = true;
        for (Path file : files(folder)) {
            if (file.toString().endsWith(Segment.ENDING)) {
                read(file).forEach((question, values) -> {
                    stored.put(question, file);
                    lengths.put(question, values.limit());
                });
            }
        }
    }

    /** Keeps other runs from removing the probes that this one has found. */
    synchronized void claimStored() {
        try {
            if (!stored.isEmpty()) {
                claim();
            }
        } catch (IOException readOnly) {
            // The probes can still be read, and a failure to save new ones has its own notice.
        }
    }

    private void claim() throws IOException {
        if (claim == null) {
            claim = FolderLock.on(folder);
        }
        claim.renew();
    }

    /** Returns the questions whose stored records have exactly this many values. */
    public Set<ByteBuffer> questionsOfLength(int values) {
        return lengths.keySet().stream()
                .filter(question -> Objects.equals(lengths.get(question), values))
                .collect(Collectors.toSet());
    }

    public Optional<LongBuffer> find(Supplier<ByteBuffer> question) {
        return stored.isEmpty() ? Optional.empty() : load(question.get());
    }

    private synchronized Optional<LongBuffer> load(ByteBuffer question) {
        Path file = stored.get(question);
        if (file != null && loaded.stream().noneMatch(segment -> segment.containsKey(question))) {
            if (loaded.size() > 1) {
                loaded.removeFirst();
            }
            loaded.add(read(file));
        }
        Optional<LongBuffer> values = loaded.stream()
                .flatMap(segment -> Stream.ofNullable(segment.get(question)))
                .findFirst()
                .map(LongBuffer::duplicate);
        if (values.isPresent() && !hasResumed) {
            hasResumed = true;
            notices.accept("Resuming from the checkpoint in " + folder + "."
                    + (version < Segment.VERSION
                            ? " It has format " + version
                                    + ", so the run goes on by that format's slower method. To start afresh, remove the folder."
                            : ""));
        }
        return values;
    }

    /**
     * Adds a record, to be saved when the interval is over. Nothing is written during the first interval, so that short
     * runs leave no files; records beyond one segment are then dropped, to bound the memory.
     */
    public void add(Supplier<ByteBuffer> question, long[] values) {
        if (isWritable && (unsavedValues.get() < FULL_SEGMENT || isDue(startedAt))) {
            keep(question.get(), values);
        }
    }

    private synchronized void keep(ByteBuffer question, long[] values) {
        unsaved.put(question, values);
        unsavedValues.addAndGet(values.length);
        if (isDue(unsavedValues.get() >= FULL_SEGMENT ? startedAt : savedAt)) {
            save();
        }
    }

    /**
     * Saves what is left. Call it however the work ends: a stopped run may be started again, and even a successful one
     * may still be killed in a later command.
     */
    public synchronized void close() {
        if (isWritable && isDue(startedAt)) {
            save();
        }
        if (claim != null) {
            claim.endComputing();
        }
    }

    private boolean isDue(long since) {
        return System.nanoTime() - since >= interval.toNanos();
    }

    private void save() {
        try {
            if (!unsaved.isEmpty() && isWritable) {
                claim();
                Segment.write(folder, fingerprint, version, unsaved);
            }
        } catch (IOException failure) {
            isWritable = false;
            notices.accept("The run goes on without a checkpoint, since " + folder + " cannot be written.");
        }
        unsaved.clear();
        unsavedValues.set(0);
        savedAt = System.nanoTime();
    }

    /**
     * Removes the checkpoint of a finished run. If other runs still work on the same computation, the last of them does
     * it.
     */
    static void deleteUnlessInUse(Path folder) {
        if (FolderLock.clear(folder) && files(folder).stream().noneMatch(Checkpoint::isBeingWritten)) {
            delete(folder);
        }
    }

    /**
     * Recognises a running process of an earlier release. Those take no locks, but a draft's name starts with its
     * process id.
     */
    private static boolean isBeingWritten(Path file) {
        Matcher draft = DRAFT.matcher(String.valueOf(file.getFileName()));
        return draft.matches()
                && ProcessHandle.of(Long.parseLong(draft.group(1))).isPresent()
                && !Inventory.isAbandoned(file);
    }

    /** Removes the folder, but leaves any file in it that LDA has not written. */
    static void delete(Path folder) {
        FolderLock.clear(folder);
        for (Path file : files(folder)) {
            if (file.toString().endsWith(Segment.ENDING) || file.toString().endsWith(ChecksummedFile.DRAFT)) {
                file.toFile().delete();
            }
        }
        folder.toFile().delete();
    }

    static List<Path> files(Path folder) {
        return Stream.ofNullable(folder.toFile().listFiles())
                .flatMap(Arrays::stream)
                .map(File::toPath)
                .sorted()
                .toList();
    }

    private Map<ByteBuffer, LongBuffer> read(Path file) {
        try {
            return Segment.read(file, fingerprint, version);
        } catch (IOException | ChecksummedFile.UnusableException failure) {
            String reason = failure instanceof IOException ? "cannot be read" : failure.getMessage();
            notices.accept("The checkpoint file " + file + " is not used: it " + reason + ".");
            stored.values().removeIf(file::equals);
            return Map.of();
        }
    }
}
