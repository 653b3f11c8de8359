package org.lda.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lda.dsl.answers.Printed;
import org.lda.dsl.ide.pictures.Drawing;
import org.lda.dsl.ide.pictures.Picture;
import org.lda.dsl.ide.pictures.Svg;
import org.lda.dsl.ide.results.LatexLines;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.lda.Command;
import org.lda.dsl.model.Models;
import org.lda.dsl.run.Reports;
import org.lda.dsl.source.SourceFile;
import org.lda.tests.support.Lda;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.xml.sax.InputSource;

class PresentationTest {
    @Test
    void latexKeepsNamesApartAndCarriesWhatWasDropped() {
        Result result = Lda.answer(
                "ring R { indices n; functions u_x, g; parameters tau, α, alpha, m2, m_2, a__b; }"
                        + "system S in R { u_x(n+1) = tau*α*alpha*m2*m_2*u_x(n)/(n + a__b) + g(n); vanish g(n); } reduce u_x(n+1) by S;",
                -1);
        assertEquals("""
                \\begin{align*}
                &u_{x}(n+1) = \\frac{\\tau\\,{\\alpha}\\,\\mathit{alpha}\\,m_{2}\\,\\mathit{m\\_2}}{n + \\mathit{a\\_\\_b}}\\,u_{x}(n) \\\\
                &\\quad\\textrm{dropped by vanish: } g(n)
                \\end{align*}
                """, Reports.latex(result.latex()));
    }

    @Test
    void aStencilInOneIndexMovesLongWeightsToTheLegend() {
        Result result = Lda.answer(
                "ring R { indices n; functions f, g; parameters z; }"
                        + "system S in R { (n+2)*f(n+2) = z*(2*n+3)*f(n+1) + (n+2)*g(n); } basis of S;",
                -1);
        Picture stencil = Picture.of(result).get("Stencil").get(0);
        List<String> labels = stencil.drawing().shapes().stream()
                .filter(Drawing.Label.class::isInstance)
                .map(shape -> ((Drawing.Label) shape).text())
                .toList();
        assertTrue(
                labels.containsAll(List.of("1", "[1]", "[1] -z*(2*n + 3)/(n + 2)", "terms in other slices: 1")),
                labels::toString);
    }

    @Test
    void textInAnSvgStaysText() throws Exception {
        String text = "</text><a> & ]]>";
        String svg = Svg.of(new Drawing(10, 10, List.of(new Drawing.Label(1, 1, text, Drawing.Ink.TEXT, true))));
        var document =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
        assertEquals(text, document.getElementsByTagName("text").item(0).getTextContent());
    }

    @ParameterizedTest
    @MethodSource("org.lda.tests.support.Lda#examples")
    void everyResultIsCutIntoPiecesThatCanBeTypesetAndLoseNothing(Path example) throws IOException {
        SourceFile file = Lda.valid(Files.readString(example));
        for (Command command : Models.statements(file.model(), Command.class)) {
            Printed latex = Result.of(Lda.outcome(file.program().query(command).orElseThrow()))
                    .latex();
            List<LatexLines.Line> lines = LatexLines.of(latex);
            lines.forEach(line -> line.pieces().forEach(TeXFormula::new));
            assertEquals(
                    latex.entries().stream()
                            .map(entry -> unspaced(entry.label() + entry.formula()))
                            .toList(),
                    lines.stream()
                            .filter(line -> !line.isNote())
                            .map(line -> unspaced(String.join("", line.pieces())))
                            .toList());
        }
    }

    private static String unspaced(String latex) {
        return latex.replace("\\;", "").replace(" ", "");
    }
}
