package org.lda.dsl.families;

import java.util.List;
import org.lda.dsl.answers.Figure;

/**
 * An integral as a graph. It has no vertices if there is none.
 *
 * @param remarks what the graph does not show, or why there is none
 */
public record Diagram(String title, int vertices, List<Line> lines, List<Leg> legs, List<String> remarks)
        implements Figure {
    /** The number is the propagator's. A massless line has an empty mass. */
    public record Line(int number, int from, int to, String massSquared, int dots, boolean isCut) {}

    /** An external leg, whose momentum flows into the diagram. */
    public record Leg(int vertex, String momentum, boolean isOffShell) {}
}
