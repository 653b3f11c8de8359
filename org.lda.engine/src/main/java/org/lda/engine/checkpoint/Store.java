package org.lda.engine.checkpoint;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Keeps finished results on disk, in one file for each {@link Key}. Several processes may share the folder. If the disk
 * fails, the value is computed again and the run goes on.
 */
public final class Store {
    /** A store that finds nothing and keeps nothing. */
    public static final Store NONE = new Store(Path.of(""), 0, Duration.ZERO, notice -> {});

    static final String FOLDER = "results";
    static final String ENDING = ".stored";
    private static final String MAGIC = "LDASTORE";
    private static final int VERSION = 1;

    private final Path folder;
    private final long limit;
    private final Duration least;
    private final Consumer<String> notices;
    private final Set<String> recalled;
    private final Set<String> said;
    private final BooleanSupplier isSuspended;

    /** The limit is in bytes. Work that took less time than {@code least} is not worth a file. */
    Store(Path folder, long limit, Duration least, Consumer<String> notices) {
        this.folder = folder;
        this.limit = limit;
        this.least = least;
        this.notices = notices;
        recalled = Collections.synchronizedSet(new LinkedHashSet<>());
        said = ConcurrentHashMap.newKeySet();
        isSuspended = () -> false;
    }

    private Store(Store whole, BooleanSupplier isSuspended) {
        folder = whole.folder;
        limit = whole.limit;
        least = whole.least;
        notices = whole.notices;
        recalled = whole.recalled;
        said = whole.said;
        this.isSuspended = isSuspended;
    }

    /** Returns a view of this store that is switched off whenever the condition holds. */
    public Store unless(BooleanSupplier condition) {
        return new Store(this, condition);
    }

    public boolean isOn() {
        return limit > 0 && !isSuspended.getAsBoolean();
    }

    /** Returns the stored value if there is one. Otherwise it computes the value, and keeps it if that was costly. */
    public <T> T findOr(Key key, Function<Input, T> reader, Supplier<T> computation, BiConsumer<Output, T> writer) {
        return find(key, reader).orElseGet(() -> {
            long start = System.nanoTime();
            T value = computation.get();
            keepIfCostly(key, start, out -> writer.accept(out, value));
            return value;
        });
    }

    public <T> Optional<T> find(Key key, Function<Input, T> reader) {
        Optional<T> value = peek(key, reader);
        value.ifPresent(found -> noteRecalled(key.kind));
        return value;
    }

    /**
     * Reads a value without reporting it to the user as taken from the store, for a caller that may not end up using
     * it.
     */
    public <T> Optional<T> peek(Key key, Function<Input, T> reader) {
        if (!isOn() || !Files.isRegularFile(file(key))) {
            return Optional.empty();
        }
        try {
            T value = new ChecksummedFile(MAGIC, VERSION, key.digest()).read(file(key), reader);
            file(key).toFile().setLastModified(System.currentTimeMillis());
            return Optional.of(value);
        } catch (NoSuchFileException evicted) {
            return Optional.empty();
        } catch (IOException failure) {
            // The file is not removed: the disk may be back in a moment, and the value may have taken days to compute.
            say("The stored file " + file(key) + " is computed again: it cannot be read.");
            return Optional.empty();
        } catch (ChecksummedFile.UnusableException damaged) {
            say("The stored file " + file(key) + " is computed again: it is damaged.");
            file(key).toFile().delete();
            return Optional.empty();
        }
    }

    /** Returns the size of the key's file in bytes, or 0 if there is none. */
    public long size(Key key) {
        return isOn() ? file(key).toFile().length() : 0;
    }

    /**
     * Keeps a value if its work, which began at this {@link System#nanoTime}, took long enough. Returns whether it was
     * kept.
     */
    public boolean keepIfCostly(Key key, long start, Consumer<Output> writer) {
        return System.nanoTime() - start >= least.toNanos() && keep(key, writer);
    }

    public boolean keep(Key key, Consumer<Output> writer) {
        try {
            if (isOn()
                    && new ChecksummedFile(MAGIC, VERSION, key.digest())
                            .write(folder, seal -> name(key), limit, writer)) {
                Inventory.trim(folder, limit);
                return true;
            }
            if (isOn()) {
                say("This " + key.kind + " is larger than the store's limit, so it is not kept.");
            }
        } catch (IOException failure) {
            say("Results are not kept, since " + folder + " cannot be written. Is it read-only, or its disk full?");
        }
        return false;
    }

    public void noteRecalled(String kind) {
        recalled.add(kind);
    }

    /** Returns the kinds of value that were taken from the store since the last call. */
    public List<String> takeRecalled() {
        List<String> kinds = List.copyOf(recalled);
        recalled.removeAll(kinds);
        return kinds;
    }

    private void say(String notice) {
        if (said.add(notice)) {
            notices.accept(notice);
        }
    }

    private Path file(Key key) {
        return folder.resolve(name(key));
    }

    /** The name holds the format's version, so that releases which share a store leave each other's files alone. */
    private static String name(Key key) {
        return key.kind + "-" + HexFormat.of().formatHex(key.digest(), 0, 16) + "-" + VERSION + ENDING;
    }
}
