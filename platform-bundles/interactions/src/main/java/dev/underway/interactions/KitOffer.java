package dev.underway.interactions;

import dev.underway.api.content.Extension;
import dev.underway.api.entity.Entity;
import dev.underway.kit.interaction.Button;
import dev.underway.kit.interaction.Interaction;
import dev.underway.kit.interaction.Offer;
import dev.underway.kit.interaction.Session;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One provider's turn at describing a menu. */
final class KitOffer implements Offer {
    private final Extension<Interaction> provider;
    private final Entity actor;
    private final Entity object;
    private final boolean near;
    private @Nullable Menu menu;

    KitOffer(Extension<Interaction> provider, Entity actor, Entity object, boolean near) {
        this.provider = provider;
        this.actor = actor;
        this.object = object;
        this.near = near;
    }

    /** Returns the menu with what the provider adds, or as it was if the provider throws. */
    Menu ask(Menu soFar) {
        Menu draft = soFar.copy();
        menu = draft;
        boolean answered = provider.run(Interaction::offer, this);
        menu = null;
        return answered ? draft : soFar;
    }

    @Override
    public Entity actor() {
        menu();
        return actor;
    }

    @Override
    public Entity object() {
        menu();
        return object;
    }

    @Override
    public boolean near() {
        menu();
        return near;
    }

    @Override
    public void button(Button button, Consumer<Session> action) {
        menu().choices.put(button.id(), new Menu.Choice(button, new Menu.Act(provider, action)));
    }

    @Override
    public List<Button> buttons() {
        return menu().buttons();
    }

    @Override
    public void remove(String button) {
        menu().choices.remove(button);
    }

    @Override
    public void sideEffect(Consumer<Session> effect) {
        menu().sideEffects.clear();
        alsoSideEffect(effect);
    }

    @Override
    public void alsoSideEffect(Consumer<Session> effect) {
        menu().sideEffects.add(new Menu.Act(provider, effect));
    }

    @Override
    public void onStop(Consumer<Session> callback) {
        menu().stopCallbacks.clear();
        alsoOnStop(callback);
    }

    @Override
    public void alsoOnStop(Consumer<Session> callback) {
        menu().stopCallbacks.add(new Menu.Act(provider, callback));
    }

    private Menu menu() {
        if (menu == null) {
            throw new IllegalStateException(
                    "The interaction " + provider.id()
                            + " used its Offer after it had been asked. Inside an action, use the Session that the action is given.");
        }
        return menu;
    }
}
