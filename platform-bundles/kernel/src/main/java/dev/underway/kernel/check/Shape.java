package dev.underway.kernel.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * What a class declares. It is text and numbers alone, so keeping it keeps no loader. Names have slashes.
 *
 * @param permitted the subclasses of a sealed class
 * @param members the access flags of each
 * @param patches whether one of its methods is annotated as a patch; known only for the mod that is being checked
 */
record Shape(
        String name,
        int access,
        @Nullable String parent,
        List<String> interfaces,
        List<String> permitted,
        Map<Member, Integer> members,
        boolean component,
        boolean patches) {

    /** Throws an unchecked exception for bytes that are no class. */
    static Shape read(byte[] bytes) {
        Reader reader = new Reader();
        open(bytes).accept(reader, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
        return reader.shape();
    }

    /** ASM refuses the classes of a Java that is newer than itself, though what is read here stays the same. */
    static ClassReader open(byte[] bytes) {
        bytes[6] = 0;
        bytes[7] = Opcodes.V17;
        return new ClassReader(bytes);
    }

    static String packageOf(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('/')));
    }

    static String dotted(String name) {
        return name.replace('/', '.');
    }

    boolean is(int flags) {
        return (access & flags) != 0;
    }

    /** Collects a shape. */
    static class Reader extends ClassVisitor {
        private final List<String> permitted = new ArrayList<>();
        private final Map<Member, Integer> members = new LinkedHashMap<>();
        private String name = "";
        private int access;
        private @Nullable String parent;
        private List<String> interfaces = List.of();
        private boolean component;
        private boolean patches;

        Reader() {
            super(Opcodes.ASM9);
        }

        Shape shape() {
            return new Shape(name, access, parent, interfaces, permitted, members, component, patches);
        }

        void methodAnnotation(String descriptor) {
            patches |= descriptor.startsWith("Ldev/underway/api/patch/");
        }

        @Override
        public void visit(
                int version, int access, String name, String signature, @Nullable String parent, String[] interfaces) {
            this.name = name;
            this.access = access;
            this.parent = parent;
            this.interfaces = List.of(interfaces);
        }

        @Override
        public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
            component |= descriptor.equals("Lorg/osgi/service/component/annotations/Component;");
            return null;
        }

        @Override
        public void visitPermittedSubclass(String subclass) {
            permitted.add(subclass);
        }

        @Override
        public @Nullable FieldVisitor visitField(
                int access, String name, String descriptor, String signature, Object value) {
            members.put(new Member(name, descriptor), access);
            return null;
        }

        @Override
        public @Nullable MethodVisitor visitMethod(
                int access, String name, String descriptor, String signature, String[] exceptions) {
            members.put(new Member(name, descriptor), access);
            return null;
        }
    }
}
