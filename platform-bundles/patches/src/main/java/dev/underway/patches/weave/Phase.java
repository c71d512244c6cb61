package dev.underway.patches.weave;

import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Type;

/**
 * The three call sites of a woven method. Each takes a value, then the object and the arguments, and returns the value
 * as the patches left it. Classes are given as {@code Object}, so that a site's type holds no class loader.
 */
public enum Phase {
    /** The value is a {@link Bridge}, or null while no patch has changed anything. */
    ENTER,
    /** The same, with the exception after it. */
    THROW,
    /** The value is the result, or null for a method that has none. */
    EXIT;

    static final Type OBJECT = Type.getType(Object.class);

    public MethodType typeFor(String method) {
        return MethodType.fromMethodDescriptorString(descriptorFor(method), null);
    }

    public String key(String site) {
        return site + "/" + name();
    }

    String descriptorFor(String method) {
        Type value = this == EXIT ? erased(Type.getReturnType(method)) : SharedBridge.TYPE;
        List<Type> parameters = new ArrayList<>(List.of(value, OBJECT));
        if (this == THROW) {
            parameters.add(OBJECT);
        }
        for (Type argument : Type.getArgumentTypes(method)) {
            parameters.add(erased(argument));
        }
        return Type.getMethodDescriptor(value, parameters.toArray(Type[]::new));
    }

    static Type erased(Type type) {
        return isPrimitive(type) ? type : OBJECT;
    }

    static boolean isPrimitive(Type type) {
        return type.getSort() != Type.VOID && type.getSort() < Type.ARRAY;
    }
}
