package dev.underway.net.server;

import dev.underway.api.command.Permission;
import dev.underway.api.entity.Entity;
import dev.underway.kit.modifier.ModifierRelay;
import dev.underway.kit.modifier.Modifiers;
import dev.underway.net.wire.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Passes on the modifiers that are meant for all peers, and remembers those that a newcomer must be told of. */
final class RelayedModifiers {
    private final Host host;
    private final List<ModifierRelay> standing = new ArrayList<>();

    RelayedModifiers(Host host) {
        this.host = host;
    }

    void send(ModifierRelay change) {
        if (change.player().alive()) {
            host.toPeers(noted(change));
        }
    }

    /** A modifier is a power, so only an admin's peer may give or take one. */
    void receive(PeerSeat from, Message.Modified change) {
        Optional<Modifiers> modifiers = host.services.modifiers().get();
        if (from.level() != Permission.ADMIN || modifiers.isEmpty()) {
            if (from.refusals.take(1, host.now())) {
                from.tell("The modifier " + change.modifier()
                        + " changed in your game only: the server takes such a change from admins alone.");
            }
            return;
        }
        host.services.platform().entities().find(change.entity()).ifPresent(player -> {
            ModifierRelay relay = new ModifierRelay(change.added(), player, change.modifier(), change.instance());
            if (modifiers.get().follow(relay).done()) {
                Message passed = noted(relay);
                host.peers().stream().filter(peer -> !peer.equals(from)).forEach(peer -> peer.send(passed));
            }
        });
    }

    void sync(PeerSeat peer) {
        prune();
        standing.stream()
                .filter(change -> !host.mirror.isCopied(change.player()))
                .map(this::message)
                .forEach(peer::send);
    }

    void forget(Entity player) {
        standing.removeIf(change -> change.player().equals(player));
    }

    private Message noted(ModifierRelay change) {
        prune();
        standing.remove(new ModifierRelay(true, change.player(), change.modifier(), change.instance()));
        if (change.added()) {
            standing.add(change);
        }
        return message(change);
    }

    /** Timed ones end by themselves on each peer, with no message. */
    private void prune() {
        host.services
                .modifiers()
                .get()
                .ifPresent(
                        modifiers -> standing.removeIf(change -> !modifiers.has(change.player(), change.modifier())));
    }

    private Message message(ModifierRelay change) {
        return new Message.Modified(
                change.added(), host.mirror.name(change.player()), change.modifier(), change.instance());
    }
}
