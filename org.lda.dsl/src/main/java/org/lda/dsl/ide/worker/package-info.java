/**
 * The process in which an editor computes, so that a computation can be stopped at once and cannot fill the editor's
 * memory. Start from {@code Worker}, which is the editor's side. {@code WorkerMain} is the process, and {@code
 * Protocol} has the messages between them.
 */
@Internal
package org.lda.dsl.ide.worker;

import org.lda.engine.Internal;
