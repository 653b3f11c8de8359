package org.lda.dsl.systems;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.expressions.Problems;
import org.lda.dsl.expressions.Refusal;
import org.lda.dsl.expressions.Rings;
import org.lda.dsl.lda.Block;
import org.lda.dsl.lda.Blocks;
import org.lda.dsl.lda.FunctionOrder;
import org.lda.dsl.lda.LdaPackage;
import org.lda.dsl.lda.RankingDeclaration;
import org.lda.dsl.lda.RingDeclaration;
import org.lda.dsl.lda.ShiftOrder;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.text.Codes;
import org.lda.engine.algebra.Ranking;

/** Lowers the declarations of rankings. A ranking without blocks fits every ring. */
public final class Rankings {
    private Rankings() {}

    /** Checks the blocks of a ranking, whether or not a system uses it. */
    public static void check(RankingDeclaration ranking, Problems problems) {
        problems.attempt(() -> {
            if (ranking.getRing() == null && hasBlocks(ranking)) {
                throw new Refusal(
                        Codes.RANKING,
                        "A ranking with blocks must name its ring: 'ranking " + ranking.getName()
                                + " in MyRing = ...'.",
                        ranking,
                        LdaPackage.Literals.DECLARATION__NAME);
            }
            return lower(ranking, Refusal.require(ranking.getRing()));
        });
    }

    static Ranking lower(RankingDeclaration ranking, RingDeclaration ring) {
        if (Syntax.isBroken(ranking)) {
            throw Refusal.silent();
        }
        return of(ranking.getFunctionOrder(), ranking.getShiftOrder(), ring);
    }

    public static Ranking standard(RingDeclaration ring) {
        return of(null, null, ring);
    }

    /** The sources rank below the functions. Among themselves they follow 'position over term', or else form one block. */
    private static Ranking of(@Nullable FunctionOrder functions, @Nullable ShiftOrder shifts, RingDeclaration ring) {
        Ranking ranking =
                new Ranking(functionBlocks(functions, ring), indexBlocks(shifts, ring)).directed(Rings.direction(ring));
        int sources = Models.symbols(ring, SymbolKind.SOURCE).size();
        int block = functions != null && functions.isEliminating() ? 1 : sources;
        for (int placed = 0; placed < sources; placed += block) {
            ranking = ranking.above(block);
        }
        return ranking;
    }

    private static boolean hasBlocks(RankingDeclaration ranking) {
        return (ranking.getFunctionOrder() != null && ranking.getFunctionOrder().getBlocks() != null)
                || (ranking.getShiftOrder() != null && ranking.getShiftOrder().getBlocks() != null);
    }

    private static List<List<Integer>> functionBlocks(@Nullable FunctionOrder order, RingDeclaration ring) {
        if (order != null && order.getBlocks() != null) {
            return partition(order.getBlocks(), ring, SymbolKind.FUNCTION);
        }
        int size = Models.symbols(ring, SymbolKind.FUNCTION).size();
        return order != null && order.isEliminating() ? Ranking.blockEach(size) : Ranking.oneBlock(size);
    }

    private static List<List<Integer>> indexBlocks(@Nullable ShiftOrder order, RingDeclaration ring) {
        if (order != null && order.getBlocks() != null) {
            return partition(order.getBlocks(), ring, SymbolKind.INDEX);
        }
        int size = Models.symbols(ring, SymbolKind.INDEX).size();
        return order != null && order.isLex() ? Ranking.blockEach(size) : Ranking.oneBlock(size);
    }

    private static List<List<Integer>> partition(Blocks blocks, RingDeclaration ring, SymbolKind kind) {
        List<Symbol> all = Models.symbols(ring, kind);
        List<Symbol> missing = new ArrayList<>(all);
        List<List<Integer>> partition = new ArrayList<>();
        for (Block block : blocks.getBlocks()) {
            for (Symbol symbol : block.getSymbols()) {
                if (Models.kindOf(Refusal.require(symbol)) != kind) {
                    throw new Refusal(
                            Codes.RANKING,
                            "These blocks order the " + kind.getLiteral() + ", but '" + symbol.getName() + "' is "
                                    + Models.role(symbol) + ".",
                            block);
                }
                if (!missing.remove(symbol)) {
                    throw new Refusal(
                            Codes.RANKING, "'" + symbol.getName() + "' is listed twice in these blocks.", block);
                }
            }
            partition.add(block.getSymbols().stream().map(all::indexOf).toList());
        }
        if (!missing.isEmpty()) {
            throw new Refusal(
                    Codes.RANKING,
                    "These blocks must hold all " + kind.getLiteral() + " of ring " + ring.getName() + ", but lack "
                            + String.join(
                                    ", ", missing.stream().map(Symbol::getName).toList()) + ".",
                    blocks);
        }
        return partition;
    }
}
