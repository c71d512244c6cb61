package dev.underway.patches.weave;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/**
 * Wraps one method's code in its three {@link Phase}s. The body stays where it is, so breakpoints, stack traces and
 * locks are as they were. Stack frames are extended and not computed, which would load other classes.
 */
final class MethodWeaver {
    private static final String BRIDGE = SharedBridge.TYPE.getInternalName();
    private static final Handle LINK = new Handle(
            Opcodes.H_INVOKESTATIC,
            BRIDGE,
            "link",
            MethodType.methodType(
                            CallSite.class, MethodHandles.Lookup.class, String.class, MethodType.class, String.class)
                    .toMethodDescriptorString(),
            false);

    private final String owner;
    private final int version;
    private final MethodNode method;
    private final String site;
    private final Type[] arguments;
    private final Type result;
    private final boolean constructor;
    private final boolean instance;

    // New local variables. The body may assign to its parameters, so the later phases get copies.
    private final int bridge;
    private final int selfCopy;
    private final int scratch;

    MethodWeaver(String owner, int version, MethodNode method, String site) {
        this.owner = owner;
        this.version = version;
        this.method = method;
        this.site = site;
        arguments = Type.getArgumentTypes(method.desc);
        result = Type.getReturnType(method.desc);
        constructor = method.name.equals("<init>");
        instance = (method.access & Opcodes.ACC_STATIC) == 0;
        bridge = method.maxLocals;
        selfCopy = bridge + 1;
        scratch = selfCopy + (Type.getArgumentsAndReturnSizes(method.desc) >> 2);
    }

