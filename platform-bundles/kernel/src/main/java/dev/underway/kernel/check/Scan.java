package dev.underway.kernel.check;

import dev.underway.kernel.check.Use.How;
import dev.underway.kernel.check.Use.Site;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Reads one class of a mod: its shape, and all that it uses. Annotations are no use, since the JVM needs none. */
final class Scan extends Shape.Reader {
    private static final String LAMBDAS = "java/lang/invoke/LambdaMetafactory";
    /** The compiler's own ways to make lambdas, concatenation, records and switches. */
    private static final Set<String> BOOTSTRAPS = Set.of(
            LAMBDAS,
            "java/lang/invoke/StringConcatFactory",
            "java/lang/invoke/ConstantBootstraps",
            "java/lang/runtime/ObjectMethods",
            "java/lang/runtime/SwitchBootstraps");
    /** Not Throwable, which every try-with-resources catches. */
    private static final Set<String> LINKAGE_ERRORS = Set.of(
            "java/lang/LinkageError",
            "java/lang/NoClassDefFoundError",
            "java/lang/IncompatibleClassChangeError",
            "java/lang/NoSuchMethodError",
            "java/lang/NoSuchFieldError",
            "java/lang/IllegalAccessError");

    private final String jar;
    private final List<Use> uses = new ArrayList<>();
    private final List<String> fieldTypes = new ArrayList<>();
    private String file = "";
    private int firstLine;

    private Scan(String jar) {
        this.jar = jar;
    }

    /** Throws an unchecked exception for bytes that are no class. */
    static Scan of(byte[] bytes, String jar) {
        Scan scan = new Scan(jar);
        Shape.open(bytes).accept(scan, ClassReader.SKIP_FRAMES);
        return scan;
    }

    /** The first is the class's {@code extends}. */
    List<Use> uses() {
        return uses;
    }

    @Override
    public void visitSource(@Nullable String source, String debug) {
        file = source == null ? "" : source;
    }

    @Override
    public @Nullable FieldVisitor visitField(
            int access, String name, String descriptor, String signature, Object value) {
        fieldTypes.add(descriptor);
        return super.visitField(access, name, descriptor, signature, value);
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String descriptor, String signature, String[] thrown) {
        super.visitMethod(access, name, descriptor, signature, thrown);
        Body body = new Body(new Member(name, descriptor));
        if ((access & Opcodes.ACC_NATIVE) != 0) {
            body.add(How.DECLARE_NATIVE, body.site.type(), body.site.method(), false);
        }
        return body;
    }

    /** A class file gives no line for its declaration, so the first line that has code stands for it. */
    @Override
    public void visitEnd() {
        Shape shape = shape();
        int inCode = uses.size();
        Body head = new Body(Member.NONE);
        head.line = firstLine;
        if (shape.parent() != null) {
            head.add(How.EXTEND, shape.parent(), Member.NONE, false);
        }
        shape.interfaces().forEach(name -> head.add(How.IMPLEMENT, name, Member.NONE, true));
        Collections.rotate(uses, -inCode);
        head.line = 0;
        fieldTypes.forEach(descriptor -> head.type(How.MENTION, Type.getType(descriptor)));
    }

    private final class Body extends MethodVisitor {
        private final Site site;
        private final List<Label> guardStarts = new ArrayList<>();
        private final List<Label> guardEnds = new ArrayList<>();
        private final List<Label> handlers = new ArrayList<>();
        private final List<String> caught = new ArrayList<>();
        private int guards;
        private int line;
        private int opening;

        Body(Member method) {
            super(Opcodes.ASM9);
            site = new Site(shape().name(), method, file, jar);
        }

        @Override
        public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
            methodAnnotation(descriptor);
            return null;
        }

