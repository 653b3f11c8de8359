/**
 * The results that an editor shows. Start from {@code ResultBook}, which files each {@code Result} under its query and
 * so knows whether it is still current. {@code RunPlan} chooses what a run computes.
 */
@Internal
package org.lda.dsl.ide.results;

import org.lda.engine.Internal;
