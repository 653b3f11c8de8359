package org.lda.dsl.ui.results;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.answers.Printed;
import org.lda.dsl.ide.results.Listing;
import org.lda.dsl.ide.results.Pages;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.ui.run.SharedWorker;

/** A result in tabs. A large table has a list beside them, and they hold the one entry that is chosen there. */
final class ResultBrowser {
    /** One entry of a table, and which it is. */
    record Entry(String place, Printed text, Printed latex) {}

    private record Choice(Listing listing, int position) {}

    private final SashForm sash;
    private final EntryList list;
    private final Composite detail;
    private final Label notice;
    private final ResultTabs tabs;
    private final Job reader = Job.createSystem("Reading an entry of an LDA table", monitor -> {
        read();
    });
    private volatile @Nullable Choice choice;
    private @Nullable Result shown;
    private @Nullable Entry entry;

    ResultBrowser(Composite parent) {
        sash = new SashForm(parent, SWT.HORIZONTAL);
        list = new EntryList(sash, this::choose);
        detail = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(detail);
        notice = new Label(detail, SWT.WRAP);
        tabs = new ResultTabs(detail);
        GridDataFactory.fillDefaults()
                .indent(8, 0)
                .grab(true, false)
                .exclude(true)
                .applyTo(notice);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs.control());
        sash.setWeights(1, 3);
        sash.setMaximizedControl(detail);
    }

    Control control() {
        return sash;
    }

    ResultTabs tabs() {
        return tabs;
    }

    Optional<Entry> entry() {
        return Optional.ofNullable(entry);
    }

    @SuppressWarnings("ReferenceEquality") // Results are large, and an unchanged one is the same object.
    void show(@Nullable Result result) {
        if (result == shown) {
            return;
        }
        shown = result;
        Listing listing = result == null ? null : result.listing();
        sash.setMaximizedControl(listing == null ? detail : null);
        if (listing == null) {
            choice = null;
            entry = null;
            say("");
            tabs.show(result);
        } else {
            list.show(listing);
        }
    }

    private void choose(int position) {
        Listing listing = shown == null ? null : shown.listing();
        entry = null;
        tabs.show(null);
        if (listing == null || position < 0) {
            choice = null;
            say("No entry is chosen.");
        } else {
            choice = new Choice(listing, position);
            say("Reading " + listing.place(position) + " …");
            reader.schedule();
        }
    }

    /**
     * Reads the chosen entry. One job serves all choices, so that entries which the user only passes over are never
     * read.
     */
    private void read() {
        Choice wanted = choice;
        if (wanted == null) {
            return;
        }
        Listing listing = wanted.listing();
        try {
            Entry found = new Entry(
                    listing.place(wanted.position()),
                    listing.entry(wanted.position(), false, SharedWorker::read),
                    listing.entry(wanted.position(), true, SharedWorker::read));
            ifStill(wanted, () -> {
                entry = found;
                say("Only " + found.place() + " is shown. Save as Text writes them all.");
                tabs.showFormulas(found.text(), found.latex());
                Optional.ofNullable(shown).ifPresent(tabs::addPictures);
            });
        } catch (Pages.UnavailableException gone) {
            ifStill(wanted, () -> say(String.valueOf(gone.getMessage())));
        }
    }

    private void ifStill(Choice wanted, Runnable work) {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (!sash.isDisposed() && wanted.equals(choice)) {
                    work.run();
                }
            });
        }
    }

    /** Shows a remark under the result's warnings, which are always in view. */
    private void say(String remark) {
        String text = Stream.concat(
                        Stream.ofNullable(shown)
                                .flatMap(result -> result.warnings().stream())
                                .map(warning -> "Warning: " + warning.message()),
                        Stream.of(remark))
                .collect(Collectors.joining("\n"))
                .strip();
        notice.setText(text);
        notice.setVisible(!text.isEmpty());
        ((GridData) notice.getLayoutData()).exclude = text.isEmpty();
        detail.layout();
    }
}