        @Override
        public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String type) {
            if (type != null) {
                handlers.add(handler);
                caught.add(type);
                if (LINKAGE_ERRORS.contains(type)) {
                    guardStarts.add(start);
                    guardEnds.add(end);
                }
            }
        }

        @Override
        public void visitLabel(Label label) {
            guards += Collections.frequency(guardStarts, label) - Collections.frequency(guardEnds, label);
            for (int index = 0; index < handlers.size(); index++) {
                if (handlers.get(index) == label) {
                    add(How.NAME, caught.get(index), Member.NONE, false);
                }
            }
        }

        @Override
        public void visitLineNumber(int number, Label start) {
            // A handler's line comes after its label.
            int last = uses.size() - 1;
            for (int count = Collections.frequency(handlers, start); count > 0; count--, last--) {
                uses.set(last, uses.get(last).at(number));
            }
            line = number;
            opening = opening == 0 ? number : opening;
            firstLine = firstLine == 0 ? number : Math.min(firstLine, number);
        }

        @Override
        public void visitTypeInsn(int opcode, String type) {
            type(opcode == Opcodes.NEW ? How.CREATE : How.NAME, Type.getObjectType(type));
        }

        @Override
        public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
            type(How.NAME, Type.getType(descriptor));
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
            How how = switch (opcode) {
                case Opcodes.GETFIELD -> How.READ;
                case Opcodes.PUTFIELD -> How.WRITE;
                case Opcodes.GETSTATIC -> How.READ_STATIC;
                default -> How.WRITE_STATIC;
            };
            add(how, owner, new Member(name, descriptor), false);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean onInterface) {
            How how = switch (opcode) {
                case Opcodes.INVOKESTATIC -> How.CALL_STATIC;
                case Opcodes.INVOKESPECIAL -> How.CALL_EXACT;
                default -> How.CALL;
            };
            if (owner.startsWith("[")) {
                type(How.NAME, Type.getType(owner));
            } else {
                add(how, owner, new Member(name, descriptor), onInterface);
            }
        }

        @Override
        public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
            if (bootstrap.getOwner().equals(LAMBDAS)) {
                String erased = bootstrap.getName().equals("metafactory") ? arguments[0].toString() : "";
                add(How.LAMBDA, Type.getReturnType(descriptor).getInternalName(), new Member(name, erased), true);
            }
            type(How.MENTION, Type.getType(descriptor));
            bootstrap(bootstrap);
            for (Object argument : arguments) {
                visitLdcInsn(argument);
            }
        }

        @Override
        public void visitLdcInsn(Object constant) {
            if (constant instanceof Type type) {
                type(type.getSort() == Type.METHOD ? How.MENTION : How.NAME, type);
            } else if (constant instanceof Handle handle) {
                handle(handle);
            } else if (constant instanceof ConstantDynamic dynamic) {
                bootstrap(dynamic.getBootstrapMethod());
                for (int index = 0; index < dynamic.getBootstrapMethodArgumentCount(); index++) {
                    visitLdcInsn(dynamic.getBootstrapMethodArgument(index));
                }
            }
        }

        @Override
        public void visitEnd() {
            line = opening;
            guards = 0;
            type(How.MENTION, Type.getType(site.method().descriptor()));
        }

        private void bootstrap(Handle method) {
            if (!BOOTSTRAPS.contains(method.getOwner())) {
                handle(method);
            }
        }

        private void handle(Handle handle) {
            int opcode = switch (handle.getTag()) {
                case Opcodes.H_GETFIELD -> Opcodes.GETFIELD;
                case Opcodes.H_PUTFIELD -> Opcodes.PUTFIELD;
                case Opcodes.H_GETSTATIC -> Opcodes.GETSTATIC;
                case Opcodes.H_PUTSTATIC -> Opcodes.PUTSTATIC;
                case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
                case Opcodes.H_INVOKESPECIAL, Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
                default -> Opcodes.INVOKEVIRTUAL;
            };
            if (handle.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
                visitTypeInsn(Opcodes.NEW, handle.getOwner());
            }
            if (handle.getTag() <= Opcodes.H_PUTSTATIC) {
                visitFieldInsn(opcode, handle.getOwner(), handle.getName(), handle.getDesc());
            } else {
                visitMethodInsn(opcode, handle.getOwner(), handle.getName(), handle.getDesc(), handle.isInterface());
            }
        }

        private void type(How how, Type type) {
            switch (type.getSort()) {
                case Type.OBJECT -> add(how, type.getInternalName(), Member.NONE, false);
                case Type.ARRAY -> type(how, type.getElementType());
                case Type.METHOD -> {
                    type(how, type.getReturnType());
                    for (Type parameter : type.getArgumentTypes()) {
                        type(how, parameter);
                    }
                }
                default -> {}
            }
        }

        private void add(How how, String owner, Member member, boolean onInterface) {
            uses.add(new Use(how, owner, member, onInterface, site, line, guards > 0));
        }
    }
}
