package dev.underway.kernel.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** A class that was found, with the space that defines it. Members are looked up as the JVM does it (JVMS 5.4.3). */
final class Known {
    private final Shape shape;
    private final Space space;
    private final List<Known> lineage = new ArrayList<>();
    private boolean whole = true;

    /** A member, and the class that declares it. */
    record Declared(Known owner, Member member, int access) {
        boolean is(int flags) {
            return (access & flags) != 0;
        }

        @Override
        public String toString() {
            return member.in(owner.name());
        }
    }

    Known(Shape shape, Space space) {
        this.shape = shape;
        this.space = space;
    }

    Shape shape() {
        return shape;
    }

    Space space() {
        return space;
    }

    String name() {
        return shape.name();
    }

    String label() {
        return space.label(name());
    }

    boolean isInterface() {
        return shape.is(Opcodes.ACC_INTERFACE);
    }

    boolean isOwn() {
        return space.origin() == Space.Origin.OWN;
    }

    /** Itself, its superclasses from the nearest, then all their interfaces. */
    List<Known> lineage() {
        if (lineage.isEmpty()) {
            lineage.add(this);
            for (int index = 0; index < lineage.size(); index++) {
                lineage.get(index).addTo(this, lineage.get(index).shape.parent());
            }
            for (int index = 0; index < lineage.size(); index++) {
                for (String name : lineage.get(index).shape.interfaces()) {
                    lineage.get(index).addTo(this, name);
                }
            }
        }
        return lineage;
    }

    /** False if a supertype is absent, which might have had any member. */
    boolean whole() {
        lineage();
        return whole;
    }

    @Nullable
    Declared declared(Member member) {
        Integer access = shape.members().get(member);
        return access == null ? null : new Declared(this, member, access);
    }

    @Nullable
    Declared resolve(Member member) {
        Declared found = declared(member);
        if (found != null || member.isConstructor()) {
            return found;
        }
        for (Known type : lineage()) {
            Declared each = type.declared(member);
            if (each == null) {
                continue;
            }
            if (!member.isMethod()) {
                // Interfaces come last here, and the JVM asks them before a superclass that hides its field.
                found = found == null || !found.is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED) ? each : found;
            } else if (!type.isInterface() && (!isInterface() || each.is(Opcodes.ACC_PUBLIC))) {
                return each;
            }
        }
        if (!member.isMethod()) {
            return found;
        }
        List<Declared> inherited = fromInterfaces(member);
        return inherited.stream()
                .filter(each -> !each.is(Opcodes.ACC_ABSTRACT))
                .findFirst()
                .orElse(inherited.isEmpty() ? null : inherited.get(0));
    }

    /** The declarations of a method in its interfaces that no more specific interface overrides. */
    List<Declared> fromInterfaces(Member method) {
        List<Declared> all = new ArrayList<>();
        for (Known type : lineage()) {
            Declared each = type.isInterface() ? type.declared(method) : null;
            if (each != null && !each.is(Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)) {
                all.add(each);
            }
        }
        return all.size() < 2
                ? all
                : all.stream()
                        .filter(each -> all.stream()
                                .noneMatch(other -> !other.equals(each)
                                        && other.owner().lineage().contains(each.owner())))
                        .toList();
    }

    private void addTo(Known heir, @Nullable String supertype) {
        Known known = supertype == null ? null : space.find(supertype);
        if (known == null) {
            heir.whole &= supertype == null;
        } else if (!heir.lineage.contains(known)) {
            heir.lineage.add(known);
        }
    }
}
