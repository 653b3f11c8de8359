package org.lda.dsl.kira;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lda.dsl.families.IntegralList;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.NamedFiles;

/** A job file as commands, and as the sectors and preferred masters of its families. */
final class KiraJob {
    private static final Map<String, String> EXPORTS = Map.of("kira2math", "mathematica", "kira2form", "form");

    private final KiraImport.Job job;
    private final Map<String, KiraFamily> families;
    private final List<KiraImport.Remark> remarks;

    /** The families that it names. */
    private final Set<String> named = new HashSet<>();

    private final Map<String, List<Entry>> sectors = new LinkedHashMap<>();
    private final List<Entry> preferred = new ArrayList<>();

    /** Lists and ranges: those that it selects, that it exports, and that it seeds. The last are the targets only if it has no others. */
    private final List<Entry> selected = new ArrayList<>();

    private final List<Entry> exported = new ArrayList<>();
    private final List<Entry> seeded = new ArrayList<>();

    KiraJob(KiraImport.Job job, Map<String, KiraFamily> families, List<KiraImport.Remark> remarks) {
        this.job = job;
        this.families = families;
        this.remarks = remarks;
    }

    /** It also completes the families. */
    List<String> commands() {
        attempt(() -> {
            Entry root = Entry.root(job.file(), job.text());
            noteIgnored(root, Set.of("jobs"));
            root.required("jobs").list().forEach(step -> attempt(() -> read(step)));
        });
        sectors.forEach((name, own) -> attempt(() -> {
            if (!family(name, own.get(0)).offerSectors(own)) {
                remarks.add(
                        own.get(0).warning("These sectors are ignored: " + name + " keeps its 'top_level_sectors'."));
            }
        }));
        // A fault of the families themselves ends the import.
        families.values().forEach(KiraFamily::text);
        preferred.stream().limit(1).forEach(file -> attempt(() -> prefer(file)));
        preferred.stream()
                .filter(file -> !file.text().equals(preferred.get(0).text()))
                .forEach(file -> remarks.add(
                        file.warning("These preferred masters are ignored, as an earlier job has others.")));
        Set<String> reductions = new LinkedHashSet<>();
        (selected.isEmpty() && exported.isEmpty()
                        ? seeded.stream()
                        : Stream.concat(selected.stream(), exported.stream()))
                .forEach(target -> attempt(() -> reductions.add(target.isMapping() ? range(target) : list(target))));
        return named.isEmpty() && reductions.isEmpty()
                ? List.of()
                : Stream.concat(Stream.of("masters of " + all() + ";"), reductions.stream())
                        .toList();
    }

    private void read(Entry step) {
        step.mapping().forEach((key, value) -> {
            if (key.equals("reduce_sectors")) {
                readReduction(value);
            } else if (key.startsWith("kira2") && value.isMapping()) {
                value.listAt("target").stream()
                        .filter(target -> !target.hasGap())
                        .forEach(exported::add);
                remarks.add(value.warning("The job '" + key + "' writes no file here: use 'lda compile --to "
                        + EXPORTS.getOrDefault(key, "mathematica") + "'."));
                noteIgnored(value, Set.of("target"));
            }
        });
        noteIgnored(
                step,
                step.mapping().keySet().stream()
                        .filter(key -> key.equals("reduce_sectors") || key.startsWith("kira2"))
                        .collect(Collectors.toSet()));
    }

    private void readReduction(Entry reduction) {
        eachFilled(reduction.listAt("reduce"), range -> {
            topologies(range)
                    .forEach(name -> range.listAt("sectors")
                            .forEach(sector -> sectors.computeIfAbsent(name, key -> new ArrayList<>())
                                    .add(sector)));
            seeded.add(range);
        });
        eachFilled(
                reduction.optional("select_integrals").filter(selection -> !selection.isMapping()).stream()
                        .toList(),
                Entry::mapping);
        reduction.optional("select_integrals").filter(Entry::isMapping).ifPresent(selection -> {
            eachFilled(selection.listAt("select_mandatory_list"), list -> {
                if (list.isList()) {
                    named.add(family(list.pair("[family, file]").get(0).text(), list).name);
                }
                selected.add(list);
            });
            eachFilled(selection.listAt("select_mandatory_recursively"), range -> {
                if (!range.isMapping()) {
                    throw range.refusal("A range is written as {topologies: [F], sectors: [7], r: 4, s: 1}.");
                }
                topologies(range);
                selected.add(range);
            });
            noteIgnored(selection, Set.of("select_mandatory_list", "select_mandatory_recursively"));
        });
        eachFilled(reduction.optional("preferred_masters").stream().toList(), file -> {
            file.text();
            preferred.add(file);
        });
        noteIgnored(reduction, Set.of("reduce", "select_integrals", "preferred_masters"));
    }

    /** All, if it names none. */
    private List<String> topologies(Entry range) {
        List<String> own = range.listAt("topologies").stream()
                .map(name -> family(name.text(), name).name)
                .toList();
        named.addAll(own.isEmpty() ? families.keySet() : own);
        return own.isEmpty() ? List.copyOf(families.keySet()) : own;
    }

