package dev.underway.kernel.swap;

import dev.underway.api.mods.ModState;
import dev.underway.kernel.felix.Need;
import dev.underway.kernel.plan.Standing;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.store.Installed;
import dev.underway.kernel.store.Link;
import java.util.Map;
import java.util.Optional;

/** Says in a player's words why something that a mod needs is not there, and who could provide it. */
public final class Shortfalls {
    private final Workshop shop;
    private final Installed before;
    private final Standing wanted;

    public Shortfalls(Workshop shop, Installed before, Standing wanted) {
        this.shop = shop;
        this.before = before;
        this.wanted = wanted;
    }

    Problem explain(Artifact mod, Need need, Map<String, Problem> dropped) {
        Link link = need.link();
        if (link.name().equals("osgi.ee")) {
            return Problem.failed(
                    "It needs Java " + need.versions() + ", and the game runs on Java "
                            + Runtime.version().feature() + ".",
                    "Run the game on a newer Java, or ask its author to build it for this one.");
        } else if (shop.resolution().isInternal(link)) {
            return Problem.failed(
                    "It uses " + link + ", which is internal to Underway.", "Ask its author to keep to the API.");
        }
        String needs = "It needs " + link + (need.versions().isEmpty() ? "" : " (" + need.versions() + ")");
        Artifact supplier = supplier(wanted.installed(), mod, link).orElse(null);
        if (supplier != null) {
            return fromSupplier(mod, needs, link, supplier, wanted.with(dropped).stateOf(supplier.id()));
        }
        Artifact former = supplier(before, mod, link).orElse(null);
        if (former != null) {
            return wanted.installed()
                    .find(former.id())
                    .map(next -> Problem.blocked(
                            needs + ", which " + next.current() + " no longer provides.", updateBoth(mod, former)))
                    .orElse(Problem.blocked(
                            needs + " from " + former.id() + ", which was removed.",
                            "Install " + former.id() + " again, and it starts by itself."));
        }
        return shop.resolution()
                .gamesVersionOf(link)
                .map(version -> Problem.blocked(
                        needs + ", and the game has version " + version + ".",
                        "Use a version of " + mod.id() + " that was made for this version of the game."))
                .orElse(Problem.blocked(
                        needs + ", which neither the game nor any installed mod provides.",
                        "Install the mod that provides it, first or at once: mod:install OTHER.jar " + mod.source()));
    }

    /** For a mod that declares its need of one that does not run. */
    Problem lacking(String supplier, Map<String, Problem> dropped) {
        Standing standing = wanted.with(dropped);
        return standing.stateOf(supplier) == ModState.SUSPENDED
                ? Problem.blocked("It needs " + supplier + ", which is suspended.", "See mod:why " + supplier)
                : Problem.lost(supplier, standing.problemOf(supplier).orElse(Problem.failed("", "")));
    }

    private static Problem fromSupplier(Artifact mod, String needs, Link link, Artifact supplier, ModState state) {
        String from = needs + " from " + supplier.release() + ", which ";
        String version = supplier.links().offers().getOrDefault(link, "");
        return switch (state) {
            case DISABLED -> Problem.blocked(from + "is disabled.", "Enable that: mod:enable " + supplier.id());
            case SUSPENDED -> Problem.blocked(from + "is suspended.", "See mod:why " + supplier.id());
            case BLOCKED, FAILED -> Problem.blocked(from + "cannot start.", "See mod:why " + supplier.id());
            case ACTIVE ->
                Problem.blocked(
                        version.isEmpty()
                                ? from + "does not offer one that fits."
                                : needs + ", and " + supplier.release() + " has version " + version + ".",
                        updateBoth(mod, supplier));
        };
    }

    private static String updateBoth(Artifact mod, Artifact supplier) {
        return "Get versions of the two that match, and install both at once: mod:install " + mod.id() + ".jar "
                + supplier.id() + ".jar";
    }

    private Optional<Artifact> supplier(Installed installed, Artifact mod, Link link) {
        return installed.mods().values().stream()
                .map(entry -> shop.store().get(entry.current()))
                .filter(other ->
                        !other.id().equals(mod.id()) && other.links().offers().containsKey(link))
                .findFirst();
    }
}
