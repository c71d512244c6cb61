package dev.underway.kernel.weave;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Rewrites one class file. It adds no member and changes no stack frame, so no other class has to be loaded for it. */
final class Weaving extends ClassVisitor {
    /** Where a method gets checkpoints. One that would outgrow the JVM's 64 KB gets the next in this order. */
    enum Cover {
        ENTRY_AND_LOOPS,
        LOOPS,
        ENTRY,
        NONE
    }

    private static final int MAJOR_VERSION_OFFSET = 6;

    private final Map<String, Cover> reduced;

    private Weaving(ClassVisitor next, Map<String, Cover> reduced) {
        super(Opcodes.ASM9, next);
        this.reduced = reduced;
    }

    static byte[] weave(byte[] original) {
        ClassReader reader = new ClassReader(original);
        // Tools that lower a class's version leave its frames in, which the JVM ignores and ASM refuses to write.
        int options = reader.readUnsignedShort(MAJOR_VERSION_OFFSET) < Opcodes.V1_6 ? ClassReader.SKIP_FRAMES : 0;
        Map<String, Cover> reduced = new HashMap<>();
        while (true) {
            // From the reader, so that constants keep their numbers and no instruction has to grow for them.
            ClassWriter writer = new ClassWriter(reader, 0);
            reader.accept(new Weaving(writer, reduced), options);
            try {
                return writer.toByteArray();
            } catch (MethodTooLargeException tooLarge) {
                reduced.compute(tooLarge.getMethodName() + tooLarge.getDescriptor(), (method, tried) -> {
                    if (tried == null) {
                        return Cover.LOOPS;
                    } else if (tried == Cover.NONE) {
                        throw tooLarge;
                    }
                    return tried == Cover.LOOPS ? Cover.ENTRY : Cover.NONE;
                });
            }
        }
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        MethodVisitor next = new Exits(super.visitMethod(access, name, descriptor, signature, exceptions));
        Cover cover = reduced.isEmpty()
                ? Cover.ENTRY_AND_LOOPS
                : reduced.getOrDefault(name + descriptor, Cover.ENTRY_AND_LOOPS);
        // A static initialiser cannot recurse, and a class whose initialiser has thrown is lost for good.
        boolean entry = (cover == Cover.ENTRY_AND_LOOPS || cover == Cover.ENTRY) && !name.equals("<clinit>");
        return new Checks(next, entry, cover == Cover.ENTRY_AND_LOOPS || cover == Cover.LOOPS);
    }
}
