package dev.underway.trench.engine.menu;

import dev.underway.api.Id;
import dev.underway.kit.Result;
import dev.underway.trench.engine.view.Media;
import dev.underway.trench.engine.view.Words;
import dev.underway.trench.engine.world.Craft;
import dev.underway.trench.engine.world.Diver;
import dev.underway.trench.engine.world.Kit;
import dev.underway.trench.engine.world.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A menu that is being put together for one diver, with what its buttons do. It bounds what mods have written. */
final class Draft {
    private static final int MOST_CARDS = 200;

    final World world;
    final Kit kit;
    final Diver diver;
    final Craft craft;

    private final Media media;
    private final Map<String, Supplier<Result>> actions = new LinkedHashMap<>();
    private final List<Menu.Action> footer = new ArrayList<>();
    private final Map<String, String> refusals = new HashMap<>();

    Draft(World world, Media media, Diver diver, Craft craft) {
        this.world = world;
        this.kit = world.kit();
        this.media = media;
        this.diver = diver;
        this.craft = craft;
    }

    Card card(Id id, String name, String icon, String text) {
        return card(id.toString(), media.text(id, "label", name), icon, media.text(id, "description", text));
    }

    Card card(String id, String name, String icon, String text) {
        return new Card(id, Words.clip(name), Words.path(icon), Words.clip(text));
    }

    String label(Id id, String name) {
        return media.text(id, "label", name);
    }

    String story() {
        return world.rules().run().story();
    }

    /** A button of the whole menu. */
    void button(String id, String label, Result allowed, Supplier<Result> action) {
        footer.add(action(id, label, allowed, action));
    }

    Menu menu(String id, String title, String note, List<Menu.Tab> tabs) {
        return new Menu(id, Words.clip(title), Words.clip(note), tabs, List.copyOf(footer));
    }

    static Menu.Tab tab(String name, Stream<Card> cards) {
        return new Menu.Tab(
                Words.clip(name),
                "",
                List.of(),
                cards.limit(MOST_CARDS).map(Card::build).toList());
    }

    static Result unless(boolean refused, String why) {
        return refused ? Result.refused(why) : Result.DONE;
    }

    List<String> offered() {
        return actions.keySet().stream().filter(id -> !refusals.containsKey(id)).toList();
    }

    Result run(String id) {
        Supplier<Result> action = actions.get(id);
        if (action == null) {
            return Result.refused("That is not on the menu now.");
        }
        return Optional.ofNullable(refusals.get(id)).map(Result::refused).orElseGet(action);
    }

    private Menu.Action action(String id, String label, Result allowed, Supplier<Result> action) {
        actions.put(id, action);
        if (!allowed.done()) {
            refusals.put(id, allowed.why());
        }
        return new Menu.Action(id, Words.clip(label), Words.clip(allowed.why()));
    }

    final class Card {
        private final String id;
        private final String name;
        private final String icon;
        private final String text;
        private final List<Menu.Chip> chips = new ArrayList<>();
        private final List<Menu.Action> buttons = new ArrayList<>();
        private String badge = "";
        private boolean marked;
        private double progress;

        private Card(String id, String name, String icon, String text) {
            this.id = id;
            this.name = name;
            this.icon = icon;
            this.text = text;
        }

        Card badge(String words) {
            badge = Words.clip(words);
            return this;
        }

        Card marked(boolean value) {
            marked = value;
            return this;
        }

        Card progress(double share) {
            progress = Double.isFinite(share) ? Math.round(share * 100) / 100.0 : 0;
            return this;
        }

        Card chip(String words, boolean lacking) {
            chips.add(new Menu.Chip(Words.clip(words), lacking));
            return this;
        }

        Card button(String verb, String label, Supplier<Result> action) {
            return button(verb, label, Result.DONE, action);
        }

        Card button(String verb, String label, Result allowed, Supplier<Result> action) {
            buttons.add(action(id + "/" + verb, label, allowed, action));
            return this;
        }

        private Menu.Card build() {
            return new Menu.Card(
                    id, name, icon, text, badge, marked, progress, List.copyOf(chips), List.copyOf(buttons));
        }
    }
}
