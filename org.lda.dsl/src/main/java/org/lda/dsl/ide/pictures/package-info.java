/**
 * Pictures of results: staircases, stencils, stability plots, sectors and Feynman diagrams. Start at
 * {@link org.lda.dsl.ide.pictures.Picture}, which lists those of a result. Each becomes a
 * {@link org.lda.dsl.ide.pictures.Drawing} of plain shapes, which the workbench paints and
 * {@link org.lda.dsl.ide.pictures.Svg} writes to a file.
 */
@Internal
package org.lda.dsl.ide.pictures;

import org.lda.engine.Internal;
