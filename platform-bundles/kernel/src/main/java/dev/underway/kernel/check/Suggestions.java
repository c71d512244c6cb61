package dev.underway.kernel.check;

import dev.underway.kernel.check.Known.Declared;
import dev.underway.shared.text.Nearest;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Names what has most likely taken the place of something that is gone. */
final class Suggestions {
    private Suggestions() {}

    /** A class of the same name in another of the supplier's packages. */
    static String forClass(String name, Space supplier, Shelf shelf) {
        String simple = name.substring(name.lastIndexOf('/') + 1);
        return supplier.exports().stream()
                .filter(other -> !shelf.isJava(other))
                .map(other -> other + "/" + simple)
                .filter(other -> supplier.find(other) != null)
                .sorted()
                .findFirst()
                .map(other -> " The nearest is " + Shape.dotted(other) + ".")
                .orElse("");
    }

    static Break forMember(Use use, Known target, Known supplier) {
        Member wanted = use.member();
        Stream<Known> owners = wanted.isConstructor() ? Stream.of(target) : target.lineage().stream();
        Optional<Declared> nearest = nearest(wanted, owners.filter(owner -> !owner.isOwn()));
        if (nearest.isPresent() && differInResultAlone(wanted, nearest.get().member())) {
            String verb = wanted.isMethod() ? "returns " : "has the type ";
            return Break.changed(
                    use, nearest.get().owner(), verb + nearest.get().member().result() + " and not " + wanted.result());
        }
        String hint = nearest.map(found -> " The nearest is " + found + ".").orElse("");
        return Break.of(use, supplier, use.phrase() + ", which " + supplier.label() + " does not have." + hint);
    }

    /** The mod's own method that was meant to implement this one. */
    static String forImplementation(Known type, Member method) {
        return nearest(method, type.lineage().stream().filter(Known::isOwn))
                .map(found -> differInResultAlone(method, found.member())
                        ? " It must return " + method.result() + " and not "
                                + found.member().result() + "."
                        : " The nearest is " + found + ".")
                .orElse("");
    }

    private static Optional<Declared> nearest(Member wanted, Stream<Known> owners) {
        List<Declared> offered = owners.flatMap(owner -> owner.shape().members().entrySet().stream()
                        .map(entry -> new Declared(owner, entry.getKey(), entry.getValue())))
                .filter(each -> each.is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED) && !each.is(Opcodes.ACC_SYNTHETIC))
                .filter(each -> each.member().isMethod() == wanted.isMethod()
                        && each.member().isConstructor() == wanted.isConstructor()
                        && !each.member().equals(wanted))
                .toList();
        List<String> names = offered.stream().map(each -> each.member().name()).toList();
        Optional<String> name =
                names.contains(wanted.name()) ? Optional.of(wanted.name()) : Nearest.to(wanted.name(), names);
        return name.flatMap(chosen -> offered.stream()
                .filter(each -> each.member().name().equals(chosen))
                .min(Comparator.comparingLong(each -> distance(wanted, each.member()))));
    }

    private static boolean differInResultAlone(Member one, Member other) {
        return one.name().equals(other.name())
                && distance(one, other) == 0
                && !one.result().equals(other.result());
    }

    /** How many parameters differ. */
    private static long distance(Member one, Member other) {
        List<Type> these = parameters(one);
        List<Type> those = parameters(other);
        return Math.max(these.size(), those.size())
                - IntStream.range(0, Math.min(these.size(), those.size()))
                        .filter(index -> these.get(index).equals(those.get(index)))
                        .count();
    }

    private static List<Type> parameters(Member member) {
        return member.isMethod() ? Arrays.asList(Type.getArgumentTypes(member.descriptor())) : List.of();
    }
}
