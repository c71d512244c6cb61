package dev.underway.net.server;

import dev.underway.api.command.Permission;
import dev.underway.api.entity.Entity;
import dev.underway.kit.modifier.ModifierRelay;
import dev.underway.kit.modifier.Modifiers;
import dev.underway.net.wire.Message;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Passes on what happens to the modifiers that are meant for all peers. */
final class RelayedModifiers {
    private final Host host;

    RelayedModifiers(Host host) {
        this.host = host;
    }

    void send(ModifierRelay change) {
        if (change.player().alive()) {
            host.toPeers(message(change));
        }
    }

    /** A modifier is a power, so only an admin's peer may give, take or time one. */
    void receive(PeerSeat from, Message.Modified change) {
        Optional<Modifiers> modifiers = host.services.modifiers().get();
        if (from.level() != Permission.ADMIN || modifiers.isEmpty()) {
            boolean asked = change.type() == ModifierRelay.Type.ADDED || change.type() == ModifierRelay.Type.REMOVED;
            if (asked && from.refusals.take(1, host.now())) {
                from.tell("The modifier " + change.modifier()
                        + " changed in your game only: the server takes such a change from admins alone.");
            }
            return;
        }
        host.services.platform().entities().find(change.entity()).ifPresent(player -> {
            // Named first, since a hook may remove the player.
            Message passed = message(change.on(player));
            if (modifiers.get().follow(change.on(player)).done()) {
                host.peers().stream().filter(peer -> !peer.equals(from)).forEach(peer -> peer.send(passed));
            }
        });
    }

    /** For peers that have just been given these players anew. */
    List<Message> catchUp(Predicate<Entity> players) {
        return host.services.modifiers().get().stream()
                .flatMap(modifiers -> modifiers.catchUp().stream())
                .filter(change -> players.test(change.player()))
                .map(this::message)
                .toList();
    }

    private Message message(ModifierRelay change) {
        return Message.Modified.of(change, host.mirror.name(change.player()));
    }
}
