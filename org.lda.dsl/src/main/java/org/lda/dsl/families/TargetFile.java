package org.lda.dsl.families;

import java.util.List;
import org.lda.dsl.expressions.Refusal;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.LdaPackage;
import org.lda.dsl.lda.ReduceCommand;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.NamedFiles;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;

/** The integrals of {@code reduce from}. */
final class TargetFile {
    private final ReduceCommand command;
    private final String name;
    private final List<Signature> signatures;
    private final List<String> names;

    TargetFile(ReduceCommand command, List<FamilyDeclaration> families) {
        this.command = command;
        String quoted = Refusal.require(command.getPath());
        if (quoted.length() < 2 || !quoted.endsWith("\"")) {
            throw refusal("This path lacks its closing quote.");
        }
        name = quoted.substring(1, quoted.length() - 1);
        signatures = families.stream().map(Signature::of).toList();
        names = families.stream().map(FamilyDeclaration::getName).toList();
    }

    /** The integrals, in the order of the file. */
    List<Monomial> read(NamedFiles files) {
        try {
            List<IntegralList.Item> items = IntegralList.read(files.read(name));
            if (items.isEmpty()) {
                throw refusal(name + " lists no integral.");
            }
            String number = items.stream()
                    .filter(item -> !item.isNamed())
                    .map(IntegralList.Item::family)
                    .findFirst()
                    .orElse("");
            return items.stream()
                    .map(item -> integral(item, family(item, number)))
                    .toList();
        } catch (NamedFiles.UnreadableException unreadable) {
            throw refusal(String.valueOf(unreadable.getMessage()));
        } catch (IntegralList.MalformedException malformed) {
            throw refusal(malformed.line(), String.valueOf(malformed.getMessage()));
        }
    }

    /** FIRE's numbers count the command's families; a lone family may have any one number. */
    private int family(IntegralList.Item item, String firstNumber) {
        int position = item.isNamed()
                ? names.indexOf(item.family())
                : names.size() == 1
                        ? (item.family().equals(firstNumber) ? 0 : -1)
                        : item.family().matches("[0-9]{1,9}") ? Integer.parseInt(item.family()) - 1 : -1;
        if (position < 0 || position >= names.size()) {
            String known = String.join(", ", names);
            throw refusal(
                    item.line(),
                    item.isNamed()
                            ? "This integral is of " + item.family() + ", but the command reduces by " + known + "."
                            : names.size() == 1
                                    ? "The list has integrals of several problems, but the command reduces by " + known
                                            + " alone."
                                    : "Say which family this integral is of: by its name, or by its place among "
                                            + known + ", from 1.");
        }
        return position;
    }

    private Monomial integral(IntegralList.Item item, int family) {
        signatures.get(family).fault(item.powers()).ifPresent(fault -> {
            boolean isShort = item.powers().length < signatures.get(family).size();
            throw refusal(
                    item.line(), (isShort ? "This integral has a power that is missing. " : "") + fault.message());
        });
        return new Monomial(family, Shift.of(item.powers()));
    }

    private Refusal refusal(int line, String message) {
        return refusal(name + ", line " + line + ": " + message);
    }

    private Refusal refusal(String message) {
        return new Refusal(Codes.TARGETS, message, command, LdaPackage.Literals.REDUCE_COMMAND__PATH);
    }
}
