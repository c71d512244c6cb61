package dev.underway.kernel.weave;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

class WeavingTest {
    private static final int LONGEST_METHOD = 65_535;
    private static final int JUMP_BYTES = 3;

    @ParameterizedTest
    @CsvSource({"9, 3", "8, 2", "5, 1", "2, 0"})
    void aMethodNearTheSizeLimitGetsTheCheckpointsThatFit(int bytesLeft, int checkpoints) {
        assertThat(checkpointsIn(Weaving.weave(withTwoLoops(LONGEST_METHOD - bytesLeft))))
                .isEqualTo(checkpoints);
    }

    private static byte[] withTwoLoops(int bytes) {
        ClassWriter type = new ClassWriter(0);
        type.visit(Opcodes.V1_5, Opcodes.ACC_PUBLIC, "Long", null, "java/lang/Object", null);
        MethodVisitor method = type.visitMethod(Opcodes.ACC_STATIC, "run", "()V", null, null);
        method.visitCode();
        for (int count = 0; count < bytes - 2 * JUMP_BYTES; count++) {
            method.visitInsn(Opcodes.NOP);
        }
        for (int loop = 0; loop < 2; loop++) {
            Label start = new Label();
            method.visitLabel(start);
            method.visitJumpInsn(Opcodes.GOTO, start);
        }
        method.visitMaxs(0, 0);
        return type.toByteArray();
    }

    private static int checkpointsIn(byte[] type) {
        AtomicInteger calls = new AtomicInteger();
        MethodVisitor counter = new MethodVisitor(Opcodes.ASM9) {
            @Override
            public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
                assertThat(owner).isEqualTo(Checks.CHECKPOINT);
                calls.incrementAndGet();
            }
        };
        ClassVisitor methods = new ClassVisitor(Opcodes.ASM9) {
            @Override
            public MethodVisitor visitMethod(
                    int access,
                    String name,
                    String descriptor,
                    @Nullable String signature,
                    String @Nullable [] thrown) {
                return counter;
            }
        };
        new ClassReader(type).accept(methods, 0);
        return calls.get();
    }
}
