package org.lda.dsl.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lda.dsl.lda.Command;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.ReduceCommand;

/** The results whose rules Mathematica's Get returns in one list. They are applied together, so they must be true together. */
final class JoinedRules {
    private static final Pattern HEAD = Pattern.compile("(\\w+)\\[");

    private record Rules(Command command, Block block) {
        /** All reductions by one system agree. Any other command, such as a closed form, defines its own left side. */
        Object source() {
            return command instanceof ReduceCommand ? command.getSystem() : command;
        }

        boolean areOfFamily() {
            return command.getSystem() instanceof FamilyDeclaration;
        }
    }

    private final Names names;
    private final List<Rules> joined = new ArrayList<>();
    private final int all;

    /** There is a block for each command. Of those that conflict, the first is taken; but generic ones go before those at a point. */
    JoinedRules(List<Command> commands, List<Block> blocks, Names names) {
        this.names = names;
        List<Rules> candidates = IntStream.range(0, blocks.size())
                .mapToObj(i -> new Rules(commands.get(i), blocks.get(i)))
                .filter(rules -> !rules.block.subjects().isEmpty())
                .toList();
        all = candidates.size();
        List<String> points =
                candidates.stream().map(rules -> rules.block.legend()).toList();
        String point = points.isEmpty() || points.contains("") ? "" : points.get(0);
        for (Rules rules : candidates) {
            if (rules.block.legend().equals(point) && joined.stream().noneMatch(earlier -> conflict(earlier, rules))) {
                joined.add(rules);
            }
        }
    }

    List<Block> joined() {
        return joined.stream().map(Rules::block).toList();
    }

    boolean leavesAnyOut() {
        return joined.size() < all;
    }

    /** An integral means the same in every command, and in a system that extends its family. */
    private boolean conflict(Rules first, Rules second) {
        if (first.source().equals(second.source()) || (first.areOfFamily() && second.areOfFamily())) {
            return false;
        }
        return (first.areOfFamily() || second.areOfFamily())
                ? !Collections.disjoint(new HashSet<>(first.block.subjects()), second.block.subjects())
                : !Collections.disjoint(functions(first), functions(second));
    }

    /** The user's functions on the left sides. */
    private Set<String> functions(Rules rules) {
        return rules.block.subjects().stream()
                .flatMap(subject -> HEAD.matcher(subject).results())
                .map(head -> head.group(1))
                .filter(head -> names.meaning(head).isUsers())
                .collect(Collectors.toSet());
    }
}
