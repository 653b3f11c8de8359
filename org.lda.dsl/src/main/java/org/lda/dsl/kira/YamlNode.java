package org.lda.dsl.kira;

import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.families.IntegralList;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.NamedFiles;
import org.lda.dsl.text.Range;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * A node of a YAML file. Asking a node for a shape that it does not have, such as a list, throws an error with its
 * place.
 */
record YamlNode(String file, Node node) {
    static final class RefusedException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final transient KiraImport.Remark remark;

        RefusedException(KiraImport.Remark remark) {
            super(null, null, false, false);
            this.remark = remark;
        }
    }

    /** A formula may hold nothing that ends a statement or starts a comment, since it is pasted into the .lda text. */
    private static final Pattern FORMULA = Pattern.compile("(?!.*(?://|/\\*))[\\p{L}\\p{N}_+\\-−–‐‑*·×/^(). ]+");

    /** Parses a file into a tree of nodes. For safety, no Java object that a YAML tag names is ever constructed. */
    static YamlNode root(String file, String text) {
        try {
            Node root = new Yaml(new LoaderOptions()).compose(new StringReader(text.replaceAll("\\h", " ")));
            if (root == null) {
                throw new RefusedException(remark(file, null, true, "The file is empty."));
            }
            return new YamlNode(file, root);
        } catch (MarkedYAMLException malformed) {
            String advice =
                    text.lines().anyMatch(line -> line.matches(" *\t.*")) ? " Indent with spaces, not with tabs." : "";
            throw new RefusedException(remark(
                    file,
                    malformed.getProblemMark(),
                    true,
                    "This is not valid YAML: " + malformed.getProblem() + "." + advice));
        } catch (YAMLException malformed) {
            throw new RefusedException(
                    remark(file, null, true, "This is not valid YAML: " + malformed.getMessage() + "."));
        }
    }

    private static KiraImport.Remark remark(String file, @Nullable Mark mark, boolean isError, String message) {
        return new KiraImport.Remark(
                file,
                new Diagnostic(
                        isError,
                        Codes.KIRA,
                        message.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " "),
                        new Range(0, 0),
                        mark == null ? 1 : mark.getLine() + 1,
                        mark == null ? 1 : mark.getColumn() + 1));
    }

    KiraImport.Remark warning(String message) {
        return remark(file, node.getStartMark(), false, message);
    }

    RefusedException refusal(String message) {
        return new RefusedException(remark(file, node.getStartMark(), true, message));
    }

    boolean isMapping() {
        return node instanceof MappingNode;
    }

    /**
     * Tells whether a value is left blank within two levels, as in a template. An alias could make a deeper search
     * endless.
     */
    boolean hasGap() {
        return parts().flatMap(part -> Stream.concat(Stream.of(part), part.parts()))
                        .anyMatch(YamlNode::isEmpty)
                || isEmpty();
    }

    private boolean isEmpty() {
        return node.getTag().equals(Tag.NULL);
    }

    /** Tells whether this value leaves its setting switched off, as false or an empty list does. */
    boolean isOff() {
        return node instanceof ScalarNode
                ? isEmpty() || text().isEmpty() || text().equalsIgnoreCase("false")
                : parts().findAny().isEmpty();
    }

    private Stream<YamlNode> parts() {
        return isMapping() ? mapping().values().stream() : isList() ? list().stream() : Stream.empty();
    }

    Optional<YamlNode> optional(String key) {
        return Optional.ofNullable(mapping().get(key));
    }

    String number() {
        if (!text().matches("[0-9]{1,3}")) {
            throw refusal("A whole number below 1000 belongs here, not '" + text() + "'.");
        }
        return text();
    }

    boolean isList() {
        return node instanceof SequenceNode;
    }

    /** Returns the keys with their values, in the order of the file. */
    Map<String, YamlNode> mapping() {
        if (!(node instanceof MappingNode mapping)) {
            throw refusal("Keys with values belong here.");
        }
        Map<String, YamlNode> values = new LinkedHashMap<>();
        for (NodeTuple tuple : mapping.getValue()) {
            YamlNode key = new YamlNode(file, tuple.getKeyNode());
            if (values.put(key.text(), new YamlNode(file, tuple.getValueNode())) != null) {
                throw key.refusal("The key '" + key.text() + "' is given twice.");
            }
        }
        return values;
    }

    YamlNode required(String key) {
        return optional(key).orElseThrow(() -> refusal("The key '" + key + "' is missing."));
    }

    /** Returns the list under a key, which is empty if the key is absent or has no value. */
    List<YamlNode> listAt(String key) {
        YamlNode value = mapping().get(key);
        return value == null || value.isEmpty() ? List.of() : value.list();
    }

    List<YamlNode> list() {
        if (!(node instanceof SequenceNode sequence)) {
            throw refusal("A list belongs here.");
        }
        return sequence.getValue().stream()
                .map(item -> new YamlNode(file, item))
                .toList();
    }

    List<YamlNode> pair(String example) {
        if (!isList() || list().size() != 2) {
            throw refusal("Two entries belong here, as in " + example + ".");
        }
        return list();
    }

    String text() {
        if (!(node instanceof ScalarNode scalar)) {
            throw refusal("A single value belongs here.");
        }
        return scalar.getValue().strip();
    }

    /** Reads the integrals from the file that this node names. */
    List<IntegralList.Item> integrals(NamedFiles files) {
        try {
            return IntegralList.read(files.read(text()));
        } catch (NamedFiles.UnreadableException unreadable) {
            throw refusal(String.valueOf(unreadable.getMessage()));
        } catch (IntegralList.MalformedException malformed) {
            throw refusal(text() + ", line " + malformed.line() + ": " + malformed.getMessage());
        }
    }

    String name() {
        if (!Syntax.isName(text())) {
            throw refusal("'" + text() + "' is no name: use letters, digits and _, and start with a letter.");
        }
        return text();
    }

    String formula() {
        String text = text().replaceAll("\\s+", " ");
        int depth = 0;
        for (int i = 0; i < text.length() && depth >= 0; i++) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
        }
        if (depth != 0 || !FORMULA.matcher(text).matches()) {
            throw refusal("'" + text + "' is no formula.");
        }
        return text;
    }

    /** Returns the formula with brackets if it needs them to stand as a factor or as the base of a power. */
    String factor() {
        return formula().matches("[\\p{L}\\p{N}_]+") ? formula() : "(" + formula() + ")";
    }
}
