package dev.underway.kernel.check;

import dev.underway.kernel.check.Known.Declared;
import dev.underway.kernel.check.Space.Origin;
import dev.underway.kernel.check.Use.How;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Finds the uses of other people's classes that would not link. Of a mod's own, it asks only that they are there. */
final class Linkage {
    private static final Set<String> ANY_SIGNATURE =
            Set.of("java/lang/invoke/MethodHandle", "java/lang/invoke/VarHandle");

    private final Spaces spaces;
    private final Space own;
    private final List<Use> uses;
    private final List<Break> breaks = new ArrayList<>();

    private Linkage(Spaces spaces, List<Use> uses) {
        this.uses = uses;
        this.spaces = spaces;
        this.own = spaces.own();
    }

    static List<Break> breaks(Spaces spaces, List<Use> uses) {
        Linkage linkage = new Linkage(spaces, uses);
        uses.forEach(linkage::check);
        return linkage.breaks;
    }

    private void check(Use use) {
        Known user = own.find(use.site().type());
        Known target = own.find(use.owner());
        if (user == null || !user.isOwn()) {
            // The mod imports this package too, so its own copy is never loaded.
            return;
        } else if (target == null) {
            absent(use);
            return;
        }
        String change = target.isOwn() ? null : changeOfClass(use, target, user);
        if (change != null) {
            breaks.add(Break.changed(whole(use), target, change));
        } else if (use.ofMember()) {
            member(use, target, user);
        } else if (use.how() == How.LAMBDA) {
            breaks.addAll(Inheritance.ofLambda(use, target));
        } else if (use.how() == How.EXTEND) {
            breaks.addAll(Inheritance.ofClass(use, user));
        }
    }

    private void absent(Use use) {
        String packageName = Shape.packageOf(use.owner());
        Space supplier = own.supplierOf(packageName);
        Use whole = whole(use);
        if (supplier != own) {
            String label = supplier.label(use.owner());
            String text = whole.phrase() + ", which " + label + " does not have.";
            breaks.add(new Break(
                    use, supplier, label, text + Suggestions.forClass(use.owner(), supplier, spaces.shelf())));
        } else if (spaces.shelf().isGames(packageName) && !spaces.mayImport(packageName)) {
            breaks.add(new Break(
                    use, own, "", whole.phrase() + ", and the mod's Import-Package does not name its package."));
        } else if (packageName.equals(Shape.packageOf(use.site().type())) && spaces.lacks(use.owner())) {
            breaks.add(new Break(use, own, Break.OWN_JAR, whole.phrase() + ", which is missing from its jar."));
        }
    }

    private static @Nullable String changeOfClass(Use use, Known target, Known user) {
        Shape shape = target.shape();
        How how = use.how();
        boolean typed = how == How.EXTEND
                || how == How.IMPLEMENT
                || how == How.CREATE
                || use.member().isMethod()
                || how == How.LAMBDA;
        boolean inherits = how == How.EXTEND || how == How.IMPLEMENT || how == How.LAMBDA;
        if (how != How.MENTION && !shape.is(Opcodes.ACC_PUBLIC)) {
            return "is not public";
        } else if (typed && use.onInterface() != target.isInterface()) {
            return target.isInterface() ? "is an interface and not a class" : "is a class and not an interface";
        } else if (how == How.CREATE && shape.is(Opcodes.ACC_ABSTRACT)) {
            return "is abstract";
        } else if (inherits && shape.is(Opcodes.ACC_FINAL)) {
            return "is final";
        } else if (inherits
                && !shape.permitted().isEmpty()
                && !shape.permitted().contains(user.name())) {
            return "is sealed";
        }
        return null;
    }

    private void member(Use use, Known target, Known user) {
        Declared found = target.resolve(use.member());
        if (found == null) {
            Known supplier = supplier(target, use.member());
            if (supplier != null
                    && target.whole()
                    && !ANY_SIGNATURE.contains(target.name())
                    && !inDeadOverride(use, target, user)) {
                breaks.add(Suggestions.forMember(use.on(supplier.name()), target, supplier));
            }
        } else if (!found.owner().isOwn()) {
            String change = changeOfMember(use, found, user);
            if (change != null) {
                breaks.add(Break.changed(use.on(found.owner().name()), found.owner(), change));
            }
        }
    }

    private static @Nullable String changeOfMember(Use use, Declared found, Known user) {
        How how = use.how();
        if (found.is(Opcodes.ACC_PRIVATE)) {
            return "is private";
        } else if (found.is(Opcodes.ACC_PROTECTED)) {
            boolean heir = !user.whole() || user.lineage().contains(found.owner());
            if (!heir) {
                return "is protected";
            }
        } else if (!found.is(Opcodes.ACC_PUBLIC)) {
            return "is not public";
        }
        if (how.isStatic() != found.is(Opcodes.ACC_STATIC)) {
            return how.isStatic() ? "is not static" : "is static";
        } else if ((how == How.WRITE || how == How.WRITE_STATIC) && found.is(Opcodes.ACC_FINAL)) {
            return "is final";
        }
        return how == How.CALL_EXACT && found.is(Opcodes.ACC_ABSTRACT) ? "is abstract" : null;
    }

    /** Who most likely had a member that is gone: the nearest supertype from outside the mod, Java's last. */
    private static @Nullable Known supplier(Known target, Member member) {
        if (!target.isOwn() || member.isConstructor()) {
            return target.isOwn() ? null : target;
        }
        List<Known> others = target.lineage().stream()
                .filter(type -> !type.isOwn() && type.shape().parent() != null)
                .toList();
        return others.stream()
                .filter(type -> type.space().origin() != Origin.JAVA)
                .findFirst()
                .orElse(others.isEmpty() ? null : others.get(0));
    }

    /** The same use of the class alone, so that all the uses of one changed class make one line. */
    private static Use whole(Use use) {
        How how = use.how() == How.EXTEND || use.how() == How.IMPLEMENT ? use.how() : How.NAME;
        return new Use(how, use.owner(), Member.NONE, use.onInterface(), use.site(), use.line(), use.guarded());
    }

    /**
     * Whether it is in an override for another version of the supertype, and only passes the call on. With nothing to
     * override and no caller in the mod, it never runs.
     */
    private boolean inDeadOverride(Use use, Known target, Known user) {
        Member method = use.member();
        return method.equals(use.site().method())
                && !method.isConstructor()
                && !use.how().isStatic()
                && user.lineage().contains(target)
                && isDead(method, user, new HashSet<>());
    }

    /** Overloads that call each other are dead together. */
    private boolean isDead(Member method, Known type, Set<Member> seen) {
        if (!seen.add(method)) {
            return true;
        }
        return type.lineage().stream().noneMatch(each -> !each.isOwn() && each.declared(method) != null)
                && uses.stream()
                        .filter(use -> use.member().equals(method) && mayBeOn(use, type))
                        .map(Use::site)
                        .allMatch(caller -> caller.type().equals(type.name())
                                && caller.method().name().equals(method.name())
                                && isDead(caller.method(), type, seen));
    }

    private boolean mayBeOn(Use use, Known type) {
        Known owner = own.find(use.owner());
        return owner != null
                && owner.isOwn()
                && (type.lineage().contains(owner) || owner.lineage().contains(type));
    }
}
