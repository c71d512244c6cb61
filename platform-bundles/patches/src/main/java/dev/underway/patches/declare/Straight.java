package dev.underway.patches.declare;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Finds the patches that must end within a few instructions: those with no loop and no lock, that call only arithmetic. */
public final class Straight {
    private static final Pattern BRIEF =
            Pattern.compile("java/lang/(Strict)?Math|dev/underway/api/patch/Ref(\\$\\w+)?");

    private Straight() {}

    public static boolean is(Method patch) {
        String owner = Type.getInternalName(patch.getDeclaringClass());
        ClassNode type = new ClassNode();
        try (InputStream bytes = patch.getDeclaringClass().getResourceAsStream("/" + owner + ".class")) {
            new ClassReader(bytes).accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        } catch (IOException | IllegalArgumentException unreadable) {
            return false;
        }
        return !Modifier.isSynchronized(patch.getModifiers())
                && type.methods.stream()
                        .filter(method -> method.name.equals(patch.getName())
                                && method.desc.equals(Type.getMethodDescriptor(patch)))
                        .anyMatch(method -> method.tryCatchBlocks.isEmpty()
                                && Stream.of(method.instructions.toArray())
                                        .allMatch(step -> brief(step, method.instructions, owner)));
    }

    private static boolean brief(AbstractInsnNode step, InsnList code, String owner) {
        if (step instanceof JumpInsnNode jump) {
            return code.indexOf(jump.label) > code.indexOf(jump);
        } else if (step instanceof MethodInsnNode call) {
            return BRIEF.matcher(call.owner).matches();
        } else if (step instanceof FieldInsnNode field) {
            // Another class's static field may run its initialiser.
            return field.getOpcode() == Opcodes.GETFIELD
                    || field.getOpcode() == Opcodes.PUTFIELD
                    || field.owner.equals(owner);
        }
        return switch (step.getOpcode()) {
            case Opcodes.INVOKEDYNAMIC,
                    Opcodes.MONITORENTER,
                    Opcodes.TABLESWITCH,
                    Opcodes.LOOKUPSWITCH,
                    Opcodes.RET,
                    Opcodes.NEW -> false;
            default -> true;
        };
    }
}
