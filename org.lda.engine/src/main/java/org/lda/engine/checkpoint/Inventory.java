package org.lda.engine.checkpoint;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists and removes what a store's folder holds. Files that LDA has not written are neither counted nor removed. */
public record Inventory(Path root) {
    public record Shelf(String kind, int files, long bytes) {}

    private record Item(File file, long bytes, long usedAt) {}

    public static final String CHECKPOINT = "checkpoint";
    private static final Pattern OWN =
            Pattern.compile("[a-z]+-[0-9a-f]{32}-[0-9]+\\.stored|[0-9]+-[0-9a-f]+\\.draft|[0-9a-f]{24}\\.probes");
    /** A draft or a claim that has not changed for this long is taken to be left over from a killed process. */
    private static final Duration ABANDONED = Duration.ofHours(1);

    /**
     * Counts the files and bytes of each kind of result, and then those of the checkpoints. Empty kinds are left out.
     */
    public List<Shelf> shelves() {
        Map<String, List<Item>> kinds = items(root.resolve(Store.FOLDER), Store.ENDING).stream()
                .collect(Collectors.groupingBy(
                        item -> item.file.getName().replaceFirst("-.*", ""), TreeMap::new, Collectors.toList()));
        return Stream.concat(
                        kinds.entrySet().stream().map(kind -> shelf(kind.getKey(), kind.getValue())),
                        Stream.of(shelf(
                                CHECKPOINT,
                                checkpoints()
                                        .flatMap(folder -> items(folder, Segment.ENDING).stream())
                                        .toList())))
                .filter(shelf -> shelf.files > 0)
                .toList();
    }

    public void removeResults() {
        trim(root.resolve(Store.FOLDER), -1);
    }

    public void removeCheckpoints() {
        checkpoints().forEach(Checkpoint::delete);
    }

    /** Removes the results that were used longest ago, until the rest fit. */
    static void trim(Path folder, long limit) {
        items(folder, ChecksummedFile.DRAFT).stream()
                .filter(draft -> isAbandoned(draft.file.toPath()))
                .forEach(draft -> draft.file.delete());
        long total = 0;
        for (Item item : items(folder, Store.ENDING)) {
            total += item.bytes;
            if (total > limit) {
                item.file.delete();
                total -= item.bytes;
            }
        }
    }

    static boolean isAbandoned(Path file) {
        // The time is 0 if the disk fails, which says nothing of the file's age.
        long usedAt = file.toFile().lastModified();
        return usedAt > 0 && System.currentTimeMillis() - usedAt > ABANDONED.toMillis();
    }

    private Stream<Path> checkpoints() {
        return Checkpoint.files(root).stream()
                .filter(folder ->
                        String.valueOf(folder.getFileName()).matches("[0-9a-f]{24}") && Files.isDirectory(folder));
    }

    private static Shelf shelf(String kind, List<Item> items) {
        return new Shelf(
                kind, items.size(), items.stream().mapToLong(Item::bytes).sum());
    }

    /** Lists LDA's own files with this ending, the most recently used first. */
    private static List<Item> items(Path folder, String ending) {
        return Checkpoint.files(folder).stream()
                .map(Path::toFile)
                .filter(file -> file.getName().endsWith(ending)
                        && OWN.matcher(file.getName()).matches())
                .map(file -> new Item(file, file.length(), file.lastModified()))
                .sorted(Comparator.comparingLong(Item::usedAt).reversed())
                .toList();
    }
}
