/**
 * Decides whether all consequences of a scheme tend to consequences of a system of differential equations. Start from
 * {@code Consistency}. It tries {@code BasisCriterion}, which compares bases of linear systems, and then {@code
 * SyzygyCriterion}, which also covers nonlinear ones.
 */
@Internal
package org.lda.engine.schemes.consistency;

import org.lda.engine.Internal;
