package org.lda.dsl.kira;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.NamedFiles;
import org.lda.engine.involutive.Monitor;

/**
 * The result of translating Kira's configuration into a .lda text.
 *
 * @param text is empty if there is an error among the remarks
 */
public record KiraImport(Optional<String> text, List<Remark> remarks) {
    public static final String FAMILIES = "integralfamilies.yaml";
    public static final String KINEMATICS = "kinematics.yaml";

    public record Remark(String file, Diagnostic diagnostic) {}

    /**
     * A job file of Kira.
     *
     * @param files the files that the job names
     * @param relocation turns a path in the job into the path of the same file as seen from the .lda file
     */
    public record Job(String file, String text, NamedFiles files, UnaryOperator<String> relocation) {}

    public static KiraImport of(String kinematics, String families) {
        return of(kinematics, families, Optional.empty());
    }

    public static KiraImport of(String kinematics, String families, Optional<Job> job) {
        return of(kinematics, families, job, Monitor.NONE);
    }

    /**
     * Translates a configuration and its job. A fault in the job is only a warning, and that part of the job is left
     * out.
     *
     * @param monitor follows the engine while it checks zero sectors and preferred masters
     */
    public static KiraImport of(String kinematics, String families, Optional<Job> job, Monitor monitor) {
        Remarks remarks = new Remarks();
        try {
            YamlNode kinematicsRoot = YamlNode.root(KINEMATICS, kinematics);
            YamlNode familiesRoot = YamlNode.root(FAMILIES, families);
            remarks.noteOtherKeys(kinematicsRoot, Set.of("kinematics"));
            KiraKinematics shared = new KiraKinematics(kinematicsRoot.required("kinematics"), remarks);
            remarks.noteOtherKeys(familiesRoot, Set.of("integralfamilies"));
            KiraFamilies all = new KiraFamilies(familiesRoot.required("integralfamilies"), shared, remarks);
            Optional<KiraJob> steps = job.map(source -> new KiraJob(source, all, remarks));
            // A fault of the families themselves ends the import, so it must show before the job uses them.
            all.all().forEach(family -> family.check(monitor));
            if (remarks.hasError()) {
                return new KiraImport(Optional.empty(), remarks.list());
            }
            List<String> commands = steps.map(read -> read.commands(monitor)).orElse(List.of());
            return new KiraImport(Optional.of(text(all, commands, remarks.list())), remarks.list());
        } catch (YamlNode.RefusedException refused) {
            remarks.add(refused.remark);
            return new KiraImport(Optional.empty(), remarks.list());
        }
    }

    private static String text(KiraFamilies families, List<String> commands, List<Remark> remarks) {
        String head = remarks.stream()
                .map(remark -> "// " + remark.diagnostic().message() + "\n")
                .collect(Collectors.joining("", "// Imported from Kira.\n", "\n"));
        return head
                + families.all().stream()
                        .map(family ->
                                family.text() + (commands.isEmpty() ? "\nmasters of " + family.name + ";\n" : ""))
                        .collect(Collectors.joining("\n"))
                + (commands.isEmpty() ? "" : "\n" + String.join("\n", commands) + "\n");
    }
}
