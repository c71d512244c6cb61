package dev.underway.interactions;

import dev.underway.api.entity.Entity;
import dev.underway.kit.Result;
import dev.underway.kit.interaction.Button;
import dev.underway.kit.interaction.Session;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The order of one session: gather, side effects, then a stop, an implicit press, or a wait for the player. */
final class KitSession implements Session {
    private final InteractionSystem system;
    private final Entity actor;
    private final Entity object;
    private final boolean near;

    /** The menu whose code is running. */
    private @Nullable Menu acting;

    private boolean stopping;
    private boolean closed;

    KitSession(InteractionSystem system, Entity actor, Entity object, boolean near) {
        this.system = system;
        this.actor = actor;
        this.object = object;
        this.near = near;
    }

    @Override
    public Entity actor() {
        return actor;
    }

    @Override
    public Entity object() {
        return object;
    }

    @Override
    public boolean near() {
        return near;
    }

    @Override
    public boolean open() {
        return !closed && actor.alive() && object.alive();
    }

    @Override
    public List<Button> buttons() {
        return open() ? gather().buttons() : List.of();
    }

    @Override
    public Result press(String button) {
        if (!open() || acting != null) {
            return Result.refused(open() ? "Another action is running." : "The interaction is over.");
        }
        Menu menu = gather();
        Menu.Choice choice = menu.choices.get(button);
        if (choice == null) {
            return Result.refused("There is no button '" + button + "' now.");
        }
        boolean done = run(menu, choice.act());
        if (stopping || !open()) {
            close(menu);
        } else {
            round();
        }
        return done
                ? Result.DONE
                : Result.refused(choice.button().label() + " failed, through a fault of the mod "
                        + choice.act().provider().mod() + ".");
    }

    @Override
    public void stop() {
        stopping = true;
        if (acting == null) {
            forceStop();
        }
    }

    @Override
    public void forceStop() {
        if (!closed) {
            close(acting != null ? acting : gather());
        }
    }

    void round() {
        Menu menu = gather();
        for (Menu.Act effect : menu.sideEffects) {
            if (open()) {
                run(menu, effect);
            }
        }
        List<Menu.Choice> choices = List.copyOf(menu.choices.values());
        boolean implicit = choices.size() == 1 && choices.get(0).button().implicit();
        if (implicit && open() && !stopping) {
            run(menu, choices.get(0).act());
        }
        // An implicit button that stayed would be pressed again without end.
        if (implicit || choices.isEmpty() || stopping || !open()) {
            close(menu);
        }
    }

    /** Its actor or its object is being removed. An action that does that still has its stop callbacks run. */
    void abandon() {
        if (acting == null) {
            closed = true;
        }
    }

    private boolean run(Menu menu, Menu.Act act) {
        acting = menu;
        boolean done = act.run(this);
        acting = null;
        return done;
    }

    private void close(Menu menu) {
        if (!closed) {
            closed = true;
            system.forget(this);
            menu.stopCallbacks.forEach(callback -> callback.run(this));
        }
    }

    private Menu gather() {
        return system.gather(actor, object, near);
    }
}
