package dev.underway.soak.game;

import dev.underway.api.host.Platform;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.ModState;
import dev.underway.api.mods.Outcome;
import dev.underway.api.option.OptionMenu;
import dev.underway.api.save.Saves;
import dev.underway.api.state.State;
import dev.underway.api.state.StateSpec;
import dev.underway.embed.Underway;
import dev.underway.soak.api.Account;
import dev.underway.soak.api.Provocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Collectors;

/** Does what a player would, on a thread beside the game's, through the platform's public API. */
final class Player {
    private static final String COMMENT = "# The player's own words.";
    private static final int PROBATION = 120;

    private final Underway underway;
    private final Platform platform;
    private final Play play;
    private final Saves saves;
    private final OptionMenu options;
    private final State<Stamp> stamp;
    private final Hoard hoard = new Hoard();

    /** Tells one save from another. */
    public record Stamp(String name) {}

    /** On the game thread. */
    Player(Underway underway, Play play) {
        this.underway = underway;
        this.play = play;
        platform = underway.platform();
        saves = underway.service(Saves.class);
        options = underway.service(OptionMenu.class);
        stamp = platform.game().state(StateSpec.of("stamp", new Stamp("none")));
    }

    /** Returns {@code done} or {@code refused}, a tab, and the answer or the reason. */
    String obey(List<String> order) throws IOException {
        String first = order.size() > 1 ? order.get(1) : "";
        List<String> rest = order.subList(Math.min(2, order.size()), order.size());
        try {
            return "done\t"
                    + switch (order.get(0)) {
                        case "look" -> "";
                        case "install" ->
                            apply(Change.install(
                                    order.stream().skip(1).map(Path::of).toArray(Path[]::new)));
                        case "remove" -> apply(Change.remove(first));
                        case "enable" -> apply(Change.enable(first));
                        case "disable" -> apply(Change.disable(first));
                        case "rollback" -> apply(Change.rollback(first));
                        case "fault-in-probation" ->
                            faultInProbation(first, rest.get(0), rest.get(1), Path.of(rest.get(2)));
                        case "fault-later" -> faultLater(first, rest.get(0), rest.get(1));
                        case "set" -> set(first, rest.get(0));
                        case "edit" -> edit(first, "_format: 1\n" + COMMENT + "\nlevel: " + rest.get(0) + "\n");
                        case "zero" -> edit(first, "\0".repeat(40));
                        case "save" -> save(first, rest.get(0));
                        case "load" -> load(first, rest);
                        case "measure" -> Vitals.measure(platform, play);
                        case "hoard" -> hoard(Check.valueOf(first), rest.get(0));
                        default -> throw new IllegalStateException("There is no order " + order);
                    };
        } catch (IllegalArgumentException refusal) {
            return "refused\t" + refusal.getMessage();
        }
    }

    /** The installed mods in the model's spelling, once a whole tick has checked them. */
    String view() {
        awaitTicks(1);
        return platform.call(() -> underway.mods().list().stream()
                .map(mod -> String.join(
                        ":",
                        mod.id(),
                        mod.state().name(),
                        mod.state() == ModState.ACTIVE
                                ? play.ask(mod.id(), Account::version).orElse("silent")
                                : mod.version(),
                        String.join(",", mod.earlierVersions()),
                        play.ask(mod.id(), Account::level)
                                .map(level -> "level=" + level)
                                .orElse("")))
                .collect(Collectors.joining(" ")));
    }

    private String apply(Change change) {
        Outcome outcome = underway.mods().apply(change);
        if (!outcome.done()) {
            throw new IllegalArgumentException(outcome.message());
        }
        return outcome.message();
    }

    private String faultInProbation(String mod, String version, String fault, Path jar) {
        onGameThread(() -> play.ambush(version, new Provocation(mod, Provocation.Fault.valueOf(fault), true), 1));
        try {
            return apply(Change.install(jar));
        } finally {
            recover();
        }
    }

    private String faultLater(String mod, String version, String fault) {
        awaitTicks(PROBATION + 1);
        onGameThread(() -> play.ambush(version, new Provocation(mod, Provocation.Fault.valueOf(fault), false), 3));
        recover();
        return "";
    }

    private void recover() {
        awaitTicks(2);
        underway.mods().settle();
        onGameThread(play::calm);
    }

    private String set(String mod, String value) throws IOException {
        boolean commented = Files.readString(optionsFile(mod)).contains(COMMENT);
        options.set(mod, "level", value);
        options.settle();
        if (commented && !Files.readString(optionsFile(mod)).contains(COMMENT)) {
            throw Check.OPTIONS.breach("Setting an option dropped the comment in " + optionsFile(mod));
        }
        return "";
    }

    private String edit(String mod, String text) throws IOException {
        Path draft = Files.writeString(platform.home().resolveSibling("draft.yaml"), text);
        Files.move(draft, optionsFile(mod), StandardCopyOption.ATOMIC_MOVE);
        options.settle();
        return "";
    }

    private Path optionsFile(String mod) {
        return platform.home().resolve("config").resolve(mod + ".yaml");
    }

    /** The books go out before the save begins, so that the director has them wherever the kill falls. */
    private String save(String slot, String name) {
        platform.call(() -> {
                    stamp.set(new Stamp(name));
                    Game.say("books\t" + play.books());
                    return saves.write(slot);
                })
                .join();
        return "";
    }

    /** Each candidate is the stamp of a save that the slot may hold, an equals sign, and its books. */
    private String load(String slot, List<String> candidates) {
        saves.files(slot)
                .forEach(file -> file.problem().ifPresent(problem -> {
                    throw Check.SAVES.breach(problem);
                }));
        return platform.call(() -> {
            saves.load(slot, 0);
            String name = stamp.get().name();
            String books = candidates.stream()
                    .filter(each -> each.startsWith(name + "="))
                    .findFirst()
                    .orElseThrow(
                            () -> Check.SAVES.breach(slot + " holds " + name + ", which is not the last one written"));
            play.books(Books.parse(books.substring(name.length() + 1)));
            return name;
        });
    }

    private String hoard(Check kind, String mod) throws IOException {
        hoard.take(kind, platform.call(() -> play.<Object>ask(mod, account -> account)), platform.home());
        return "";
    }

    private void awaitTicks(int count) {
        long until = platform.call(play::ticks) + count;
        while (platform.call(play::ticks) < until) {
            Thread.onSpinWait();
        }
    }

    private void onGameThread(Runnable work) {
        platform.call(() -> {
            work.run();
            return true;
        });
    }
}
