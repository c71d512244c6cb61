package dev.underway.kernel.weave;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Puts a checkpoint at the entry of one method, outside all its handlers, and before each jump that can go backwards.
 * While the checkpoints throw, the method can only move forwards, whatever it catches.
 */
final class Checks extends MethodVisitor {
    static final String CHECKPOINT = "dev/underway/kernel/weave/Checkpoint";

    private static final int NO_LINE = -1;

    private final boolean entry;
    private final boolean loops;
    private final Set<Label> passed = new HashSet<>();
    private final Label start = new Label();
    private @Nullable Label first;
    private int firstLine = NO_LINE;
    private boolean firstIsTarget;

    Checks(MethodVisitor next, boolean entry, boolean loops) {
        super(Opcodes.ASM9, next);
        this.entry = entry;
        this.loops = loops;
    }

    @Override
    public void visitCode() {
        super.visitCode();
        if (entry) {
            super.visitLabel(start);
            check();
        }
    }

    @Override
    public void visitLabel(Label label) {
        super.visitLabel(label);
        passed.add(label);
        // Three bytes of the entry's checkpoint come before the method's own first instruction.
        if (entry && passed.size() == 1 && label.getOffset() == 3) {
            first = label;
        }
    }

    /** The first line and the parameters are made to begin at the checkpoint, where a debugger enters the method. */
    @Override
    public void visitLineNumber(int line, Label label) {
        if (label.equals(first) && firstLine == NO_LINE) {
            firstLine = line;
            super.visitLineNumber(line, start);
        } else {
            repeatFirstLine();
            super.visitLineNumber(line, label);
        }
    }

    @Override
    public void visitFrame(int type, int locals, Object @Nullable [] local, int height, Object @Nullable [] stack) {
        firstIsTarget |= passed.size() == 1 && firstLine != NO_LINE;
        super.visitFrame(type, locals, local, height, stack);
    }

    @Override
    public void visitLocalVariable(
            String name, String descriptor, @Nullable String signature, Label from, Label to, int index) {
        super.visitLocalVariable(name, descriptor, signature, from.equals(first) ? start : from, to, index);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
        checkIfBackwards(target);
        super.visitJumpInsn(opcode, target);
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... targets) {
        checkIfBackwards(otherwise, targets);
        super.visitTableSwitchInsn(min, max, otherwise, targets);
    }

    @Override
    public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] targets) {
        checkIfBackwards(otherwise, targets);
        super.visitLookupSwitchInsn(otherwise, keys, targets);
    }

    @Override
    public void visitMaxs(int stack, int locals) {
        repeatFirstLine();
        super.visitMaxs(stack, locals);
    }

    /** A loop that starts the method comes back to after the checkpoint, and a breakpoint must hold in each round. */
    private void repeatFirstLine() {
        if (firstIsTarget) {
            firstIsTarget = false;
            super.visitLineNumber(firstLine, first);
        }
    }

    private void checkIfBackwards(Label target, Label... others) {
        if (loops && (passed.contains(target) || Arrays.stream(others).anyMatch(passed::contains))) {
            check();
        }
    }

    private void check() {
        super.visitMethodInsn(Opcodes.INVOKESTATIC, CHECKPOINT, "pass", "()V", false);
    }
}
