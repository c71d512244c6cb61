package dev.underway.baseline;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;

/** The annotations that a class file keeps and reflection does not show. */
final class Marks {
    private static final String VERSIONING = "Lorg/osgi/annotation/versioning/";
    private static final String INTERNAL = "Ldev/underway/api/Internal;";

    private final ClassNode node = new ClassNode();

    Marks(byte[] classFile) {
        new ClassReader(classFile).accept(node, ClassReader.SKIP_CODE);
    }

    String className() {
        return Type.getObjectType(node.name).getClassName();
    }

    /** {@code provider}, {@code consumer}, both, or neither. */
    List<String> roles() {
        return Stream.of("Provider", "Consumer")
                .filter(role -> find(node.invisibleAnnotations, VERSIONING + role + "Type;")
                        .isPresent())
                .map(role -> role.toLowerCase(Locale.ROOT))
                .toList();
    }

    /** Of a {@code package-info}; empty if it has none. */
    String version() {
        return find(node.invisibleAnnotations, VERSIONING + "Version;")
                .map(found -> found.values.get(1).toString())
                .orElse("");
    }

    /** Whether the type is marked so, or the package of a {@code package-info} is exported so. */
    boolean internal() {
        return find(node.invisibleAnnotations, INTERNAL).isPresent()
                || find(node.invisibleAnnotations, "Lorg/osgi/annotation/bundle/Export;")
                        .filter(export -> String.valueOf(export.values).contains("x-internal"))
                        .isPresent();
    }

    boolean internal(Method method) {
        return node.methods.stream()
                .filter(each ->
                        each.name.equals(method.getName()) && each.desc.equals(Type.getMethodDescriptor(method)))
                .anyMatch(each -> find(each.invisibleAnnotations, INTERNAL).isPresent());
    }

    boolean internal(Field field) {
        return node.fields.stream()
                .filter(each -> each.name.equals(field.getName()))
                .anyMatch(each -> find(each.invisibleAnnotations, INTERNAL).isPresent());
    }

    /** The value that a compiler copies into the users of a field, if it does. */
    Optional<Object> constant(Field field) {
        return node.fields.stream()
                .filter(each -> each.name.equals(field.getName()))
                .map(each -> each.value)
                .filter(Objects::nonNull)
                .findFirst();
    }

    private static Optional<AnnotationNode> find(@Nullable List<AnnotationNode> annotations, String descriptor) {
        return Stream.ofNullable(annotations)
                .flatMap(List::stream)
                .filter(each -> each.desc.equals(descriptor))
                .findFirst();
    }
}
