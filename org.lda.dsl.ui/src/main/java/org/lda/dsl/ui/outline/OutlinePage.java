package org.lda.dsl.ui.outline;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.ide.navigation.Structure.Kind;
import org.lda.dsl.ide.navigation.Structure.Node;
import org.lda.dsl.ui.LdaPlugin;
import org.lda.dsl.ui.document.Editors;
import org.lda.dsl.ui.document.ViewerWatch;

/** The outline. Its elements are positions in the tree, not nodes, so that what is open stays open through edits. */
final class OutlinePage extends ContentOutlinePage {
    /** The member is -1 for a statement itself. */
    private record Place(int statement, int member) {}

    private final ITextViewer editor;
    private List<Node> nodes = List.of();

    OutlinePage(ITextViewer editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setUseHashlookup(true);
        tree.setContentProvider(new Content());
        tree.setLabelProvider(LabelProvider.createTextImageProvider(
                place -> node(place).map(Node::label).orElse(""),
                place -> LdaPlugin.icon(node(place).map(OutlinePage::icon).orElse("clause"))));
        tree.setInput(this);
        // Only the user's own selection moves the caret, not one that a refresh restores.
        tree.getTree()
                .addListener(
                        SWT.Selection,
                        event -> node(event.item == null ? null : event.item.getData())
                                .filter(node -> node.selection().end()
                                        <= editor.getDocument().getLength())
                                .ifPresent(node -> Editors.select(editor, node.selection())));
        Runnable unwatch =
                ViewerWatch.start(editor, snapshot -> show(snapshot.analysis().outline()));
        tree.getTree().addDisposeListener(event -> unwatch.run());
    }

    /** A tree is slow to refresh, so one whose shape is unchanged has only its changed labels renewed. */
    private void show(List<Node> outline) {
        List<Node> old = nodes;
        nodes = outline;
        if (!shape(old).equals(shape(outline))) {
            getTreeViewer().refresh();
            return;
        }
        for (int statement = 0; statement < outline.size(); statement++) {
            for (int member = -1; member < outline.get(statement).children().size(); member++) {
                Place place = new Place(statement, member);
                if (!node(old, place).map(Node::label).equals(node(place).map(Node::label))) {
                    getTreeViewer().update(place, null);
                }
            }
        }
    }

    private static List<Integer> shape(List<Node> outline) {
        return outline.stream().map(node -> node.children().size()).toList();
    }

    private Optional<Node> node(@Nullable Object place) {
        return node(nodes, place);
    }

    private static Optional<Node> node(List<Node> outline, @Nullable Object element) {
        if (!(element instanceof Place place) || place.statement() >= outline.size()) {
            return Optional.empty();
        }
        Node statement = outline.get(place.statement());
        return place.member() < 0
                ? Optional.of(statement)
                : statement.children().stream().skip(place.member()).findFirst();
    }

    private static String icon(Node node) {
        return node.kind() == Kind.COMMAND ? "run-command" : node.kind().name().toLowerCase(Locale.ROOT);
    }

    private final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return IntStream.range(0, nodes.size())
                    .mapToObj(statement -> new Place(statement, -1))
                    .toArray();
        }

        @Override
        public Object[] getChildren(Object parent) {
            int count = node(parent).map(node -> node.children().size()).orElse(0);
            return IntStream.range(0, count)
                    .mapToObj(member -> new Place(((Place) parent).statement(), member))
                    .toArray();
        }

        @Override
        public @Nullable Object getParent(Object element) {
            return element instanceof Place place && place.member() >= 0 ? new Place(place.statement(), -1) : null;
        }

        @Override
        public boolean hasChildren(Object element) {
            return node(element).filter(node -> !node.children().isEmpty()).isPresent();
        }
    }
}
