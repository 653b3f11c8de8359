package org.lda.engine.checkpoint;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Tells other runs that this one needs a checkpoint's folder, so that they do not remove it when they finish. A claim
 * is a locked, empty file, and the operating system unlocks it however the process ends.
 */
final class FolderLock {
    static final String ENDING = ".claim";

    /**
     * The claims of this process, under their files' names. They must not be tested by opening their files, since
     * closing any handle of a file unlocks it.
     */
    private static final Map<String, FolderLock> OWN = new HashMap<>();

    private final Path file;
    private final FileChannel channel;
    private volatile boolean isComputing = true;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    static synchronized FolderLock on(Path folder) throws IOException {
        Path file = Files.createDirectories(folder).resolve(UUID.randomUUID() + ENDING);
        FolderLock claim =
                new FolderLock(file, FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE));
        OWN.put(name(file), claim);
        try {
            claim.channel.tryLock();
        } catch (IOException diskWithoutLocks) {
            // Other runs cannot lock the file either, and then judge by its age whether the claim still holds.
            claim.renew();
        }
        return claim;
    }

    void renew() {
        file.toFile().setLastModified(System.currentTimeMillis());
    }

    /**
     * Notes that the computation has ended. Other processes still respect the claim, since this run may yet be killed
     * in a later command. But a later run in this process may clear it, since a run that fails never gives up its
     * claims.
     */
    void endComputing() {
        isComputing = false;
    }

    /** Removes the claims on a folder that nobody holds any more, and returns true if none is left. */
    static synchronized boolean clear(Path folder) {
        boolean isFree = true;
        for (Path file : Checkpoint.files(folder)) {
            if (name(file).endsWith(ENDING)) {
                FolderLock own = OWN.get(name(file));
                if (own != null ? own.isComputing : isHeldElsewhere(file)) {
                    isFree = false;
                } else if (own == null) {
                    file.toFile().delete();
                }
            }
        }
        // The claims of this process are looked up in memory, since the user may have removed their files.
        Path place = folder.toAbsolutePath();
        List.copyOf(OWN.values()).stream()
                .filter(own -> !own.isComputing && own.file.toAbsolutePath().startsWith(place))
                .forEach(FolderLock::release);
        return isFree;
    }

    private void release() {
        OWN.remove(name(file));
        try {
            channel.close();
        } catch (IOException failure) {
            // The file is empty, so nothing is lost, and the lock ends with the process at the latest.
        }
        file.toFile().delete();
    }

    private static boolean isHeldElsewhere(Path file) {
        try (FileChannel channel = FileChannel.open(file)) {
            return channel.tryLock(0, Long.MAX_VALUE, true) == null;
        } catch (NoSuchFileException released) {
            return false;
        } catch (IOException unknown) {
            return !Inventory.isAbandoned(file);
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
