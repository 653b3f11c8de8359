package org.lda.dsl.kira;

import com.google.common.collect.ImmutableSet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.dsl.families.Families;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.model.Models;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Diagnostic;
import org.lda.engine.involutive.Monitor;

/** Translates one entry of integralfamilies.yaml into a family, whose powers come in Kira's order. */
final class KiraFamily {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_]+");

    private final YamlNode family;
    private final KiraKinematics kinematics;
    final String name;
    private final List<String> loops;
    private final List<YamlNode> denominators;
    private final List<String> cuts;

    /** The top sectors are the family's own or, if it has none, those of the job. */
    private List<BigInteger> tops;

    private List<String> preferred = List.of();

    KiraFamily(YamlNode family, KiraKinematics kinematics, Remarks remarks) {
        this.family = family;
        this.kinematics = kinematics;
        List<String> used = new ArrayList<>(DecisiveKeys.refuse(family, remarks));
        used.addAll(
                List.of("name", "loop_momenta", "top_level_sectors", "propagators", "cut_propagators", "zero_sectors"));
        remarks.noteOtherKeys(family, used);
        name = family.required("name").name();
        loops = family.required("loop_momenta").list().stream()
                .map(YamlNode::name)
                .toList();
        denominators = family.required("propagators").list();
        cuts = family.listAt("cut_propagators").stream().map(YamlNode::number).toList();
        tops = sectors(family.listAt("top_level_sectors"));
    }

    /** Takes a job's sectors as the top sectors if the family has none. Returns false if it has different ones. */
    boolean offerSectors(List<YamlNode> sectors) {
        if (tops.isEmpty()) {
            tops = sectors(sectors).stream().distinct().toList();
        }
        return hasTops(sectors);
    }

    boolean hasTops(List<YamlNode> sectors) {
        return ImmutableSet.copyOf(tops).equals(ImmutableSet.copyOf(sectors(sectors)));
    }

    void prefer(List<String> integrals) {
        preferred = integrals;
    }

    int size() {
        return denominators.size();
    }

    /** Tells whether an integral with these powers is in a top sector, or below one. */
    boolean hasSectorOf(int[] powers) {
        return tops.isEmpty()
                || tops.stream()
                        .anyMatch(top -> IntStream.range(0, powers.length)
                                .allMatch(line -> powers[line] <= 0 || top.testBit(line)));
    }

    /** Refuses a faulty family, and one whose 'zero_sectors' LDA would not find to be zero by itself. */
    void check(Monitor monitor) {
        text();
        List<YamlNode> zeros = family.listAt("zero_sectors").stream()
                .filter(sector -> !sector.text().matches("b?0+"))
                .toList();
        if (zeros.isEmpty()) {
            return;
        }
        List<BigInteger> nonzero = new TrialReduction(List.of(this), family.required("zero_sectors"), monitor)
                .nonzeroSectors().stream().map(BigInteger::valueOf).toList();
        for (YamlNode zero : zeros) {
            if (nonzero.containsAll(sectors(List.of(zero)))) {
                throw zero.refusal(
                        "The key 'zero_sectors' is not supported for a sector that is not scaleless, such as "
                                + zero.text() + " of " + name
                                + ". To keep only the sectors with certain lines, use 'cut_propagators'."
                                + " Remove the key to import the problem without it.");
            }
        }
    }

    /** Writes the family's declaration. An error that LDA finds in it is reported at the YAML entry that caused it. */
    String text() {
        List<String> formulas = denominators.stream().map(this::denominator).toList();

        int lines = tops.stream().mapToInt(BigInteger::bitLength).max().orElse(formulas.size());
        boolean isOneWholeSector = tops.stream().anyMatch(top -> top.bitCount() == lines);
        Set<String> used = Stream.concat(formulas.stream(), kinematics.equations.stream())
                .flatMap(formula -> WORD.matcher(formula).results())
                .map(MatchResult::group)
                .collect(Collectors.toSet());
        String head = head(kinematics.invariants.stream().filter(used::contains).toList())
                + clause("kinematics", kinematics.equations, true);
        String text = head + clause("propagators", formulas.subList(0, lines), true)
                + clause("numerators", formulas.subList(lines, formulas.size()), true)
                + clause(
                        "sectors",
                        isOneWholeSector
                                ? List.of()
                                : tops.stream().map(BigInteger::toString).toList(),
                        false)
                + clause("cut", cuts, false) + clause("prefer", preferred, true) + "}\n";
        for (Diagnostic diagnostic : SourceFile.of(text).diagnostics()) {
            if (diagnostic.isError()) {
                int position = diagnostic.line() - (int) head.lines().count() - 2;
                position -= position >= lines ? 1 : 0;
                String line = text.lines()
                        .skip(diagnostic.line() - 1L)
                        .findFirst()
                        .orElse("")
                        .strip();
                YamlNode place = line.startsWith("cut ") && !cuts.isEmpty()
                        ? family.required("cut_propagators")
                        : 0 <= position && position < denominators.size() ? denominators.get(position) : family;
                throw place.refusal("In family " + name
                        + (diagnostic.line() == 1 ? "" : ", at '" + line.replaceAll("[,;]$", "") + "'") + ": "
                        + diagnostic.message());
            }
        }
        return text;
    }

    private String head(List<String> parameters) {
        return "family " + name + " {\n" + clause("loops", loops, false)
                + clause("externals", kinematics.externals, false) + clause("parameters", parameters, false);
    }

    private static String clause(String keyword, List<String> items, boolean oneToALine) {
        String gap = oneToALine ? "\n        " : " ";
        return items.isEmpty() ? "" : "    " + keyword + gap + String.join("," + gap, items) + ";\n";
    }

    /**
     * Translates [q, m2] into q^2 - m2. In the place of q, Kira also takes a sum of scalar products, which it does not
     * square.
     */
    private String denominator(YamlNode entry) {
        if (entry.isMapping()) {
            entry.mapping().keySet().stream()
                    .filter(key -> !key.equals("bilinear"))
                    .findFirst()
                    .ifPresent(key -> {
                        throw entry.refusal("A propagator of the kind '" + key + "' is not supported.");
                    });
            List<YamlNode> parts = entry.required("bilinear").pair("[[k, p], 0]");
            return KiraKinematics.product(parts.get(0).pair("[k, p]")) + less(parts.get(1));
        }
        List<YamlNode> parts = entry.pair("[\"k + p\", \"m^2\"]");
        return (isVector(parts.get(0).formula())
                        ? parts.get(0).factor() + "^2"
                        : parts.get(0).formula())
                + less(parts.get(1));
    }

    private static String less(YamlNode mass) {
        return mass.formula().equals("0")
                ? ""
                : " - " + (mass.formula().matches(".*[-+−–‐‑].*") ? mass.factor() : mass.formula());
    }

    private boolean isVector(String formula) {
        SourceFile trial = SourceFile.of(head(kinematics.invariants) + "propagators " + formula + "; }");
        return Models.statements(trial.model(), FamilyDeclaration.class).stream()
                .flatMap(declaration -> Models.propagators(declaration).stream())
                .anyMatch(Families::isVector);
    }

    /** Reads sector numbers. Kira's binary form has the first propagator first, so its digits are reversed. */
    private List<BigInteger> sectors(List<YamlNode> written) {
        List<BigInteger> sectors = new ArrayList<>();
        for (YamlNode sector : written) {
            String text = sector.text();
            if (!text.matches("b[01]*1[01]*|[1-9][0-9]{0,17}")) {
                throw sector.refusal("A sector is a positive number, or b and a binary digit for each propagator, not '"
                        + text + "'.");
            }
            BigInteger top = text.startsWith("b")
                    ? new BigInteger(
                            new StringBuilder(text.substring(1)).reverse().toString(), 2)
                    : new BigInteger(text);
            if (top.bitLength() > denominators.size()) {
                throw sector.refusal("The sector " + text + " has more lines than the family has propagators.");
            }
            sectors.add(top);
        }
        return sectors;
    }
}
