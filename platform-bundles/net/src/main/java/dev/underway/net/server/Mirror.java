package dev.underway.net.server;

import dev.underway.api.Order;
import dev.underway.api.Scope;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.EntityRemoving;
import dev.underway.api.state.Data;
import dev.underway.api.state.Loaded;
import dev.underway.api.state.Loading;
import dev.underway.internal.SharedOptions;
import dev.underway.kit.level.LevelMutatorChanged;
import dev.underway.kit.modifier.ModifierRelay;
import dev.underway.net.wire.Message;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What peers are shown of the server's world: its shared options, its level mutator, and some of its entities. */
final class Mirror {
    /** After the kit has made its instances, and before a hook or the game can change or share them. */
    private static final Order BEFORE_HOOKS = Order.of(949);

    final RelayedModifiers modifiers;
    private final Host host;
    private final Map<Long, Entity> named = new LinkedHashMap<>();
    private final Set<Entity> shared = new LinkedHashSet<>();
    private final List<Long> gone = new ArrayList<>();

    Mirror(Host host, Scope scope) {
        this.host = host;
        modifiers = new RelayedModifiers(host);
        scope.on(ModifierRelay.class, modifiers::send);
        scope.on(LevelMutatorChanged.class, change -> host.toPeers(new Message.Level(change.name())));
        scope.on(SharedOptions.Changed.class, change -> {
            if (!host.peers().isEmpty()) {
                host.toPeers(new Message.Settings(host.services.options().values()));
            }
        });
        scope.on(EntityRemoving.class, event -> forget(event.entity()));
        scope.on(
                Loaded.class,
                BEFORE_HOOKS,
                event -> modifiers.catchUp(player -> true).forEach(host::toPeers));
        // The ids of the world that is loaded may be those of the one that goes.
        scope.on(Loading.class, event -> {
            List.copyOf(named.values()).forEach(this::forget);
            flush();
        });
    }

    /** Gives the peers a stand-in for an entity, unless they know it. */
    long name(Entity entity) {
        if (!entity.alive()) {
            throw new IllegalArgumentException("the entity has been removed");
        }
        if (named.put(entity.id(), entity) == null) {
            host.toPeers(new Message.StandIn(entity.id(), entity.kind()));
        }
        return entity.id();
    }

    /** A peer can name only those that it has been told of. */
    Entity named(long id) {
        return Optional.ofNullable(named.get(id))
                .orElseThrow(
                        () -> new IllegalArgumentException("it names an entity that is gone, or was never shared."));
    }

    void share(Entity root) {
        Message.Share copy = copy(root);
        entities(copy).forEach(entity -> named.put(entity.id(), entity));
        host.toPeers(copy);
        modifiers.catchUp(player -> copy.entities().contains(player.id())).forEach(host::toPeers);
        shared.removeIf(other -> isUnder(other, root));
        if (!isCopied(root)) {
            shared.add(root);
        }
    }

    /** Whether a newcomer gets the entity whole. */
    private boolean isCopied(Entity entity) {
        return shared.stream().anyMatch(root -> isUnder(entity, root));
    }

    void sync(PeerSeat peer) {
        peer.send(new Message.Settings(host.services.options().values()));
        peer.send(new Message.Level(host.services.level()));
        List<Message> standing = modifiers.catchUp(player -> true);
        Set<Long> copied = new HashSet<>();
        for (Entity root : List.copyOf(shared)) {
            Message.Share copy = copy(root);
            // The earlier peers get stand-ins for what has been added since their copy.
            entities(copy).forEach(this::name);
            copied.addAll(copy.entities());
            peer.send(copy);
        }
        named.values().stream()
                .filter(entity -> !copied.contains(entity.id()))
                .forEach(entity -> peer.send(new Message.StandIn(entity.id(), entity.kind())));
        standing.forEach(peer::send);
    }

    /** Removals are told last, so that a call which removes an entity can still name it. */
    void flush() {
        if (!gone.isEmpty()) {
            host.toPeers(new Message.Gone(List.copyOf(gone)));
            gone.clear();
        }
    }

    private Message.Share copy(Entity root) {
        Data blueprint = host.services.platform().copy(List.of(root));
        List<Long> ids = blueprint.data("entities").list("all", Data.class).stream()
                .map(entity -> entity.whole("id"))
                .sorted()
                .toList();

        return new Message.Share(ids, blueprint);
    }

    private Stream<Entity> entities(Message.Share copy) {
        return copy.entities().stream().flatMap(id -> host.services.platform().entities().find(id).stream());
    }

    private void forget(Entity entity) {
        if (named.remove(entity.id()) != null) {
            shared.remove(entity);

            gone.add(entity.id());
        }
    }

    private static boolean isUnder(Entity entity, Entity root) {
        return entity.equals(root)
                || entity.parent().filter(parent -> isUnder(parent, root)).isPresent();
    }
}
