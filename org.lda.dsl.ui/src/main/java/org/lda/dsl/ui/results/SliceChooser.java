package org.lda.dsl.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.ide.pictures.Slice;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Shift;

/** The controls that choose a plane of monomials: only those that the ring leaves a choice for. */
final class SliceChooser {
    private final Composite bar;
    private final Runnable onChange;
    private final List<Spinner> steps = new ArrayList<>();
    private Slice slice;
    private @Nullable Combo across;
    private @Nullable Combo up;

    SliceChooser(Composite bar, DifferenceRing ring, Slice start, Runnable onChange) {
        this.bar = bar;
        this.onChange = onChange;
        this.slice = start;
        if (ring.functions().size() > 1) {
            combo(
                    bar,
                    "Function",
                    Printer.plain(ring, Ranking.standard(ring)).functions(),
                    start.origin().function(),
                    function -> change(
                            new Slice(new Monomial(function, slice.origin().shift()), slice.across(), slice.up())));
        }
        if (ring.indices().size() > 2) {
            across = combo(
                    bar,
                    "Across",
                    ring.indices(),
                    start.across(),
                    index -> change(
                            new Slice(slice.origin(), index, index == slice.up() ? slice.across() : slice.up())));
            up = combo(
                    bar,
                    "Up",
                    ring.indices(),
                    start.up(),
                    index -> change(
                            new Slice(slice.origin(), index == slice.across() ? slice.up() : slice.across(), index)));
            ring.indices().forEach(name -> addSpinner(name, ring.direction()));
            reflect();
        }
    }

    static Combo combo(Composite bar, String label, List<String> choices, int chosen, IntConsumer onChoice) {
        new Label(bar, SWT.NONE).setText(label);
        Combo combo = new Combo(bar, SWT.READ_ONLY);
        combo.setItems(choices.toArray(String[]::new));
        combo.select(chosen);
        combo.addListener(SWT.Selection, event -> onChoice.accept(combo.getSelectionIndex()));
        return combo;
    }

    Slice slice() {
        return slice;
    }

    private void addSpinner(String name, Direction direction) {
        int index = steps.size();
        new Label(bar, SWT.NONE).setText(name + " +");
        Spinner spinner = new Spinner(bar, SWT.BORDER);
        spinner.setValues(
                slice.origin().shift().get(index),
                direction == Direction.FORWARD ? 0 : -Shift.LIMIT,
                direction == Direction.BACKWARD ? 0 : Shift.LIMIT,
                0,
                1,
                10);
        spinner.addListener(SWT.Selection, event -> {
            Shift moved = slice.origin().shift().with(index, spinner.getSelection());
            change(new Slice(new Monomial(slice.origin().function(), moved), slice.across(), slice.up()));
        });
        steps.add(spinner);
    }

    private void change(Slice next) {
        slice = next;
        reflect();
        onChange.run();
    }

    private void reflect() {
        if (across != null && up != null) {
            across.select(slice.across());
            up.select(slice.up());
        }
        for (int index = 0; index < steps.size(); index++) {
            steps.get(index).setEnabled(index != slice.across() && index != slice.up());
        }
    }
}
