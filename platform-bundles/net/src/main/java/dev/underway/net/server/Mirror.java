package dev.underway.net.server;

import dev.underway.api.Scope;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.EntityRemoving;
import dev.underway.api.state.Data;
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

/** What peers are shown of the server's world: its shared options, its level mutator, and some of its entities. */
final class Mirror {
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
        host.toPeers(copy(root));
        shared.removeIf(other -> isUnder(other, root));
        if (!isCopied(root)) {
            shared.add(root);
        }
    }

    /** Whether a newcomer gets the entity whole. */
    boolean isCopied(Entity entity) {
        return shared.stream().anyMatch(root -> isUnder(entity, root));
    }

    void sync(PeerSeat peer) {
        peer.send(new Message.Settings(host.services.options().values()));
        peer.send(new Message.Level(host.services.level()));
        Set<Long> copied = new HashSet<>();
        for (Entity root : List.copyOf(shared)) {
            Message.Share copy = copy(root);
            copied.addAll(copy.entities());
            peer.send(copy);
        }
        named.values().stream()
                .filter(entity -> !copied.contains(entity.id()))
                .forEach(entity -> peer.send(new Message.StandIn(entity.id(), entity.kind())));
        modifiers.sync(peer);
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
        ids.forEach(id -> host.services.platform().entities().find(id).ifPresent(entity -> named.put(id, entity)));
        return new Message.Share(ids, blueprint);
    }

    private void forget(Entity entity) {
        if (named.remove(entity.id()) != null) {
            shared.remove(entity);
            modifiers.forget(entity);
            gone.add(entity.id());
        }
    }

    private static boolean isUnder(Entity entity, Entity root) {
        return entity.equals(root)
                || entity.parent().filter(parent -> isUnder(parent, root)).isPresent();
    }
}
