package dev.underway.kernel.admin;

import dev.underway.api.Registration;
import dev.underway.api.mods.ModState;
import dev.underway.api.mods.Outcome;
import dev.underway.kernel.plan.Standing;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.spi.Swaps;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.store.Installed;
import dev.underway.kernel.store.Release;
import dev.underway.kernel.swap.Action;
import dev.underway.kernel.swap.Dispatcher;
import dev.underway.kernel.swap.Ledger;
import dev.underway.kernel.swap.ProfileWishes;
import dev.underway.kernel.swap.Wish;
import dev.underway.kernel.swap.Worker;
import dev.underway.kernel.swap.Workshop;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@link Swaps} service. */
final class Lending implements Swaps {
    private final Workshop shop;
    private final Ledger ledger;
    private final Dispatcher dispatcher;
    private final Worker worker;
    private final Runnable catchUp;

    /** The last runs when the user's own mods are back, if a change to them was turned down meanwhile. */
    Lending(Workshop shop, Ledger ledger, Dispatcher dispatcher, Worker worker, Runnable catchUp) {
        this.shop = shop;
        this.ledger = ledger;
        this.dispatcher = dispatcher;
        this.worker = worker;
        this.catchUp = catchUp;
    }

    @Override
    public List<Build> running() {
        return dispatcher.turns().builds(shop.versions().live().values().stream());
    }

    @Override
    public Path stored(String hash) {
        return shop.store().path(hash);
    }

    @Override
    public Registration arbitrate(Supplier<Turn> turns) {
        dispatcher.turns().source(turns);
        return () -> dispatcher.turns().source(null);
    }

    @Override
    public CompletableFuture<Outcome> borrow(List<Build> mods, Turn turn) {
        return worker.submit(() -> change(turn, now -> {
            List<Release> releases = mods.stream().map(this::take).toList();
            return ProfileWishes.wish(ProfileWishes.applied(releases, now.installed()), now);
        }));
    }

    @Override
    public CompletableFuture<Optional<Outcome>> giveBack() {
        return worker.submit(() -> ledger.own().map(this::restore));
    }

    private Outcome restore(Standing own) {
        Outcome outcome = change(null, now -> {
            List<String> back = changed(own, now)
                    .filter(mod -> own.stateOf(mod) == ModState.ACTIVE)
                    .toList();
            return Wish.toStart(Action.PROFILE, own, back);
        });
        if (!outcome.done()) {
            // One of the user's own will not start again. The borrowed ones must go all the same.
            change(
                    null,
                    now -> Wish.toHave(
                            Action.PROFILE,
                            now.with(changed(own, now)
                                    .reduce(now.installed(), Installed::without, (one, other) -> other)),
                            List.of()));
            outcome = change(null, now -> Wish.toHave(Action.PROFILE, own, List.of()));
        }
        if (ledger.reclaim()) {
            catchUp.run();
        }
        return outcome;
    }

    private Stream<String> changed(Standing own, Standing now) {
        return Stream.concat(own.installed().mods().keySet().stream(), now.installed().mods().keySet().stream())
                .distinct()
                .filter(mod -> own.stateOf(mod) != now.stateOf(mod)
                        || !own.installed().current(mod).equals(now.installed().current(mod)));
    }

    /** The reason keeps it off probation: whoever lent the mods decides on a rollback. */
    private Outcome change(@Nullable Turn turn, Function<Standing, Wish> wish) {
        String why = turn == null ? "The game's own mods are back." : "These are the server's mods.";
        return dispatcher.conclude(
                ledger.lend(() -> dispatcher.attempt(
                                Action.PROFILE, now -> wish.apply(now).because(why), turn))
                        .expected(),
                false);
    }

    private Release take(Build mod) {
        Release wanted = new Release(mod.id(), mod.version(), mod.hash());
        Artifact stored = mod.file().equals(stored(mod.hash()))
                ? shop.store().get(wanted)
                : shop.store().add(mod.id() + ".jar", "the server's " + wanted, out -> Files.copy(mod.file(), out));
        if (!stored.release().equals(wanted)) {
            throw new Refusal(
                    "",
                    Problem.failed(
                            "The file of " + wanted + " holds " + stored.release() + ", or another build of it.",
                            "Tell the server's operator."));
        }
        return wanted;
    }
}
