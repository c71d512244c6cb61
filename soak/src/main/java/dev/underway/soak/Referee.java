package dev.underway.soak;

import dev.underway.api.mods.ModState;
import dev.underway.soak.game.Check;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a game its orders, and holds each answer and each restart against the model. */
final class Referee {
    private final Writer journal;
    /** For each slot, the saves that it may hold: one, or two after a kill in mid-write. Each is {@code STAMP=BOOKS}. */
    private final Map<String, List<String>> slots = new HashMap<>();

    private List<Model> possible = List.of(Model.EMPTY);
    private @Nullable String lastSlot;
    private int saves;
    private boolean diedStarting;
    private int heldBack;

    Referee(Writer journal) {
        this.journal = journal;
    }

    Model model() {
        return possible.get(0);
    }

    /** How many mods a start has held back, because the process was killed while they were loading. */
    int heldBack() {
        return heldBack;
    }

    /** Checks what a new process has found, and loads the last save. */
    void greet(Life life) throws Life.Killed, IOException {
        journal.write("(a new process)\n");
        boolean excused = diedStarting;
        diedStarting = true;
        String view = ask(life, "look").view();
        for (Cast mod : Cast.values()) {
            if (excused && view.contains(mod.id() + ":" + ModState.SUSPENDED)) {
                view = ask(life, "enable", mod).view();
                heldBack++;
            }
        }
        diedStarting = false;
        possible = List.of(Model.among(possible.stream().map(Model::restarted).toList(), view));
        if (lastSlot != null) {
            take(life, Step.to(model(), "load", "load", lastSlot));
        }
    }

    void take(Life life, Step step) throws Life.Killed, IOException {
        possible = Stream.concat(Stream.of(model()), step.course().stream()).toList();
        Life.Reply reply = switch (step.order().get(0)) {
            case "save" -> save(life, step.order().get(1));
            case "load" -> load(life, step.order().get(1));
            default -> ask(life, step.order().toArray());
        };
        if (reply.accepted() != step.accepted()) {
            throw Check.MODS.breach(
                    "'" + step.kind() + "' was " + (reply.accepted() ? "accepted: " : "refused: ") + reply.text());
        }
        possible = List.of(Model.among(List.of(step.result()), reply.view()));
    }

    private Life.Reply save(Life life, String slot) throws Life.Killed, IOException {
        String stamp = "save-" + ++saves;
        List<String> held = slots.computeIfAbsent(slot, unused -> new ArrayList<>());
        lastSlot = slot;
        Life.Reply reply = ask(life, List.of("save", slot, stamp), books -> held.add(stamp + "=" + books));
        held.removeIf(save -> !save.startsWith(stamp + "="));
        return reply;
    }

    private Life.Reply load(Life life, String slot) throws Life.Killed, IOException {
        List<String> held = Objects.requireNonNull(slots.get(slot));
        Life.Reply reply =
                ask(life, Stream.concat(Stream.of("load", slot), held.stream()).toArray());
        if (!reply.accepted()) {
            throw Check.SAVES.breach(reply.text());
        }
        held.removeIf(save -> !save.startsWith(reply.text() + "="));
        return reply;
    }

    Life.Reply ask(Life life, Object... order) throws Life.Killed, IOException {
        return ask(life, Step.words(order), books -> {});
    }

    private Life.Reply ask(Life life, List<String> order, Consumer<String> books) throws Life.Killed, IOException {
        journal.write(String.join(" ", order).replaceAll("=;\\S*", "") + "\n");
        long start = System.nanoTime();
        Life.Reply reply = life.ask(order, books);
        journal.write("  " + Duration.ofNanos(System.nanoTime() - start).toMillis() + " ms, "
                + (reply.accepted() ? "done: " : "refused: ") + reply.text() + "\n");
        return reply;
    }
}
