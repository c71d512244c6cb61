package dev.underway.patches.weave;

import dev.underway.kernel.spi.Sentry;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;

/**
 * Makes the code around one patch on one class: a handle with the type of its {@link Phase}. It is a hidden class with
 * all that it uses in constants, so that the JIT compiler can make straight code of a whole chain.
 */
public final class Step {
    private static final String NAME = Type.getInternalName(Step.class) + "$Of";
    private static final String SENTRY = Type.getInternalName(Sentry.class);
    private static final String HANDLE = Type.getInternalName(MethodHandle.class);

    private final Fit fit;
    private final Sentry sentry;
    private final Phase phase;
    private final MethodType type;
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    private final Constants constants = new Constants(NAME);
    private final InstructionAdapter code;
    private final Type result;
    private final int self;
    private final int[] arguments;
    private int locals;

    private Step(Fit fit, Sentry sentry) {
        this.fit = fit;
        this.sentry = sentry;
        phase = fit.moment().phase();
        type = phase.typeFor(fit.descriptor());
        result = Phase.erased(Type.getReturnType(fit.descriptor()));
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, NAME, null, "java/lang/Object", null);
        code = new InstructionAdapter(
                writer.visitMethod(Opcodes.ACC_STATIC, "run", type.toMethodDescriptorString(), null, null));
        locals = Type.getType(type.returnType()).getSize() + (phase == Phase.THROW ? 1 : 0);
        self = local(Phase.OBJECT);
        arguments = Stream.of(Type.getArgumentTypes(fit.descriptor()))
                .mapToInt(this::local)
                .toArray();
    }

    public static MethodHandle of(Fit fit, Object component, Sentry sentry) throws ReflectiveOperationException {
        Step step = new Step(fit, sentry);
        step.write(component);
        step.constants.declare(step.writer);
        MethodHandles.Lookup hidden = MethodHandles.lookup()
                .defineHiddenClassWithClassData(step.writer.toByteArray(), step.constants.values(), true);
        return hidden.findStatic(hidden.lookupClass(), "run", step.type);
    }

    /** Runs the steps in order, each on the value that the last gave. */
    public static MethodHandle chain(List<MethodHandle> steps) {
        if (steps.size() == 1) {
            return steps.get(0);
        }
        MethodHandle first = chain(steps.subList(0, steps.size() / 2));
        MethodHandle second = chain(steps.subList(steps.size() / 2, steps.size()));
        return MethodHandles.foldArguments(
                MethodHandles.dropArguments(second, 1, first.type().returnType()), first);
    }

    private void write(Object component) throws IllegalAccessException {
        Label done = new Label();
        Label start = new Label();
        Label end = new Label();
        Label failed = new Label();
        code.visitCode();
        code.visitTryCatchBlock(start, end, failed, null);
        takeEarlierChanges(done);
        skipOtherTypes(done);
        int token = local(Phase.OBJECT);
        constants.push(code, sentry, Sentry.class);
        code.invokeinterface(SENTRY, "enter", "()Ljava/lang/Object;");
        code.dup();
        code.store(token, Phase.OBJECT);
        code.ifnull(done);

        code.mark(start);
        int outcome = local(result);
        zero(result);
        code.store(outcome, result);
        int[] refs = new int[fit.operands().size()];
        int goOn = callPatch(component, refs, outcome);
        readRefs(refs, outcome);
        code.mark(end);
        tell("leave", token, -1);
        if (phase != Phase.EXIT) {
            passOn(goOn, outcome, done);
        } else if (fit.givesResult()) {
            code.load(outcome, result);
            code.store(0, result);
        }
        code.goTo(done);

        code.mark(failed);
        int thrown = local(Phase.OBJECT);
        code.store(thrown, Phase.OBJECT);
        tell("failed", token, thrown);
        code.mark(done);
        code.load(0, Type.getType(type.returnType()));
        code.areturn(Type.getType(type.returnType()));
        code.visitMaxs(0, 0);
    }

    private void takeEarlierChanges(Label done) {
        if (phase == Phase.ENTER) {
            Label none = new Label();
            code.load(0, Phase.OBJECT);
            code.ifnull(none);
            if (fit.moment().replaces()) {
                Slots.ended(code, 0);
                code.ifne(done);
            }
            for (int index = 0; index < arguments.length; index++) {
                Slots.load(code, 0, index, argument(index));
                code.store(arguments[index], argument(index));
            }
            code.mark(none);
        }
    }

    private void skipOtherTypes(Label done) {
        for (Operand operand : fit.operands()) {
            if (operand.filters()) {
                constants.push(code, operand.declared(), Class.class);
                code.load(operand.source() == Operand.Source.SELF ? self : 1, Phase.OBJECT);
                code.invokevirtual("java/lang/Class", "isInstance", "(Ljava/lang/Object;)Z", false);
                code.ifeq(done);
            }
        }
    }

    /** Returns the local variable that says whether the original, or its exception, goes on. */
    private int callPatch(Object component, int[] refs, int outcome) throws IllegalAccessException {
        Method patch = fit.patch();
        MethodHandle handle = MethodHandles.lookup().unreflect(patch);
        handle = Modifier.isStatic(patch.getModifiers()) ? handle : handle.bindTo(component);
        handle = handle.asFixedArity();
        if (fit.givesResult()) {
            handle = handle.asType(handle.type().changeReturnType(fit.result()));
        }
        handle = handle.asType(handle.type().erase());
        constants.push(code, handle, MethodHandle.class);
        for (int index = 0; index < refs.length; index++) {
            Operand operand = fit.operands().get(index);
            if (operand.writable()) {
                Type ref = Type.getType(operand.declared());
                code.anew(ref);
                code.dup();
                push(operand);
                code.invokespecial(ref.getInternalName(), "<init>", "(" + inRef(operand) + ")V", false);
                code.dup();
                refs[index] = local(ref);
                code.store(refs[index], ref);
            } else {
                push(operand);
            }
        }
        code.invokevirtual(HANDLE, "invokeExact", handle.type().toMethodDescriptorString(), false);
        if (fit.givesResult()) {
            code.store(outcome, result);
        }
        if (fit.givesResult() || patch.getReturnType() == void.class) {
            code.iconst(fit.moment().replaces() ? 0 : 1);
        }
        int goOn = local(Type.INT_TYPE);
        code.store(goOn, Type.INT_TYPE);
        return goOn;
    }

    private void push(Operand operand) throws IllegalAccessException {
        switch (operand.source()) {
            case ARGUMENT -> code.load(arguments[operand.index()], argument(operand.index()));
            case SELF -> code.load(self, Phase.OBJECT);
            case THROWN -> code.load(1, Phase.OBJECT);
            case RESULT -> {
                if (phase == Phase.EXIT) {
                    code.load(0, result);
                } else {
                    zero(result);
                }
            }
            case FIELD -> onField(MethodHandles.lookup().unreflectGetter(operand.field()), operand, () -> {});
        }
    }

    /** Every value is checked before any field is written, so that a patch that fails has changed nothing. */
    private void readRefs(int[] refs, int outcome) throws IllegalAccessException {
        int[] values = new int[refs.length];
        for (int index = 0; index < refs.length; index++) {
            Operand operand = fit.operands().get(index);
            if (operand.writable()) {
                Type actual = Phase.erased(Type.getType(operand.actual()));
                values[index] = switch (operand.source()) {
                    case ARGUMENT -> arguments[operand.index()];
                    case RESULT -> outcome;
                    default -> local(actual);
                };
                code.load(refs[index], Phase.OBJECT);
                code.invokevirtual(Type.getInternalName(operand.declared()), "get", "()" + inRef(operand), false);
                if (Phase.isPrimitive(actual)) {
                    code.cast(inRef(operand), actual);
                } else {
                    constants.push(code, operand.actual(), Class.class);
                    code.swap();
                    code.invokevirtual("java/lang/Class", "cast", "(Ljava/lang/Object;)Ljava/lang/Object;", false);
                }
                code.store(values[index], actual);
            }
        }
        for (int index = 0; index < refs.length; index++) {
            Operand operand = fit.operands().get(index);
            if (operand.writable() && operand.source() == Operand.Source.FIELD) {
                Label unset = new Label();
                int value = values[index];
                code.load(refs[index], Phase.OBJECT);
                code.invokevirtual(Type.getInternalName(operand.declared()), "wasSet", "()Z", false);
                code.ifeq(unset);
                onField(
                        MethodHandles.lookup().unreflectSetter(operand.field()),
                        operand,
                        () -> code.load(value, Type.getType(operand.actual())));
                code.mark(unset);
            }
        }
    }

    private void onField(MethodHandle access, Operand operand, Runnable value) {
        MethodHandle erased = access.asType(access.type().erase());
        constants.push(code, erased, MethodHandle.class);
        if (!Modifier.isStatic(operand.field().getModifiers())) {
            code.load(self, Phase.OBJECT);
        }
        value.run();
        code.invokevirtual(HANDLE, "invokeExact", erased.type().toMethodDescriptorString(), false);
    }

    /** Puts the arguments and the result in the bridge. Of two patches that give a result, the first prevails. */
    private void passOn(int goOn, int outcome, Label done) {
        if (!fit.changesArguments()) {
            code.load(goOn, Type.INT_TYPE);
            code.ifne(done);
        }
        Label made = new Label();
        code.load(0, Phase.OBJECT);
        code.ifnonnull(made);
        Slots.create(code, 0, arguments.length + 1);
        code.mark(made);
        for (int index = 0; index < arguments.length; index++) {
            Slots.store(code, 0, index, argument(index), arguments[index]);
        }
        code.load(goOn, Type.INT_TYPE);
        code.ifne(done);
        Slots.ended(code, 0);
        code.ifne(done);
        Slots.store(code, 0, arguments.length, result, outcome);
        Slots.end(code, 0);
    }

    private void tell(String news, int token, int thrown) {
        constants.push(code, sentry, Sentry.class);
        code.load(token, Phase.OBJECT);
        if (thrown >= 0) {
            code.load(thrown, Phase.OBJECT);
        }
        code.invokeinterface(
                SENTRY, news, thrown >= 0 ? "(Ljava/lang/Object;Ljava/lang/Throwable;)V" : "(Ljava/lang/Object;)V");
    }

    private void zero(Type of) {
        switch (of.getSort()) {
            case Type.OBJECT -> code.aconst(null);
            case Type.LONG -> code.lconst(0);
            case Type.FLOAT -> code.fconst(0);
            case Type.DOUBLE -> code.dconst(0);
            default -> code.iconst(0);
        }
    }

    private static Type inRef(Operand operand) {
        Type actual = Phase.erased(Type.getType(operand.actual()));
        return actual.getSort() >= Type.CHAR && actual.getSort() <= Type.INT ? Type.INT_TYPE : actual;
    }

    private Type argument(int index) {
        return Phase.erased(Type.getArgumentTypes(fit.descriptor())[index]);
    }

    private int local(Type of) {
        locals += of.getSize();
        return locals - of.getSize();
    }
}
