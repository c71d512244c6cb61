package dev.underway.net.wire;

import dev.underway.api.Id;
import dev.underway.api.command.Permission;
import dev.underway.api.entity.Entity;
import dev.underway.api.net.Ending;
import dev.underway.api.net.Outfit;
import dev.underway.api.net.Pose;
import dev.underway.api.net.Said;
import dev.underway.api.state.Data;
import dev.underway.kit.modifier.ModifierRelay;
import java.util.List;
import java.util.Map;

/** What a server and a peer say to each other. The manual's page on the protocol has the order and the meaning. */
// A message is never compared or kept, so its arrays need no copy.
@SuppressWarnings("ArrayRecordComponent")
public sealed interface Message {
    /** A peer's first. It and {@link Bye} keep their form in every version of the protocol. */
    record Hello(int protocol, String game, String version) implements Message {}

    /** The last, from either side. */
    record Bye(Ending.Cause cause, String text) implements Message {}

    /** Says that the sender is still there. */
    record Ping() implements Message {}

    /** A batch of a message that is too long for one frame. */
    record Part(boolean last, byte[] bytes) implements Message {}

    /** What the peer is to sign. */
    record Challenge(byte[] nonce) implements Message {}

    /** Asks for a place. */
    record Reserve(String name, String password, byte[] key, byte[] signature) implements Message {
        @Override
        public String toString() {
            return "Reserve";
        }
    }

    /** The peer has a place, and these are the server's mods. */
    record Admitted(long serial, List<ModFile> mods) implements Message {}

    /** Asks for the next piece of a mod's file. */
    record Fetch(String hash, long offset) implements Message {}

    /** With no bytes, the server does not have it. */
    record Chunk(String hash, long offset, byte[] bytes) implements Message {}

    /** The peer's handshake, in answer to the set of mods with this serial number. */
    record Versions(long serial, Map<String, String> versions) implements Message {
        public Versions {
            if (versions.size() > 10_000 || !versions.values().stream().allMatch(ModFile::isWord)) {
                throw new IllegalArgumentException("they are not versions");
            }
        }
    }

    /** Ends the first sync. */
    record Play(int player, long tick) implements Message {}

    /** The server has run this tick. */
    record Tick(long tick) implements Message {}

    /** Players who have come or changed. */
    record Players(List<Sheet> players) implements Message {}

    /** A player has gone. */
    record Departed(int player) implements Message {}

    /** A peer's line of chat, or its command. */
    record Say(String line) implements Message {
        @Override
        public String toString() {
            return "Say";
        }
    }

    /** A line for the peer's chat. */
    record Heard(Said line) implements Message {}

    /** The game's own. */
    record Own(Data data) implements Message {}

    /** A peer's movement. Unreliable. */
    record Move(long sequence, Data data) implements Message {}

    /** Where players are. Unreliable. */
    record Poses(long sequence, List<Place> places) implements Message {}

    /**
     * A remote call. Player 0 is the server.
     *
     * @param player from the server, who made it; from a peer, whom it is for if that is the last sender
     */
    record Invoke(String id, long signature, int player, byte[] arguments) implements Message {}

    /** The server has staged these mods. */
    record Propose(long serial, List<ModFile> mods) implements Message {}

    /** So has the peer. */
    record Staged(long serial) implements Message {}

    /** The peer cannot follow. */
    record Unable(long serial, String why) implements Message {}

    /** The server committed after this tick. */
    record Commit(long serial, long tick, List<ModFile> mods) implements Message {}

    /** The server has not changed after all. */
    record Abort(long serial) implements Message {}

    /** The host's shared options. */
    record Settings(Map<String, Map<String, String>> values) implements Message {}

    /** The host's level mutator, or empty text. */
    record Level(String mutator) implements Message {}

    /** What happened to a modifier that is meant for all peers. */
    record Modified(ModifierRelay.Type type, long entity, Id modifier, long instance, long ticksLeft)
            implements Message {
        public static Modified of(ModifierRelay relay, long entity) {
            return new Modified(relay.type(), entity, relay.modifier(), relay.instance(), relay.ticksLeft());
        }

        public ModifierRelay on(Entity player) {
            return new ModifierRelay(type, player, modifier, instance, ticksLeft);
        }
    }

    /** An entity that later messages name. */
    record StandIn(long entity, Id kind) implements Message {}

    /** A blueprint, with the server's ids of its entities, oldest first. */
    record Share(List<Long> entities, Data blueprint) implements Message {}

    /** These entities have been removed. */
    record Gone(List<Long> entities) implements Message {}

    /** One player. The number stands for them while the connection lasts, and entity 0 is none. */
    record Sheet(int number, String id, String name, Permission level, long entity, Outfit outfit) {}

    /** One player's pose. */
    record Place(int player, Pose pose) {}
}
