package org.lda.tests.architecture;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Finds the sets and maps whose order changes from run to run, and that the code could iterate over. Java salts the order
 * of Set.of, Map.copyOf and their kin anew in each process. A hash table has no fixed order if its keys hash by identity,
 * as enums, arrays and model objects do. Such a collection is harmless only where it is used for looking up alone.
 */
final class UnspecifiedOrders extends TreePathScanner<Void, Void> {
    private static final Pattern SALTED = Pattern.compile(
            "java\\.util\\.((Map|Set)\\.(of|ofEntries|copyOf)|stream\\.Collectors\\.toUnmodifiable(Map|Set))");

    private static final Pattern HASHED =
            Pattern.compile("java\\.util\\.((Identity|Weak|concurrent\\.Concurrent)?Hash(Map|Set)"
                    + "\\.(<init>|newKeySet)|stream\\.Collectors\\.(toSet|toMap|groupingBy))|.*\\.newHash(Map|Set)");

    private static final Pattern LOOK_UP = Pattern.compile(
            "contains(All|Key)?|get(OrDefault)?|put(IfAbsent)?|compute(IfAbsent)?|merge|add(All)?|remove|clear|size|isEmpty|equals");

    private final Trees trees;

    /** Where each is made, with the variable that holds it, if one does. */
    private final Map<String, Element> made = new TreeMap<>();

    /** The variables that are used for more than looking up. */
    private final Set<Element> iterable = new HashSet<>();

    private UnspecifiedOrders(Trees trees) {
        this.trees = trees;
    }

    /** As file and line. */
    static List<String> in(List<Path> sources) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            // Spark and Eclipse are not all on the class path, so the compiler is told to go on after errors.
            JavacTask task = (JavacTask) compiler.getTask(
                    null,
                    files,
                    diagnostic -> {},
                    List.of("-proc:none", "--should-stop=ifError=FLOW", "-cp", System.getProperty("java.class.path")),
                    null,
                    files.getJavaFileObjectsFromPaths(sources));
            Iterable<? extends CompilationUnitTree> units = task.parse();
            task.analyze();
            UnspecifiedOrders finder = new UnspecifiedOrders(Trees.instance(task));
            units.forEach(unit -> finder.scan(unit, null));
            finder.made.values().removeIf(variable -> variable != null && !finder.iterable.contains(variable));
            return List.copyOf(finder.made.keySet());
        }
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree call, Void none) {
        inspect(call.getArguments().size());
        return super.visitMethodInvocation(call, none);
    }

    @Override
    public Void visitNewClass(NewClassTree creation, Void none) {
        inspect(0);
        return super.visitNewClass(creation, none);
    }

    @Override
    public Void visitMemberReference(MemberReferenceTree reference, Void none) {
        if (trees.getElement(getCurrentPath()) instanceof ExecutableElement method) {
            inspect(
                    method.isVarArgs()
                            ? Integer.MAX_VALUE
                            : method.getParameters().size());
        }
        return super.visitMemberReference(reference, none);
    }

    @Override
    public Void visitIdentifier(IdentifierTree name, Void none) {
        noteUse();
        return null;
    }

    @Override
    public Void visitMemberSelect(MemberSelectTree member, Void none) {
        noteUse();
        return super.visitMemberSelect(member, none);
    }

    private void noteUse() {
        if (!isLookedUp(getCurrentPath())) {
            iterable.add(trees.getElement(getCurrentPath()));
        }
    }

    private void inspect(int arguments) {
        TreePath path = getCurrentPath();
        if (!(trees.getElement(path) instanceof ExecutableElement method) || !isUnordered(method, arguments, path)) {
            return;
        }
        // What a collector makes, or a map that backs a set, is the result of the call around it.
        boolean isWrapped = method.getEnclosingElement().toString().endsWith("Collectors")
                || path.getParentPath().getLeaf().toString().startsWith("Collections.newSetFromMap(");
        TreePath whole = isWrapped ? path.getParentPath() : path;
        if (!isLookedUp(whole)) {
            CompilationUnitTree unit = path.getCompilationUnit();
            long line =
                    unit.getLineMap().getLineNumber(trees.getSourcePositions().getStartPosition(unit, path.getLeaf()));
            TreePath holder = whole.getParentPath();
            made.put(
                    unit.getSourceFile().getName() + ":" + line,
                    holder.getLeaf() instanceof VariableTree ? trees.getElement(holder) : null);
        }
    }

    private boolean isUnordered(ExecutableElement method, int arguments, TreePath path) {
        String name = method.getEnclosingElement() + "." + method.getSimpleName();
        if (SALTED.matcher(name).matches()) {
            return !name.endsWith(".of") || arguments > (name.contains("Map") ? 2 : 1);
        }
        return HASHED.matcher(name).matches()
                && !method.toString().contains("Supplier")
                && (name.contains("Identity")
                        || keys(trees.getTypeMirror(path)).anyMatch(key -> hashesByIdentity(key, new HashSet<>())));
    }

    /** The type of the keys of a set or a map, or of one that a collector or a supplier makes. */
    private static Stream<? extends TypeMirror> keys(TypeMirror type) {
        if (!(type instanceof DeclaredType declared)
                || declared.getTypeArguments().isEmpty()) {
            return Stream.empty();
        }
        List<? extends TypeMirror> arguments = declared.getTypeArguments();
        return declared.asElement().toString().matches(".*(Map|Set|View)")
                ? Stream.of(arguments.get(0))
                : keys(arguments.get(arguments.size() - 1));
    }

    private static boolean hashesByIdentity(TypeMirror type, Set<Element> seen) {
        if (type.getKind() != TypeKind.DECLARED) {
            return type.getKind() == TypeKind.ARRAY;
        }
        DeclaredType declared = (DeclaredType) type;
        TypeElement element = (TypeElement) declared.asElement();
        Stream<? extends TypeMirror> parts = declared.getTypeArguments().stream();
        if (element.getKind() == ElementKind.RECORD || element.getModifiers().contains(Modifier.SEALED)) {
            parts = !seen.add(element)
                    ? parts
                    : Stream.of(
                                    parts,
                                    element.getRecordComponents().stream().map(Element::asType),
                                    element.getPermittedSubclasses().stream())
                            .flatMap(each -> each);
        } else if (element.toString().equals("java.lang.Object")
                || element.getEnclosedElements().stream()
                        .noneMatch(member -> member.getSimpleName().contentEquals("hashCode"))) {
            return true;
        }
        return parts.anyMatch(part -> hashesByIdentity(part, seen));
    }

    private static boolean isLookedUp(TreePath path) {
        Tree user = path.getParentPath().getLeaf();
        CharSequence member = user instanceof MemberSelectTree select
                ? select.getIdentifier()
                : user instanceof MemberReferenceTree reference ? reference.getName() : "";
        return LOOK_UP.matcher(member).matches()
                || path.getParentPath().getParentPath().getLeaf().getKind() == Tree.Kind.SYNCHRONIZED;
    }
}
