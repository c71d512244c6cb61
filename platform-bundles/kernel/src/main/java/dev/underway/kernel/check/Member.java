package dev.underway.kernel.check;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.objectweb.asm.Type;

/** A field, method or constructor, as a class file names it. */
record Member(String name, String descriptor) {
    static final Member NONE = new Member("", "");

    boolean isMethod() {
        return descriptor.startsWith("(");
    }

    boolean isConstructor() {
        return name.equals("<init>");
    }

    /** The field's type, or what the method returns, without its package. */
    String result() {
        return simple(isMethod() ? Type.getReturnType(descriptor) : Type.getType(descriptor));
    }

    /** As source code would name it: {@code java.io.File.renameTo(File)}, or {@code new java.io.File(String)}. */
    String in(String owner) {
        String parameters = isMethod()
                ? Arrays.stream(Type.getArgumentTypes(descriptor))
                        .map(Member::simple)
                        .collect(Collectors.joining(", ", "(", ")"))
                : "";
        return (isConstructor() ? "new " + Shape.dotted(owner) : Shape.dotted(owner) + "." + name) + parameters;
    }

    private static String simple(Type type) {
        String name = type.getClassName();
        return name.substring(name.lastIndexOf('.') + 1);
    }
}
