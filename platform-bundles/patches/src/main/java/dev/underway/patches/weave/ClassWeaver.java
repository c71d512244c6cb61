package dev.underway.patches.weave;

import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;

/** Puts call sites into the methods of a class file. It adds no member, so it suits a class that is loaded already. */
public final class ClassWeaver {
    private ClassWeaver() {}

    /**
     * Returns the woven class file.
     *
     * @param sites the site of each method to weave, by name and descriptor
     * @param woven is told each of those that the class has
     */
    public static byte[] weave(byte[] original, Map<String, String> sites, Consumer<String> woven) {
        ClassReader reader = new ClassReader(original);
        int version = reader.readUnsignedShort(6);
        ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
        ClassVisitor weaving = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(
                    int access,
                    String name,
                    String descriptor,
                    @Nullable String signature,
                    String @Nullable [] exceptions) {
                MethodVisitor next = super.visitMethod(access, name, descriptor, signature, exceptions);
                String site = sites.get(name + descriptor);
                if (site == null || (access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE)) != 0) {
                    return next;
                }
                woven.accept(name + descriptor);
                return new MethodNode(Opcodes.ASM9, access, name, descriptor, signature, exceptions) {
                    @Override
                    public void visitEnd() {
                        new MethodWeaver(reader.getClassName(), version, this, site).weave();
                        accept(next);
                    }
                };
            }
        };
        reader.accept(weaving, ClassReader.EXPAND_FRAMES);
        return writer.toByteArray();
    }
}
