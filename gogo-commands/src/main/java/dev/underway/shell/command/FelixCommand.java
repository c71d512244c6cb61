package dev.underway.shell.command;

import dev.underway.api.mods.Mods;
import dev.underway.api.mods.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.felix.gogo.command.Basic;
import org.apache.felix.gogo.runtime.Reflective;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/**
 * Stands in front of one of Felix's life-cycle commands. Those answer an error as if it were a result, return before
 * the game has seen the change, and would as readily stop the kernel as a mod.
 */
final class FelixCommand implements Function {
    static final List<String> NAMES = List.of("install", "start", "stop", "update", "uninstall", "refresh");

    private final String name;
    private final Basic felix;
    private final BundleContext context;
    private final Mods mods;

    FelixCommand(String name, Basic felix, BundleContext context, Mods mods) {
        this.name = name;
        this.felix = felix;
        this.context = context;
        this.mods = mods;
    }

    @Override
    public @Nullable Object execute(CommandSession session, List<Object> arguments) throws Exception {
        List<Object> checked = new ArrayList<>();
        for (Object argument : arguments) {
            String word = argument instanceof Bundle bundle ? Long.toString(bundle.getBundleId()) : "" + argument;
            if (name.equals("stop") && word.equals("0")) {
                // Gogo's usual way out. The launcher stops the game before the framework.
                return session.execute("exit");
            }
            boolean location = name.equals("install")
                    || (name.equals("update") && !checked.isEmpty())
                    || (name.equals("start") && word.matches(".*[:/\\\\].*|.*\\.jar"));
            checked.add(word.startsWith("-") ? word : location ? address(session, word) : modBundle(word));
        }
        if (checked.isEmpty()) {
            throw new Refused(name + " was given too little.\n  See: help felix:" + name);
        }
        if (name.equals("update")
                && checked.size() == 1
                && checked.get(0).toString().matches("[0-9]+")) {
            requireOwnAddress(context.getBundle(Long.parseLong((String) checked.get(0))));
        }
        long last = mods.history().stream().mapToLong(Outcome::number).max().orElse(0);
        String answer = Objects.toString(Reflective.invoke(session, felix, name, checked), "")
                .strip();
        mods.settle();
        if (name.equals("install") || name.equals("update")) {
            failIfRefusedSince(last);
        }
        if (!answer.isEmpty() && !answer.startsWith("Bundle ID: ") && !answer.startsWith("Bundle IDs: ")) {
            throw new Refused("Felix could not " + name + " that.\n" + Text.indent(answer));
        }
        return answer.isEmpty() ? null : answer;
    }

    /** Felix takes any bundle, and hears nothing of the kernel's turning it away. */
    private void failIfRefusedSince(long number) {
        for (Outcome outcome : mods.history()) {
            if (outcome.number() > number && !outcome.done() && outcome.action().equals("felix")) {
                throw new Refused(outcome.message());
            }
        }
    }

    /** Felix would stop the mod first, and then find that it cannot read from the store. */
    private static void requireOwnAddress(Bundle bundle) {
        if (bundle.getLocation().startsWith("underway:")
                && bundle.getHeaders().get(Constants.BUNDLE_UPDATELOCATION) == null) {
            String id = bundle.getSymbolicName();
            throw new Refused(id + " runs from the store, so Felix has no file to update it from.\n"
                    + "  Name one: update " + id + " PATH");
        }
    }

    /** Felix takes addresses, in which a space or a backslash is an error. */
    private static String address(CommandSession session, String word) {
        return word.matches("[A-Za-z]{2,}:.*")
                ? word
                : TypedPaths.resolve(session.currentDir(), word).toUri().toString();
    }

    /** The number of a mod's bundle, given its number, name or location. */
    private String modBundle(String word) {
        Bundle bundle = Stream.of(context.getBundles())
                .filter(each -> word.equals(Long.toString(each.getBundleId()))
                        || word.equals(each.getSymbolicName())
                        || word.equals(each.getLocation()))
                .findFirst()
                .orElseThrow(() -> new Refused("There is no bundle " + word + ".\n  lb lists the bundles."));
        if (bundle.getBundleId() == 0 || bundle.getLocation().startsWith("platform:")) {
            throw new Refused(bundle.getSymbolicName() + " is part of the platform, and was left as it is.\n"
                    + "  Only mods change during play: mod:list lists them.");
        }
        return Long.toString(bundle.getBundleId());
    }
}
