package dev.underway.kernel.check;

import dev.underway.kernel.check.Known.Declared;
import dev.underway.kernel.check.Space.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The game's list of what mods may use of Java and of the game. The most specific entry decides. */
final class AllowList {
    /** With the interfaces through which the API takes a mod's lambdas. */
    private static final List<String> OURS =
            List.of("dev.underway.api.*", "dev.underway.kit.*", "java.lang.Runnable", "java.util.function");

    /** What compilers name by themselves, for boxing, enums, records, loops, switches, assertions and resources. */
    private static final List<String> COMPILERS = Stream.concat(
                    Stream.of(
                                    "Object",
                                    "String",
                                    "StringBuilder",
                                    "Record",
                                    "Enum",
                                    "Throwable",
                                    "AssertionError",
                                    "IllegalArgumentException",
                                    "IncompatibleClassChangeError",
                                    "NoSuchFieldError",
                                    "MatchException",
                                    "AutoCloseable",
                                    "Iterable",
                                    "Number",
                                    "Void",
                                    "Boolean",
                                    "Byte",
                                    "Character",
                                    "Short",
                                    "Integer",
                                    "Long",
                                    "Float",
                                    "Double",
                                    "Class.desiredAssertionStatus",
                                    "System.arraycopy",
                                    "annotation.Annotation",
                                    "invoke.SerializedLambda",
                                    "constant.ClassDesc.of")
                            .map(name -> "java.lang." + name),
                    Stream.of("java.util.Iterator", "java.util.Objects.requireNonNull"))
            .toList();

    private final Map<String, Boolean> entries = new HashMap<>();

    AllowList(List<String> listed) {
        Stream.of(OURS, COMPILERS, listed).flatMap(List::stream).forEach(entry -> {
            boolean denial = entry.startsWith("!");
            entries.put((denial ? entry.substring(1) : entry).replace('$', '.'), !denial);
        });
    }

    List<Use> forbidden(Spaces spaces, List<Use> uses) {
        List<Use> forbidden = new ArrayList<>();
        for (Use use : uses) {
            Known user = spaces.own().find(use.site().type());
            if (user != null && user.isOwn() && !allows(spaces, use)) {
                forbidden.add(asDeclared(spaces, use));
            }
        }
        return forbidden;
    }

    /** A call of an inherited method names the mod's own class, which would tell the reader nothing. */
    private static Use asDeclared(Spaces spaces, Use use) {
        Known target = spaces.own().find(use.owner());
        Declared found = target != null && !restricted(target) && use.ofMember() ? target.resolve(use.member()) : null;
        return found == null ? use : use.on(found.owner().name());
    }

    private boolean allows(Spaces spaces, Use use) {
        Known target = spaces.own().find(use.owner());
        String member = use.ofMember() ? use.member().name() : "";
        if (target == null) {
            // An absent optional mod needs no listing. What is the game's might yet come by a dynamic import.
            String packageName = Shape.packageOf(use.owner());
            boolean restricted =
                    spaces.shelf().isJava(packageName) || spaces.shelf().isGames(packageName);
            return !restricted || allows(use.owner(), member);
        }
        Declared found = use.ofMember() ? target.resolve(use.member()) : null;
        boolean inherited = found != null && restricted(found.owner());
        if (!restricted(target)) {
            return found == null || !inherited || allows(found.owner().name(), member);
        }
        return allows(target.name(), member)
                && (found == null
                        || !Boolean.FALSE.equals(
                                entries.get(written(found.owner().name()) + "." + member)));
    }

    private static boolean restricted(Known type) {
        return type.space().origin() == Origin.JAVA || type.space().origin() == Origin.GAME;
    }

    private boolean allows(String type, String member) {
        String packageName = Shape.dotted(Shape.packageOf(type));
        String name = written(type);
        if (member.isEmpty()
                && entries.entrySet().stream()
                        .anyMatch(entry -> entry.getValue() && isMemberOf(name, entry.getKey()))) {
            // Calling an allowed member takes naming its class.
            return true;
        }
        Boolean verdict = null;
        for (String key = name + "." + member;
                verdict == null && key.length() >= packageName.length() && !key.isEmpty();
                key = outer(key)) {
            verdict = entries.get(key);
        }
        return Boolean.TRUE.equals(verdict != null ? verdict : byWildcard(packageName));
    }

    private @Nullable Boolean byWildcard(String packageName) {
        Boolean verdict = null;
        for (String key = packageName; verdict == null && !key.isEmpty(); key = outer(key)) {
            verdict = entries.get(key + ".*");
        }
        return verdict != null ? verdict : entries.get("*");
    }

    private static boolean isMemberOf(String type, String entry) {
        return entry.startsWith(type) && entry.lastIndexOf('.') == type.length();
    }

    private static String outer(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    private static String written(String type) {
        return Shape.dotted(type).replace('$', '.');
    }
}
