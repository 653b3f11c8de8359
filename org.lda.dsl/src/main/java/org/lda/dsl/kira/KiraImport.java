package org.lda.dsl.kira;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.NamedFiles;

/**
 * Kira's configuration as a .lda text.
 *
 * @param text empty if there is an error among the remarks
 */
public record KiraImport(Optional<String> text, List<Remark> remarks) {
    public static final String FAMILIES = "integralfamilies.yaml";
    public static final String KINEMATICS = "kinematics.yaml";

    public record Remark(String file, Diagnostic diagnostic) {}

    /**
     * A job's file.
     *
     * @param files those that it names
     * @param relocation from a path in the job to the same file's path from the .lda file
     */
    public record Job(String file, String text, NamedFiles files, UnaryOperator<String> relocation) {}

    public static KiraImport of(String kinematics, String families) {
        return of(kinematics, families, Optional.empty());
    }

    /** A fault of the job costs only that part of it, and is a warning. */
    public static KiraImport of(String kinematics, String families, Optional<Job> job) {
        List<Remark> remarks = new ArrayList<>();
        try {
            Entry kinematicsRoot = Entry.root(KINEMATICS, kinematics);
            Entry familiesRoot = Entry.root(FAMILIES, families);
            noteOtherKeys(kinematicsRoot, Set.of("kinematics"), remarks);
            KiraKinematics shared = new KiraKinematics(kinematicsRoot.required("kinematics"), remarks);
            noteOtherKeys(familiesRoot, Set.of("integralfamilies"), remarks);
            Entry list = familiesRoot.required("integralfamilies");
            if (list.list().isEmpty()) {
                throw list.refusal("There is no family to import.");
            }
            Map<String, KiraFamily> all = new LinkedHashMap<>();
            for (Entry family : list.list()) {
                Entry name = family.required("name");
                if (all.put(name.name(), new KiraFamily(family, shared, remarks)) != null) {
                    throw name.refusal("There is already a family " + name.name() + ".");
                }
            }
            List<String> commands = job.map(source -> new KiraJob(source, all, remarks).commands())
                    .orElse(List.of());
            String body = all.values().stream()
                            .map(family ->
                                    family.text() + (commands.isEmpty() ? "\nmasters of " + family.name + ";\n" : ""))
                            .collect(Collectors.joining("\n"))
                    + (commands.isEmpty() ? "" : "\n" + String.join("\n", commands) + "\n");
            String head = remarks.stream()
                    .map(remark -> "// " + remark.diagnostic().message() + "\n")
                    .collect(Collectors.joining("", "// Imported from Kira.\n", "\n"));
            return new KiraImport(Optional.of(head + body), remarks);
        } catch (Entry.RefusedException refused) {
            remarks.add(refused.remark);
            return new KiraImport(Optional.empty(), remarks);
        }
    }

    static void noteOtherKeys(Entry mapping, Set<String> known, List<Remark> remarks) {
        mapping.mapping().forEach((key, value) -> {
            if (!known.contains(key)) {
                remarks.add(value.warning("The key '" + key + "' is not supported, and is left out."));
            }
        });
    }
}
