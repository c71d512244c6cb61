package dev.underway.kernel.weave;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Sends one method's calls and references to the JDK's ways of ending the JVM to {@link Checkpoint}. */
final class Exits extends MethodVisitor {
    Exits(MethodVisitor next) {
        super(Opcodes.ASM9, next);
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
        String replacement = replacement(owner, name, descriptor);
        if (replacement == null) {
            super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        } else {
            super.visitMethodInsn(Opcodes.INVOKESTATIC, Checks.CHECKPOINT, name, replacement, false);
        }
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
        Object[] redirected = new Object[arguments.length];
        for (int index = 0; index < arguments.length; index++) {
            redirected[index] = redirect(arguments[index]);
        }
        super.visitInvokeDynamicInsn(name, descriptor, bootstrap, redirected);
    }

    @Override
    public void visitLdcInsn(Object constant) {
        super.visitLdcInsn(redirect(constant));
    }

    private static Object redirect(Object constant) {
        if (constant instanceof Handle handle) {
            String replacement = replacement(handle.getOwner(), handle.getName(), handle.getDesc());
            if (replacement != null) {
                return new Handle(Opcodes.H_INVOKESTATIC, Checks.CHECKPOINT, handle.getName(), replacement, false);
            }
        }
        return constant;
    }

    /** The descriptor of the method of the same name that takes its place, if it is one that ends the JVM. */
    private static @Nullable String replacement(String owner, String name, String descriptor) {
        if (!descriptor.equals("(I)V")) {
            return null;
        } else if (owner.equals("java/lang/System") && name.equals("exit")) {
            return descriptor;
        }
        return owner.equals("java/lang/Runtime") && (name.equals("exit") || name.equals("halt"))
                ? "(Ljava/lang/Runtime;I)V"
                : null;
    }
}
