package org.lda.dsl.kira;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lda.engine.involutive.Monitor;

/** Translates a job file into commands, and gives the families its sectors and preferred masters. */
final class KiraJob {
    private static final Map<String, String> EXPORTS = Map.of("kira2math", "mathematica", "kira2form", "form");

    /** Kira has two names for the list of preferred masters. If both are given, the first of these wins. */
    private static final List<String> MASTER_KEYS = List.of("preferred_masters", "select_masters");

    private final KiraImport.Job job;
    private final KiraFamilies families;
    private final Remarks remarks;

    private final Map<KiraFamily, List<YamlNode>> sectors = new LinkedHashMap<>();

    /** The files of preferred masters. Kira takes the first, and keeps it for all later steps. */
    private final List<YamlNode> preferred = new ArrayList<>();

    private final List<Target> selected = new ArrayList<>();
    private final List<Target> exported = new ArrayList<>();

    /** The ranges of seeds, which are the targets only if the job has no others. */
    private final List<Target> seeded = new ArrayList<>();

    KiraJob(KiraImport.Job job, KiraFamilies families, Remarks remarks) {
        this.job = job;
        this.families = families;
        this.remarks = remarks;
        remarks.attempt(() -> {
            YamlNode root = YamlNode.root(job.file(), job.text());
            remarks.noteIgnoredSettings(root, Set.of("jobs"));
            root.required("jobs").list().forEach(step -> remarks.attempt(() -> read(step)));
        });
        sectors.forEach((family, own) -> remarks.attempt(() -> {
            if (!family.offerSectors(own)) {
                remarks.add(own.get(0)
                        .warning("These sectors are ignored: " + family.name + " keeps its 'top_level_sectors'."));
            }
        }));
    }

    /**
     * Returns the job's commands, and gives the families their preferred masters. The families must have been checked.
     */
    List<String> commands(Monitor monitor) {
        Set<String> reductions = new LinkedHashSet<>();
        (selected.isEmpty() && exported.isEmpty()
                        ? seeded.stream()
                        : Stream.concat(selected.stream(), exported.stream()))
                .forEach(target -> remarks.attempt(() -> reductions.add(target.command())));
        if (!preferred.isEmpty()) {
            YamlNode taken = preferred.get(0);
            remarks.attempt(() -> new PreferredMasters(taken, job.files(), families, remarks).assign(monitor));
            preferred.stream()
                    .filter(file -> !file.text().equals(taken.text()))
                    .forEach(file -> remarks.add(file.warning(
                            "These preferred masters are ignored, in favour of " + taken.text() + ", as in Kira.")));
        }
        return !families.isAnyNamed() && reductions.isEmpty()
                ? List.of()
                : Stream.concat(
                                Stream.of("masters of " + KiraFamilies.names(families.used()) + ";"),
                                reductions.stream())
                        .toList();
    }

    private void read(YamlNode step) {
        List<String> used = new ArrayList<>(DecisiveKeys.refuse(step, remarks));
        step.mapping().forEach((key, value) -> {
            if (key.equals("reduce_sectors")) {
                used.add(key);
                remarks.attempt(() -> readReduction(value));
            } else if (key.startsWith("kira2") && value.isMapping()) {
                used.add(key);
                remarks.attempt(() -> readExport(key, value));
            }
        });
        remarks.noteIgnoredSettings(step, used);
    }

    private void readExport(String key, YamlNode export) {
        remarks.add(export.warning("The job '" + key + "' writes no file here: use 'lda compile --to "
                + EXPORTS.getOrDefault(key, "mathematica") + "'."));
        remarks.attemptEach(
                export.listAt("target"),
                target -> exported.add(RangeTarget.isOne(target) ? range(target) : list(target)));
        remarks.noteIgnoredSettings(export, Set.of("target"));
    }

    private void readReduction(YamlNode reduction) {
        List<String> used = new ArrayList<>(DecisiveKeys.refuse(reduction, remarks));
        used.addAll(List.of("reduce", "select_integrals"));
        used.addAll(MASTER_KEYS);
        remarks.attempt(() -> remarks.attemptEach(reduction.listAt("reduce"), this::readSeeds));
        Optional<YamlNode> selection = reduction.optional("select_integrals");
        remarks.attemptEach(
                selection.filter(entry -> !entry.isMapping()).stream().toList(), YamlNode::mapping);
        selection.filter(YamlNode::isMapping).ifPresent(this::readSelection);
        readMasters(reduction);
        remarks.noteIgnoredSettings(reduction, used);
    }

    private void readSeeds(YamlNode entry) {
        RangeTarget range = range(entry);
        if (!range.sectors.isEmpty()) {
            range.topologies.forEach(family ->
                    sectors.computeIfAbsent(family, key -> new ArrayList<>()).addAll(range.sectors));
        }
        seeded.add(range);
    }

    private void readSelection(YamlNode selection) {
        List<String> used = new ArrayList<>(DecisiveKeys.refuse(selection, remarks));
        used.addAll(List.of("select_mandatory_list", "select_mandatory_recursively"));
        used.addAll(MASTER_KEYS);
        remarks.attempt(() ->
                remarks.attemptEach(selection.listAt("select_mandatory_list"), entry -> selected.add(list(entry))));
        remarks.attempt(() -> remarks.attemptEach(
                selection.listAt("select_mandatory_recursively"), entry -> selected.add(range(entry))));
        readMasters(selection);
        remarks.noteIgnoredSettings(selection, used);
    }

    private void readMasters(YamlNode settings) {
        remarks.attemptEach(
                MASTER_KEYS.stream()
                        .flatMap(key -> settings.optional(key).stream())
                        .toList(),
                file -> {
                    if (file.text().isEmpty()) {
                        throw file.refusal("The name of a file belongs here.");
                    }
                    preferred.add(file);
                });
    }

    private RangeTarget range(YamlNode entry) {
        return new RangeTarget(entry, families, remarks);
    }

    private ListTarget list(YamlNode entry) {
        return new ListTarget(entry, job, families, remarks);
    }
}
