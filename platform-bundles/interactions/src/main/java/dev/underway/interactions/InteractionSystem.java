package dev.underway.interactions;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.Order;
import dev.underway.api.content.Extension;
import dev.underway.api.content.Spec;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.EntityRemoving;
import dev.underway.api.host.Platform;
import dev.underway.api.state.EntityState;
import dev.underway.api.state.Loaded;
import dev.underway.api.state.Pasted;
import dev.underway.api.state.StateSpec;
import dev.underway.kit.Cause;
import dev.underway.kit.interaction.Button;
import dev.underway.kit.interaction.Interaction;
import dev.underway.kit.interaction.InteractionSpec;
import dev.underway.kit.interaction.Interactions;
import dev.underway.kit.interaction.Session;
import dev.underway.shared.stint.Bound;
import dev.underway.shared.stint.Stints;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link Interactions} service: the providers, and which actor is at which object. */
@Component(immediate = true)
public final class InteractionSystem implements Interactions {
    /** The state of an actor with an open session. */
    record Engaged(Optional<Entity> object, boolean near) {}

    private final EntityState<Engaged> engaged;
    private final Stints<Interaction> providers;
    private final Map<Entity, KitSession> sessions = new LinkedHashMap<>();

    @Activate
    public InteractionSystem(@Reference Platform platform, @Reference Mod mod) {
        engaged = mod.entityState(StateSpec.of("session", new Engaged(Optional.empty(), false)));
        providers = new Stints<>(platform, new Rules());
        providers.open(mod, Interaction.class, "interaction");
        mod.on(EntityRemoving.class, event -> removing(event.entity()));
        mod.on(Pasted.class, Order.of(1000), event -> event.entities().forEach(this::restore));
        mod.on(Loaded.class, Order.of(1000), event -> {
            sessions.clear();
            platform.entities().all().forEach(this::restore);
        });
    }

    @Override
    public List<Button> peek(Entity actor, Entity object, boolean near) {
        return gather(actor, object, near).buttons();
    }

    @Override
    public Session begin(Entity actor, Entity object, boolean near) {
        session(actor).ifPresent(Session::forceStop);
        KitSession session = new KitSession(this, actor, object, near);
        // A stop callback may have begun another.
        Optional.ofNullable(sessions.get(actor)).ifPresent(this::drop);
        if (session.open()) {
            sessions.put(actor, session);
            engaged.set(actor, new Engaged(Optional.of(object), near));
            providers.match(actor, Cause.PLAY);
            session.round();
        }
        return session;
    }

    @Override
    public Optional<Session> session(Entity actor) {
        return Optional.<Session>ofNullable(sessions.get(actor)).filter(Session::open);
    }

    Menu gather(Entity actor, Entity object, boolean near) {
        Menu menu = new Menu();
        for (Extension<Interaction> provider : providersFor(object)) {
            if (actor.alive() && object.alive()) {
                menu = new KitOffer(provider, actor, object, near).ask(menu);
            }
        }
        return menu;
    }

    void forget(KitSession session) {
        Entity actor = session.actor();
        if (sessions.remove(actor, session)) {
            providers.stop(actor, Cause.PLAY);
            if (!sessions.containsKey(actor)) {
                engaged.clear(actor);
            }
        }
    }

    private void drop(KitSession session) {
        session.abandon();
        forget(session);
    }

    private void removing(Entity entity) {
        sessions.values().stream()
                .filter(session ->
                        session.actor().equals(entity) || session.object().equals(entity))
                .toList()
                .forEach(this::drop);
    }

    private void restore(Entity actor) {
        Engaged state = engaged.get(actor);
        state.object().ifPresent(object -> {
            if (object.alive()) {
                sessions.put(actor, new KitSession(this, actor, object, state.near()));
            } else {
                engaged.clear(actor);
            }
        });
    }

    private List<Extension<Interaction>> providersFor(Entity object) {
        return providers.all().stream()
                .filter(provider -> provider.prepared(Filter.class)
                        .kind()
                        .map(object.kind()::equals)
                        .orElse(true))
                .toList();
    }

    private record Filter(Optional<Id> kind) {}

    private final class Rules implements Stints.Rules<Interaction> {
        @Override
        public List<Id> wantedBy(Entity holder) {
            return session(holder).stream()
                    .flatMap(session -> providersFor(session.object()).stream())
                    .map(Extension::id)
                    .toList();
        }

        @Override
        public void start(Interaction provider, Bound<Interaction> stint) {
            engaged.get(stint.holder()).object().ifPresent(object -> provider.began(object, stint));
        }

        @Override
        public void stop(Interaction provider, Bound<Interaction> stint) {
            engaged.get(stint.holder()).object().ifPresent(object -> provider.ended(object, stint));
        }

        @Override
        public Object prepare(Interaction provider, Spec<?> spec, Mod owner) {
            return new Filter(((InteractionSpec) spec).objectKind().map(name -> Id.within(owner.id(), name)));
        }
    }
}