    void weave() {
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
            if (instruction instanceof FrameNode frame) {
                frame.local = withCopies(frame.local, Opcodes.TOP);
            } else if (instruction.getOpcode() >= Opcodes.IRETURN && instruction.getOpcode() <= Opcodes.RETURN) {
                method.instructions.insertBefore(instruction, code(this::exit));
            }
        }
        if (constructor) {
            method.instructions.insert(code(this::copy));
            return;
        }
        LabelNode start = new LabelNode();
        LabelNode handler = new LabelNode();
        LabelNode ended = new LabelNode();
        for (LabelNode node : List.of(start, handler, ended)) {
            // This is how ASM finds the node of a label.
            node.getLabel().info = node;
        }
        method.instructions.insert(code(code -> enter(code, start.getLabel(), ended.getLabel())));
        method.instructions.add(code(code -> caught(code, handler.getLabel(), ended.getLabel())));
        method.tryCatchBlocks.add(new TryCatchBlockNode(start, handler, handler, null));
    }

    private void enter(InstructionAdapter code, Label start, Label ended) {
        call(code, Phase.ENTER, () -> {
            code.aconst(null);
            self(code);
            loadArguments(code, instance ? 1 : 0);
        });
        code.store(bridge, Phase.OBJECT);
        Label unchanged = new Label();
        code.load(bridge, Phase.OBJECT);
        code.ifnull(unchanged);
        int local = instance ? 1 : 0;
        for (int index = 0; index < arguments.length; index++) {
            Slots.load(code, bridge, index, arguments[index]);
            narrow(code, arguments[index]);
            code.store(local, arguments[index]);
            local += arguments[index].getSize();
        }
        copy(code);
        Slots.ended(code, bridge);
        code.ifne(ended);
        code.goTo(start);
        mark(code, unchanged, parameters());
        copy(code);
        mark(code, start, withCopies(parameters(), Opcodes.TOP));
        // The body may begin with a frame of its own.
        code.nop();
    }

    private void caught(InstructionAdapter code, Label handler, Label ended) {
        mark(code, handler, withCopies(List.of(), Opcodes.TOP), "java/lang/Throwable");
        code.store(scratch, Phase.OBJECT);
        call(code, Phase.THROW, () -> {
            code.aconst(null);
            code.load(scratch, Phase.OBJECT);
            loadCopies(code);
        });
        code.store(bridge, Phase.OBJECT);
        code.load(bridge, Phase.OBJECT);
        code.ifnonnull(ended);
        code.load(scratch, Phase.OBJECT);
        code.athrow();
        mark(code, ended, withCopies(List.of(), BRIDGE));
        if (!result.equals(Type.VOID_TYPE)) {
            Slots.load(code, bridge, arguments.length, result);
        }
        exit(code);
        code.areturn(result);
    }

    /** Takes the result from the stack, and leaves the one to return. */
    private void exit(InstructionAdapter code) {
        boolean none = result.equals(Type.VOID_TYPE);
        if (none) {
            code.aconst(null);
        }
        code.store(scratch, Phase.erased(result));
        call(code, Phase.EXIT, () -> {
            code.load(scratch, Phase.erased(result));
            loadCopies(code);
        });
        if (none) {
            code.pop();
        } else {
            narrow(code, result);
        }
    }

    private void call(InstructionAdapter code, Phase phase, Runnable operands) {
        String descriptor = phase.descriptorFor(method.desc);
        if (version >= Opcodes.V1_7) {
            operands.run();
            code.visitInvokeDynamicInsn("patch", descriptor, LINK, phase.key(site));
        } else {
            code.aconst(phase.key(site));
            code.aconst(descriptor);
            code.invokestatic(
                    BRIDGE, "handle", "(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/invoke/MethodHandle;", false);
            operands.run();
            code.invokevirtual("java/lang/invoke/MethodHandle", "invokeExact", descriptor, false);
        }
    }

    private void copy(InstructionAdapter code) {
        if (constructor) {
            code.aconst(null);
        } else {
            self(code);
        }
        code.store(selfCopy, Phase.OBJECT);
        int offset = 0;
        for (Type argument : arguments) {
            code.load((instance ? 1 : 0) + offset, argument);
            code.store(selfCopy + 1 + offset, argument);
            offset += argument.getSize();
        }
    }

    private void self(InstructionAdapter code) {
        if (instance) {
            code.load(0, Phase.OBJECT);
        } else {
            code.aconst(null);
        }
    }

    private void loadCopies(InstructionAdapter code) {
        code.load(constructor ? 0 : selfCopy, Phase.OBJECT);
        loadArguments(code, selfCopy + 1);
    }

    private void loadArguments(InstructionAdapter code, int first) {
        int local = first;
        for (Type argument : arguments) {
            code.load(local, argument);
            local += argument.getSize();
        }
    }

    private static void narrow(InstructionAdapter code, Type type) {
        if (!Phase.isPrimitive(type)) {
            code.checkcast(type);
        }
    }

    private void mark(InstructionAdapter code, Label label, List<Object> locals, Object... stack) {
        code.mark(label);
        if (version >= Opcodes.V1_6) {
            code.visitFrame(Opcodes.F_NEW, locals.size(), locals.toArray(), stack.length, stack);
        }
    }

    private List<Object> parameters() {
        List<Object> locals = new ArrayList<>(instance ? List.of(owner) : List.of());
        Stream.of(arguments).map(MethodWeaver::inFrame).forEach(locals::add);
        return locals;
    }

    private List<Object> withCopies(List<Object> own, Object bridgeType) {
        List<Object> locals = new ArrayList<>(own);
        int used = own.stream()
                .mapToInt(type -> type.equals(Opcodes.LONG) || type.equals(Opcodes.DOUBLE) ? 2 : 1)
                .sum();
        locals.addAll(Collections.nCopies(bridge - used, Opcodes.TOP));
        locals.add(bridgeType);
        locals.add(Phase.OBJECT.getInternalName());
        Stream.of(arguments).map(Phase::erased).map(MethodWeaver::inFrame).forEach(locals::add);
        return locals;
    }

    private static Object inFrame(Type type) {
        return switch (type.getSort()) {
            case Type.LONG -> Opcodes.LONG;
            case Type.FLOAT -> Opcodes.FLOAT;
            case Type.DOUBLE -> Opcodes.DOUBLE;
            case Type.ARRAY, Type.OBJECT -> type.getInternalName();
            default -> Opcodes.INTEGER;
        };
    }

    private static InsnList code(Consumer<InstructionAdapter> writer) {
        MethodNode holder = new MethodNode();
        writer.accept(new InstructionAdapter(holder));
        return holder.instructions;
    }
}
