package org.lda.dsl.ide.pictures

import com.google.common.xml.XmlEscapers
import org.lda.dsl.ide.pictures.Drawing.Box
import org.lda.dsl.ide.pictures.Drawing.Curve
import org.lda.dsl.ide.pictures.Drawing.Dot
import org.lda.dsl.ide.pictures.Drawing.Ink
import org.lda.dsl.ide.pictures.Drawing.Label
import org.lda.dsl.ide.pictures.Drawing.Line
import org.lda.dsl.ide.pictures.Drawing.Shape

/** Writes a drawing as an SVG file, in the colours for a white page. */
final class Svg {
    private new() {
    }

    static def String of(Drawing drawing) '''
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" width="«drawing.width»" height="«drawing.height»"
             font-family="monospace" font-size="«Drawing.FONT_HEIGHT»">
          <rect width="100%" height="100%" fill="«Ink.GROUND.colour»"/>
          «FOR shape : drawing.shapes»
              «shape.element»
          «ENDFOR»
        </svg>
    '''

    private static def dispatch String element(Line it) '''
        <line x1="«x1»" y1="«y1»" x2="«x2»" y2="«y2»" stroke="«ink.colour»"/>
    '''

    private static def dispatch String element(Curve it) '''
        <polyline points="«points.join(' ')[x.rounded + ',' + y.rounded]»" fill="none" stroke="«ink.colour»" stroke-width="«width»" stroke-linejoin="round"«IF isDashed» stroke-dasharray="4 3"«ENDIF»/>
    '''

    private static def dispatch String element(Box it) '''
        <rect x="«x»" y="«y»" width="«width»" height="«height»" fill="«fill.colour»" stroke="«edge.colour»"/>
    '''

    private static def dispatch String element(Dot it) '''
        <circle cx="«x»" cy="«y»" r="«radius»" fill="«ink.colour»"/>
    '''

    private static def dispatch String element(Label it) '''
        <text x="«x»" y="«y + Drawing.FONT_HEIGHT / 3»"«IF isCentred» text-anchor="middle"«ENDIF» fill="«ink.colour»">«XmlEscapers.xmlContentEscaper.escape(text)»</text>
    '''

    private static def dispatch String element(Shape unknown) {
        throw new IllegalArgumentException(unknown.toString)
    }

    private static def double rounded(double pixels) {
        Math.round(10 * pixels) / 10.0
    }

    private static def String colour(Ink ink) {
        String.format('#%06x', ink.rgb(false))
    }
}
