package org.lda.engine.sequences.normal;

import org.lda.engine.sequences.terms.Scalars;
import org.lda.engine.involutive.Monitor;
import java.util.List;
/** What the regions of one computation share. */
record Context(Values values, Monitor monitor, List<Certificate> certificates) {
    Scalars scalars() {
        return values.system().scalars();
    }
}
