package dev.underway.modules;

import dev.underway.api.content.Extension;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Cause;
import dev.underway.kit.module.ConstructModule;
import dev.underway.kit.module.ModuleProvider;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Takes modules through their lives in order. News of blocks that a hook causes waits until the step under way is
 * over, so that every module hears the same news in the same order, and none before it is linked.
 */
final class Steps {
    private final Roster roster;
    private final Queue<Runnable> news = new ArrayDeque<>();
    private int depth;

    Steps(Roster roster) {
        this.roster = roster;
    }

    void assembled(KitConstruct construct) {
        step(() -> {
            announce(mainOnly(construct), construct.allBlocks(), ConstructModule::blockAdded);
            link(construct, Cause.PLAY);
        });
    }

    /** Creates and links the modules that a construct and its sub-constructs lack. */
    void link(KitConstruct root, Cause cause) {
        if (!root.standing()) {
            return;
        }
        List<KitSite> fresh = new ArrayList<>();
        List<KitConstruct> tree = root.tree();
        for (Extension<ModuleProvider> provider : roster.ordered()) {
            boolean mainOnly = Roster.spec(provider).mainOnly();
            for (KitConstruct construct : tree) {
                if (roster.attached(provider)
                        && (construct.isMain() || !mainOnly)
                        && construct.site(provider) == null) {
                    fresh.add(construct.open(provider));
                }
            }
        }
        List<KitSite> onMain =
                fresh.stream().filter(site -> site.construct().isMain()).toList();
        step(() -> {
            fresh.forEach(site -> site.create(cause));
            fresh.forEach(site -> site.run(ConstructModule::linkBeforeBlocks, cause));
            fresh.forEach(site -> site.showBlocks(cause));
            onMain.forEach(site -> site.run(ConstructModule::everythingLinked, cause));
            onMain.forEach(site -> site.run(ConstructModule::afterEverythingLinked, cause));
        });
    }

    void blockAdded(KitConstruct construct, Entity block) {
        step(() -> announce(audience(construct), List.of(block), ConstructModule::blockAdded));
    }

    void blockRemoved(KitConstruct construct, Entity block) {
        step(() -> announce(audience(construct), List.of(block), ConstructModule::blockRemoved));
    }

    void dismantled(KitConstruct root, Cause cause) {
        step(() -> {
            announce(mainOnly(root), root.allBlocks(), ConstructModule::blockRemoved);
            sites(root.tree()).forEach(site -> site.end(cause, true));
        });
    }

    /** The scopes are left for the kernel to end, which hands their beats and timers to the next version. */
    void endDetached(KitConstruct main) {
        step(() -> sites(main.tree()).stream()
                .filter(site -> !roster.attached(site.provider()))
                .forEach(site -> site.end(Cause.SWAP, false)));
    }

    private List<KitSite> sites(List<KitConstruct> constructs) {
        return roster.ordered().stream()
                .flatMap(provider -> constructs.stream().map(construct -> construct.site(provider)))
                .filter(Objects::nonNull)
                .toList();
    }

    private List<KitSite> audience(KitConstruct construct) {
        return Stream.concat(sites(List.of(construct)).stream(), mainOnly(construct).stream())
                .toList();
    }

    /** The modules of the main construct that hear of this sub-construct's blocks. */
    private List<KitSite> mainOnly(KitConstruct construct) {
        return construct.isMain()
                ? List.of()
                : sites(List.of(construct.main())).stream()
                        .filter(KitSite::mainOnly)
                        .toList();
    }

    /** A module that has yet to be shown its blocks will find the change there, and is not told as well. */
    private void announce(List<KitSite> sites, List<Entity> blocks, BiConsumer<ConstructModule, Entity> hook) {
        List<KitSite> told = sites.stream().filter(KitSite::seesBlocks).toList();
        for (Entity block : blocks) {
            news.add(() -> told.forEach(site -> site.run(module -> hook.accept(module, block), Cause.PLAY)));
        }
    }

    private void step(Runnable work) {
        depth++;
        try {
            work.run();
            while (depth == 1 && !news.isEmpty()) {
                news.remove().run();
            }
        } finally {
            depth--;
        }
    }
}
