package org.lda.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** The user's hands and eyes: real X key and mouse events, and waiting for what the widgets show. */
final class Screen {
    static final Display DISPLAY = PlatformUI.getWorkbench().getDisplay();

    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("lda.patience", 45));

    private Screen() {}

    static <T> T ui(Callable<T> work) throws Exception {
        return DISPLAY.syncCall(work::call);
    }

    static void onUi(Runnable work) {
        DISPLAY.syncExec(work);
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static Shell window() {
        return page().getWorkbenchWindow().getShell();
    }

    /** Reads a value on the UI thread until it is as wanted. */
    static <T> T await(Callable<T> reading, Predicate<T> isWanted) throws Exception {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            T value = ui(reading);
            if (isWanted.test(value)) {
                return value;
            }
            if (System.nanoTime() > end) {
                fail("Still seeing: " + value);
            }
            Thread.sleep(10);
        }
    }

    static <T> void awaitEqual(T expected, Callable<T> reading) throws Exception {
        try {
            await(reading, value -> Objects.equals(expected, value));
        } catch (AssertionError timeout) {
            assertEquals(expected, ui(reading));
        }
    }

    static void keys(String... keys) throws Exception {
        xdotool(Stream.concat(Stream.of("key"), Arrays.stream(keys)).toArray(String[]::new));
    }

    static void type(String text) throws Exception {
        xdotool("type", "--", text);
    }

    static void point(Point place) throws Exception {
        xdotool("mousemove", "" + (place.x + 1), "" + place.y, "mousemove", "" + place.x, "" + place.y);
    }

    static void click(Point place, int button) throws Exception {
        point(place);
        xdotool("click", "" + button);
    }

    /** For a dialog of the window system, which SWT does not list. */
    static void focusNativeWindow(String title) throws Exception {
        xdotool("search", "--sync", "--onlyvisible", "--name", title, "windowfocus", "--sync");
    }

    static Point centre(Control control, Rectangle part) {
        return control.toDisplay(part.x + part.width / 2, part.y + part.height / 2);
    }

    /** Clicks the visible tool item whose tip starts so. */
    static void clickTool(String tip) throws Exception {
        ToolItem item = await(
                        () -> all(window(), ToolBar.class).stream()
                                .flatMap(bar -> Arrays.stream(bar.getItems()))
                                .filter(each ->
                                        String.valueOf(each.getToolTipText()).startsWith(tip) && each.isEnabled())
                                .findFirst(),
                        found -> found.isPresent())
                .orElseThrow();
        click(ui(() -> centre(item.getParent(), item.getBounds())), 1);
    }

    /** The visible controls of a type inside a control. */
    static <T> List<T> all(Control control, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (control.isVisible() && type.isInstance(control)) {
            found.add(type.cast(control));
        }
        if (control.isVisible() && control instanceof Composite parent) {
            Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(all(child, type)));
        }
        return found;
    }

    /** The same, in all dialogs and pop-ups. */
    static <T> List<T> inPopUps(Class<T> type) {
        return popUps().stream().flatMap(shell -> all(shell, type).stream()).toList();
    }

    static List<Shell> popUps() {
        return Arrays.stream(DISPLAY.getShells())
                .filter(shell -> shell.isVisible() && shell.getParent() != null)
                .toList();
    }

    /** For people to look at; no test reads it. */
    static void photograph(String name) throws Exception {
        Thread.sleep(400);
        onUi(() -> {
            Image image = new Image(DISPLAY, DISPLAY.getBounds().width, DISPLAY.getBounds().height);
            GC screen = new GC(DISPLAY);
            screen.copyArea(image, 0, 0);
            screen.dispose();
            ImageLoader writer = new ImageLoader();
            writer.data = new ImageData[] {image.getImageData()};
            writer.save(System.getProperty("lda.screenshots") + "/" + name + ".png", SWT.IMAGE_PNG);
            image.dispose();
        });
    }

    private static void xdotool(String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of("timeout", "30", "xdotool"));
        command.addAll(List.of(arguments));
        assertEquals(0, new ProcessBuilder(command).inheritIO().start().waitFor());
    }
}
