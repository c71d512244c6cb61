package dev.underway.interactions;

import dev.underway.api.content.Extension;
import dev.underway.kit.interaction.Button;
import dev.underway.kit.interaction.Interaction;
import dev.underway.kit.interaction.Session;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What the providers have described. It holds their code, so it is never kept beyond one call of the game's. */
final class Menu {
    /** Code of one provider, run under its guard. */
    record Act(Extension<Interaction> provider, Consumer<Session> code) {
        boolean run(Session session) {
            return provider.run(unused -> code.accept(session));
        }
    }

    /** A button and what it does. */
    record Choice(Button button, Act act) {}

    final Map<String, Choice> choices = new LinkedHashMap<>();
    final List<Act> sideEffects = new ArrayList<>();
    final List<Act> stopCallbacks = new ArrayList<>();

    List<Button> buttons() {
        return choices.values().stream().map(Choice::button).toList();
    }

    Menu copy() {
        Menu copy = new Menu();
        copy.choices.putAll(choices);
        copy.sideEffects.addAll(sideEffects);
        copy.stopCallbacks.addAll(stopCallbacks);
        return copy;
    }
}
