package dev.underway.patches.weave;

import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;

/** Writes the code that moves a value into or out of a {@link Bridge}. */
final class Slots {
    private static final String BRIDGE = SharedBridge.TYPE.getInternalName();

    private Slots() {}

    /** Pushes one slot of the bridge in a local variable. An object comes as {@code Object}. */
    static void load(InstructionAdapter code, int bridge, int slot, Type type) {
        array(code, bridge, slot, type);
        code.aload(Phase.isPrimitive(type) ? Type.LONG_TYPE : Phase.OBJECT);
        if (type.equals(Type.DOUBLE_TYPE)) {
            code.invokestatic("java/lang/Double", "longBitsToDouble", "(J)D", false);
        } else if (Phase.isPrimitive(type) && !type.equals(Type.LONG_TYPE)) {
            code.cast(Type.LONG_TYPE, Type.INT_TYPE);
            if (type.equals(Type.FLOAT_TYPE)) {
                code.invokestatic("java/lang/Float", "intBitsToFloat", "(I)F", false);
            }
        }
    }

    /** Copies a local variable into one slot. */
    static void store(InstructionAdapter code, int bridge, int slot, Type type, int local) {
        array(code, bridge, slot, type);
        code.load(local, Phase.erased(type));
        if (type.equals(Type.DOUBLE_TYPE)) {
            code.invokestatic("java/lang/Double", "doubleToRawLongBits", "(D)J", false);
        } else if (Phase.isPrimitive(type) && !type.equals(Type.LONG_TYPE)) {
            if (type.equals(Type.FLOAT_TYPE)) {
                code.invokestatic("java/lang/Float", "floatToRawIntBits", "(F)I", false);
            }
            code.cast(Type.INT_TYPE, Type.LONG_TYPE);
        }
        code.astore(Phase.isPrimitive(type) ? Type.LONG_TYPE : Phase.OBJECT);
    }

    static void ended(InstructionAdapter code, int bridge) {
        code.load(bridge, Phase.OBJECT);
        code.getfield(BRIDGE, "ended", "Z");
    }

    static void end(InstructionAdapter code, int bridge) {
        code.load(bridge, Phase.OBJECT);
        code.iconst(1);
        code.putfield(BRIDGE, "ended", "Z");
    }

    static void create(InstructionAdapter code, int bridge, int size) {
        code.anew(SharedBridge.TYPE);
        code.dup();
        code.iconst(size);
        code.invokespecial(BRIDGE, "<init>", "(I)V", false);
        code.store(bridge, Phase.OBJECT);
    }

    private static void array(InstructionAdapter code, int bridge, int slot, Type type) {
        code.load(bridge, Phase.OBJECT);
        if (Phase.isPrimitive(type)) {
            code.getfield(BRIDGE, "bits", "[J");
        } else {
            code.getfield(BRIDGE, "objects", "[Ljava/lang/Object;");
        }
        code.iconst(slot);
    }
}
