package dev.underway.baseline;

import java.lang.module.ModuleDescriptor.Version;
import java.util.ArrayList;
import java.util.List;

/** What an API must be like, and which changes to it keep every mod and game working. */
final class Rules {
    private Rules() {}

    /** What is wrong with a package, whatever it was before. */
    static List<String> flaws(Surface now) {
        List<String> flaws = new ArrayList<>();
        now.types().forEach((name, type) -> {
            if ((type.is("interface") || type.is("abstract")) && type.is("provider") == type.is("consumer")) {
                flaws.add(name + " needs either @ProviderType or @ConsumerType.");
            }
            type.members().forEach((member, traits) -> {
                if ((member + traits).contains("dev.underway.internal.")) {
                    flaws.add(name + "." + member + " names an internal type. Mark it @Internal.");
                }
            });
        });
        return flaws;
    }

    /** The changes that would stop something that was written for the earlier one from compiling or running. */
    static List<String> breaks(Surface before, Surface now) {
        List<String> breaks = new ArrayList<>();
        if (!before.version().isEmpty()
                && (now.version().isEmpty() || !major(now).equals(major(before)) || compare(now, before) < 0)) {
            breaks.add("The version was " + before.version() + ", and mods that import that cannot use '"
                    + now.version() + "'.");
        }
        before.types().forEach((name, was) -> {
            Surface.Type is = now.types().get(name);
            if (is == null) {
                breaks.add(name + " is gone.");
            } else {
                if (!is.traits().equals(was.traits())) {
                    breaks.add(changed(name, was.traits(), is.traits()));
                }
                breaks.addAll(breaks(name, was, is));
            }
        });
        return breaks;
    }

    /** Whether the version tells a mod that needs the additions from one that does not. Imports leave out the third number. */
    static boolean raised(Surface before, Surface now) {
        return before.version().isEmpty()
                || (compare(now, before) > 0 && now.version().endsWith(".0"));
    }

    private static List<String> breaks(String name, Surface.Type was, Surface.Type is) {
        List<String> breaks = new ArrayList<>();
        was.members().forEach((member, then) -> {
            String traits = is.members().get(member);
            if (traits == null) {
                breaks.add(name + "." + member + " is gone.");
            } else if (!traits.equals(then)
                    && (was.is("annotation") || !traits.equals(then.replace("abstract ", "")))) {
                breaks.add(changed(name + "." + member, then, traits));
            }
        });
        if (was.is("consumer") || was.is("annotation")) {
            is.members().forEach((member, traits) -> {
                if (!was.members().containsKey(member)
                        && (traits.contains("abstract ") || member.startsWith(Signatures.SUPERTYPE))) {
                    breaks.add(name + "." + member + " is new, and what mods have written does not provide it.");
                }
            });
        }
        return breaks;
    }

    private static String changed(String what, String then, String now) {
        return what + " was '" + then + "', and is now '" + now + "'.";
    }

    private static int compare(Surface one, Surface other) {
        return Version.parse(one.version()).compareTo(Version.parse(other.version()));
    }

    private static String major(Surface surface) {
        return surface.version().replaceFirst("\\..*", "");
    }
}