    private String range(Entry range) {
        noteIgnored(range, Set.of("topologies", "sectors", "r", "s", "d"));
        List<String> own = topologies(range);
        if (!range.listAt("sectors").isEmpty()
                && !own.stream().allMatch(name -> family(name, range).hasTops(range.listAt("sectors")))) {
            remarks.add(
                    range.required("sectors")
                            .warning(
                                    "These sectors do not narrow the targets: 'reduce all' takes every sector of its families."));
        }
        return "reduce all with "
                + range.optional("d")
                        .map(dots -> "dots " + dots.number() + ", ")
                        .orElse("") + "rank " + range.required("s").number() + ", total "
                + range.required("r").number() + " by " + (own.size() == named.size() ? all() : String.join(", ", own))
                + ";";
    }

    /** One that cannot be used stays as a comment, to be switched on when its file is right. */
    private String list(Entry target) {
        Entry file = target.isList() ? target.pair("[family, file]").get(1) : target;
        if (job.relocation().apply(file.text()).matches("(?s).*[\"\\p{Cc}\\p{Zl}\\p{Zp}].*")) {
            throw file.refusal("A path cannot hold a quote or a line break.");
        }
        Optional<String> fault;
        String by = all();
        try {
            List<String> owners =
                    items(file).stream().map(IntegralList.Item::family).toList();
            owners.stream().filter(families::containsKey).forEach(named::add);
            by = owners.contains("") && target.isList()
                    ? family(target.list().get(0).text(), target).name
                    : all();
            if (!by.equals(all())) {
                remarks.add(file.warning("This list does not name its family, so it is reduced by " + by
                        + " alone, with that family's own masters."));
            }
            String declarations =
                    families.values().stream().map(KiraFamily::text).collect(Collectors.joining());
            fault = SourceFile.of(declarations + reduceFrom(file.text(), by), job.files()).diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .map(Diagnostic::message)
                    .findFirst();
        } catch (Entry.RefusedException unreadable) {
            fault = Optional.of(unreadable.remark.diagnostic().message());
        }
        fault.ifPresent(message -> remarks.add(file.warning(message + " Its command is written as a comment.")));
        return (fault.isPresent() ? "// " : "") + reduceFrom(job.relocation().apply(file.text()), by);
    }

    private static String reduceFrom(String path, String families) {
        return "reduce from \"" + path + "\" by " + families + ";";
    }

    private void prefer(Entry file) {
        Map<String, List<String>> integrals = new LinkedHashMap<>();
        for (IntegralList.Item item : items(file)) {
            KiraFamily family = family(item.isNamed() || families.size() > 1 ? item.family() : all(), file);
            integrals
                    .computeIfAbsent(family.name, key -> new ArrayList<>())
                    .add(family.name
                            + Arrays.stream(item.powers())
                                    .mapToObj(String::valueOf)
                                    .collect(Collectors.joining(", ", "(", ")")));
        }
        integrals.forEach((name, own) -> {
            KiraFamily family = family(name, file);
            family.prefer(own);
            try {
                family.text();
            } catch (Entry.RefusedException refused) {
                family.prefer(List.of());
                throw file.refusal(refused.remark.diagnostic().message());
            }
        });
    }

    private List<IntegralList.Item> items(Entry file) {
        try {
            return IntegralList.read(job.files().read(file.text()));
        } catch (NamedFiles.UnreadableException unreadable) {
            throw file.refusal(String.valueOf(unreadable.getMessage()));
        } catch (IntegralList.MalformedException malformed) {
            throw file.refusal(file.text() + ", line " + malformed.line() + ": " + malformed.getMessage());
        }
    }

    /** Those that it names, in the order of the configuration, so that all commands have the same masters. */
    private String all() {
        return families.keySet().stream()
                .filter(name -> named.isEmpty() || named.contains(name))
                .collect(Collectors.joining(", "));
    }

    private KiraFamily family(String name, Entry place) {
        return Optional.ofNullable(families.get(name))
                .orElseThrow(() -> place.refusal("There is no family '" + name + "' in " + KiraImport.FAMILIES + "."));
    }

    private void eachFilled(List<Entry> entries, Consumer<Entry> reader) {
        entries.forEach(entry -> attempt(() -> {
            if (entry.hasGap()) {
                throw entry.refusal("Line " + (entry.node().getStartMark().getLine() + 1)
                        + " of the job is not filled in, as in a template.");
            }
            reader.accept(entry);
        }));
    }

    private void noteIgnored(Entry mapping, Set<String> used) {
        List<String> keys = mapping.mapping().keySet().stream()
                .filter(key -> !used.contains(key))
                .toList();
        if (!keys.isEmpty()) {
            remarks.add(mapping.required(keys.get(0))
                    .warning("Ignored, since LDA has no such setting: '" + String.join("', '", keys) + "'."));
        }
    }

    private void attempt(Runnable part) {
        try {
            part.run();
        } catch (Entry.RefusedException refused) {
            Diagnostic error = refused.remark.diagnostic();
            remarks.add(new KiraImport.Remark(
                    refused.remark.file(),
                    new Diagnostic(
                            false,
                            error.code(),
                            error.message() + " This part of the job is left out.",
                            error.range(),
                            error.line(),
                            error.column())));
        }
    }
}
