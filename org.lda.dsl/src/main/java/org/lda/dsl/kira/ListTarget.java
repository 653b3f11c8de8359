package org.lda.dsl.kira;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lda.dsl.families.IntegralList;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Diagnostic;

/** The integrals of a file, written as {@code [family, file]}, {@code [file]} or {@code file}. */
final class ListTarget implements Target {
    private final KiraImport.Job job;
    private final KiraFamilies families;
    private final Remarks remarks;
    private final YamlNode file;

    /** Integrals in the file that do not name a family belong to this one. */
    private final Optional<KiraFamily> owner;

    private List<IntegralList.Item> items = List.of();
    private Optional<String> unreadable = Optional.empty();

    ListTarget(YamlNode target, KiraImport.Job job, KiraFamilies families, Remarks remarks) {
        this.job = job;
        this.families = families;
        this.remarks = remarks;
        List<YamlNode> parts = target.isList() ? target.list() : List.of(target);
        if (target.isMapping() || parts.isEmpty() || parts.size() > 2) {
            throw target.refusal("A list of integrals is written as [family, file], or as [file].");
        }
        file = parts.get(parts.size() - 1);
        owner = parts.size() == 1
                ? Optional.empty()
                : Optional.of(families.use(families.get(parts.get(0).text(), target)));
        if (path().matches("(?s).*[\"\\p{Cc}\\p{Zl}\\p{Zp}].*")) {
            throw file.refusal("A path cannot hold a quote or a line break.");
        }
        try {
            items = file.integrals(job.files());
            items.forEach(item -> families.find(item.family()).ifPresent(families::use));
        } catch (YamlNode.RefusedException refused) {
            unreadable = Optional.of(refused.remark.diagnostic().message());
        }
    }

    /** A list that cannot be used stays as a comment, to be switched on when its file is right. */
    @Override
    public String command() {
        List<KiraFamily> all = families.used();
        // Among several families, 'reduce from' could not tell whose the unnamed integrals are.
        long labels = items.stream()
                .filter(item -> !item.isNamed())
                .map(IntegralList.Item::family)
                .distinct()
                .count();
        boolean isCopied = all.size() > 1 && owner.isPresent() && labels == 1;
        String written = isCopied ? copied(owner.orElseThrow()) : from(file.text());
        String by = " by " + KiraFamilies.names(all) + ";";
        Optional<String> fault = unreadable.or(() ->
                SourceFile.of(KiraFamilies.declarations(all) + written + by, job.files()).diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .map(error -> (isCopied ? file.text() + ": " : "") + error.message())
                        .findFirst());
        if (fault.isPresent()) {
            remarks.add(file.warning(fault.get() + " Its command is written as a comment."));
            return "// " + from(path()) + by;
        }
        if (isCopied) {
            remarks.add(
                    file.warning(file.text() + " does not name its family, so its integrals are copied, as those of "
                            + owner.orElseThrow().name + ". Import again if the list changes."));
        }
        return (isCopied ? written : from(path())) + by;
    }

    private String path() {
        return job.relocation().apply(file.text());
    }

    private static String from(String path) {
        return "reduce from \"" + path + "\"";
    }

    private String copied(KiraFamily family) {
        return items.stream()
                .map(item -> item.written(item.isNamed() ? item.family() : family.name))
                .collect(Collectors.joining(",\n    ", "reduce\n    ", ""));
    }
}
