package dev.underway.patches.weave;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;

/** The objects that a hidden class uses, as static final fields that are filled from its class data. */
final class Constants {
    private final String owner;
    private final List<Object> values = new ArrayList<>();
    private final List<Type> types = new ArrayList<>();

    Constants(String owner) {
        this.owner = owner;
    }

    <T> void push(InstructionAdapter code, T value, Class<T> type) {
        code.getstatic(owner, "c" + values.size(), Type.getDescriptor(type));
        values.add(value);
        types.add(Type.getType(type));
    }

    List<Object> values() {
        return values;
    }

    void declare(ClassVisitor writer) {
        InstructionAdapter code =
                new InstructionAdapter(writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null));
        Handle classDataAt = new Handle(
                Opcodes.H_INVOKESTATIC,
                Type.getInternalName(MethodHandles.class),
                "classDataAt",
                MethodType.methodType(Object.class, MethodHandles.Lookup.class, String.class, Class.class, int.class)
                        .toMethodDescriptorString(),
                false);
        code.visitCode();
        for (int index = 0; index < types.size(); index++) {
            String descriptor = types.get(index).getDescriptor();
            writer.visitField(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, "c" + index, descriptor, null, null);
            code.cconst(new ConstantDynamic("_", descriptor, classDataAt, index));
            code.putstatic(owner, "c" + index, descriptor);
        }
        code.areturn(Type.VOID_TYPE);
        code.visitMaxs(0, 0);
    }
}
