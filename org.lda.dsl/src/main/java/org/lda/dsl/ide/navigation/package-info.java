/**
 * Finding one's way in a file. {@link org.lda.dsl.ide.navigation.Occurrences} leads from a name to its declaration and
 * its uses, {@link org.lda.dsl.ide.navigation.Hovers} explains a word, and {@link org.lda.dsl.ide.navigation.Structure}
 * gives the outline and the folds.
 */
@Internal
package org.lda.dsl.ide.navigation;

import org.lda.engine.Internal;
