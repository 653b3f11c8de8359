package org.lda.dsl.kira;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.lda.dsl.text.Diagnostic;

/** The warnings and errors of one import. After an error, the import writes no file. */
final class Remarks {
    private final Set<KiraImport.Remark> all = new LinkedHashSet<>();

    void add(KiraImport.Remark remark) {
        all.add(remark);
    }

    List<KiraImport.Remark> list() {
        return List.copyOf(all);
    }

    boolean hasError() {
        return all.stream().anyMatch(remark -> remark.diagnostic().isError());
    }

    /** Warns of each key of the configuration that the import does not use. */
    void noteOtherKeys(YamlNode mapping, Collection<String> used) {
        mapping.mapping().forEach((key, value) -> {
            if (!used.contains(key)) {
                add(value.warning("The key '" + key + "' is not supported, and is left out."));
            }
        });
    }

    /** Names a job's unused keys in one warning, since most jobs have several that only steer Kira. */
    void noteIgnoredSettings(YamlNode mapping, Collection<String> used) {
        List<String> keys = mapping.mapping().keySet().stream()
                .filter(key -> !used.contains(key))
                .toList();
        if (!keys.isEmpty()) {
            add(mapping.required(keys.get(0))
                    .warning("Ignored, since LDA has no such setting: '" + String.join("', '", keys) + "'."));
        }
    }

    /** Reads a part of a job. If that part is refused, the import goes on without it, and warns. */
    void attempt(Runnable part) {
        try {
            part.run();
        } catch (YamlNode.RefusedException refused) {
            Diagnostic error = refused.remark.diagnostic();
            add(new KiraImport.Remark(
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

    /**
     * Attempts to read each entry of a job. An entry that still has the blanks of a template gives a warning instead.
     */
    void attemptEach(List<YamlNode> entries, Consumer<YamlNode> reader) {
        entries.forEach(entry -> attempt(() -> {
            if (entry.hasGap()) {
                throw entry.refusal("Line " + (entry.node().getStartMark().getLine() + 1)
                        + " of the job is not filled in, as in a template.");
            }
            reader.accept(entry);
        }));
    }
}
