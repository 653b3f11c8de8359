package org.lda.tests.feynman;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Line2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.eclipse.xtext.EcoreUtil2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lda.dsl.families.Diagram;
import org.lda.dsl.families.Families;
import org.lda.dsl.ide.navigation.Hovers;
import org.lda.dsl.ide.pictures.Drawing;
import org.lda.dsl.ide.pictures.Picture;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.model.Models;
import org.lda.dsl.source.SourceFile;
import org.lda.tests.support.Cli;
import org.lda.tests.support.Fingerprint;
import org.lda.tests.support.Lda;

class DiagramsTest {
    private static final String BUBBLE =
            "family F { loops k; externals p; parameters s, m; kinematics p^2 = s; propagators k^2 - m^2, %s; %s }";
    private static final List<String> INFLOWS = List.of("p", "q", "(-p - q)");

    private static Diagram diagram(String text) {
        return Hovers.diagramAt(Lda.valid(text), text.lastIndexOf("F(")).orElseThrow();
    }

    @Test
    void massesDotsCutsAndLegsAreToldApart() {
        Diagram bubble = diagram(BUBBLE.formatted("-(k + p)^2", "cut 2;") + "reduce F(3, 1) by F;");
        assertEquals(
                List.of("1 m^2 2 false", "2  0 true"),
                bubble.lines().stream()
                        .map(line -> line.number() + " " + line.massSquared() + " " + line.dots() + " " + line.isCut())
                        .sorted()
                        .toList());
        assertEquals(
                List.of("-p", "p"),
                bubble.legs().stream()
                        .filter(Diagram.Leg::isOffShell)
                        .map(Diagram.Leg::momentum)
                        .sorted()
                        .toList());
    }

    @Test
    void whereNoGraphExistsTheDiagramSaysSo() {
        assertEquals(
                List.of("No graph: D2 is not of the form q^2 - m^2."),
                diagram(BUBBLE.formatted("k*p + s", "") + "reduce F(1, 1) by F;")
                        .remarks());
    }

    /** A polygon with chords. Graphs with the same forests, and the same momenta between their trees, are the same integral. */
    @Property(tries = 30, seed = "14")
    void theGraphOfRandomPropagatorsHasTheForestsOfTheirOwn(
            @ForAll @IntRange(min = 3, max = 5) int vertices,
            @ForAll @IntRange(min = 1, max = 3) int loops,
            @ForAll Random random) {
        List<Diagram.Leg> legs = INFLOWS.stream()
                .map(momentum -> new Diagram.Leg(random.nextInt(vertices), momentum, true))
                .toList();
        List<Diagram.Line> lines = new ArrayList<>();
        List<String> momenta = new ArrayList<>();
        List<Diagram.Leg> sources = new ArrayList<>(legs);
        for (int loop = 0; loop < loops; loop++) {
            int from = loop == 0 ? vertices - 1 : random.nextInt(vertices);
            int to = loop == 0 ? 0 : (from + 1 + random.nextInt(vertices - 1)) % vertices;
            lines.add(new Diagram.Line(lines.size() + 1, from, to, "", 0, false));
            momenta.add("k" + loop);
            sources.addAll(List.of(new Diagram.Leg(from, "-k" + loop, true), new Diagram.Leg(to, "k" + loop, true)));
        }
        for (int vertex = 0; vertex + 1 < vertices; vertex++) {
            int last = vertex;
            lines.add(new Diagram.Line(lines.size() + 1, vertex, vertex + 1, "", 0, false));
            momenta.add(inflow(sources, other -> other <= last));
        }
        String head = "family F { loops " + String.join(", ", momenta.subList(0, loops))
                + "; externals p, q; parameters m; kinematics p^2 = 2, q^2 = 3, p*q = 7; propagators "
                + momenta.stream().map(momentum -> "(" + momentum + ")^2 - m").collect(Collectors.joining(", ")) + ";";
        List<String> numerators = Families.missingNumerators(
                Models.statements(SourceFile.of(head + "}").model(), FamilyDeclaration.class)
                        .get(0));
        Diagram found = diagram(head
                + numerators.stream()
                        .map(product -> "numerators " + product + ";")
                        .collect(Collectors.joining()) + "} reduce F(1" + ", 1".repeat(lines.size() - 1)
                + ", 0".repeat(numerators.size()) + ") by F;");

        assertEquals(forests(new Diagram("", vertices, lines, legs, List.of())), forests(found));
    }

    /** Under the lines of each forest of one or two trees, the momentum that enters a tree, up to its sign. */
    private static Map<Integer, Long> forests(Diagram graph) {
        Map<Integer, Long> forests = new TreeMap<>();
        for (int chosen = 0; chosen < 1 << graph.lines().size(); chosen++) {
            int[] tree = IntStream.range(0, graph.vertices()).toArray();
            for (Diagram.Line line : graph.lines()) {
                int from = tree[line.from()];
                int to = (chosen >> (line.number() - 1) & 1) == 0 ? from : tree[line.to()];
                Arrays.setAll(tree, vertex -> tree[vertex] == from ? to : tree[vertex]);
            }
            long trees = Arrays.stream(tree).distinct().count();
            if (trees <= 2 && trees + Integer.bitCount(chosen) == graph.vertices()) {
                forests.put(
                        chosen, Fingerprint.of("(" + inflow(graph.legs(), vertex -> tree[vertex] == tree[0]) + ")^2"));
            }
        }
        return forests;
    }

    private static String inflow(List<Diagram.Leg> legs, IntPredicate isInside) {
        return legs.stream()
                .filter(leg -> isInside.test(leg.vertex()))
                .map(leg -> " + (" + leg.momentum() + ")")
                .collect(Collectors.joining("", "0*p", ""));
    }

    @Test
    void noEdgeOfTheSectorPictureRunsThroughABox() throws IOException {
        Drawing picture = Picture.of(
                        Lda.answer(Files.readString(Lda.CASES.resolve("families/double-box-masters.lda")), -1))
                .get("Sectors")
                .get(0)
                .drawing();
        List<Drawing.Box> boxes = EcoreUtil2.typeSelect(picture.shapes(), Drawing.Box.class);
        List<Drawing.Curve> edges = EcoreUtil2.typeSelect(picture.shapes(), Drawing.Curve.class);
        assertTrue(edges.size() >= boxes.size() && boxes.size() > 5);
        for (Drawing.Curve edge : edges) {
            for (int i = 1; i < edge.points().size(); i++) {
                Line2D piece = new Line2D.Double(
                        edge.points().get(i - 1).x(),
                        edge.points().get(i - 1).y(),
                        edge.points().get(i).x(),
                        edge.points().get(i).y());
                assertTrue(
                        boxes.stream()
                                .noneMatch(box ->
                                        piece.intersects(box.x() + 1, box.y() + 1, box.width() - 2, box.height() - 2)),
                        edge::toString);
            }
        }
    }

    @Test
    void theCommandLineSavesThePicturesAsSvg(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("a.lda"), BUBBLE.formatted("(k + p)^2", "") + "masters of F;");
        assertEquals(
                0, Cli.call("run", file, "--svg", folder.resolve("pictures")).status());
        String text = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("pictures/result1-diagrams.svg").toFile())
                .getDocumentElement()
                .getTextContent();
        assertTrue(text.contains("F(1,1)") && text.contains("squared mass m^2"), text);
        assertEquals(2, Cli.call("run", file, "--svg", file).status());
    }
}
