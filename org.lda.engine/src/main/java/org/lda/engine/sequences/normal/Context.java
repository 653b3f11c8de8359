package org.lda.engine.sequences.normal;

import java.util.List;
import org.lda.engine.Meter;
import org.lda.engine.sequences.terms.Scalars;

/** What the regions of one computation share. */
record Context(Values values, Meter meter, List<Certificate> certificates) {
    Scalars scalars() {
        return values.system().scalars();
    }
}
