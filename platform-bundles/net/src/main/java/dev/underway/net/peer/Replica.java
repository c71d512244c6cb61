package dev.underway.net.peer;

import dev.underway.api.entity.Entity;
import dev.underway.api.net.Joined;
import dev.underway.api.net.Left;
import dev.underway.api.net.Member;
import dev.underway.net.session.Plain;
import dev.underway.net.session.Services;
import dev.underway.net.wire.Message;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a peer holds of the server's world: the players, some entities, the shared options and the level mutator. */
final class Replica {
    private final Services services;
    private final Map<Integer, Fellow> fellows = new LinkedHashMap<>();
    private final Map<Long, Entity> entities = new HashMap<>();
    private final Map<Entity, Long> ids = new HashMap<>();
    private final String ownLevel;
    private List<Member> players = List.of();
    private boolean playing;

    Replica(Services services) {
        this.services = services;
        ownLevel = services.level();
    }

    List<Member> players() {
        return players;
    }

    Optional<Member> player(int number) {
        return Optional.ofNullable(fellows.get(number));
    }

    Optional<Entity> find(long id) {
        return Optional.ofNullable(entities.get(id)).filter(Entity::alive);
    }

    Entity entity(long id) {
        return find(id).orElseThrow(() -> new IllegalArgumentException("it names an entity that is gone."));
    }

    Optional<Long> idOf(Entity entity) {
        return Optional.ofNullable(ids.get(entity));
    }

    /** The first sync is complete. */
    void play() {
        playing = true;
        players = List.copyOf(fellows.values());
        players.forEach(player -> services.mod().publish(new Joined(player)));
    }

    /** Says whether it is a message of this kind. */
    boolean handle(Message message) {
        if (message instanceof Message.Poses poses) {
            poses.places()
                    .forEach(place -> Optional.ofNullable(fellows.get(place.player()))
                            .ifPresent(fellow -> fellow.seen(poses.sequence(), place.pose())));
        } else if (message instanceof Message.Players changed) {
            changed.players().forEach(this::update);
        } else if (message instanceof Message.Departed departed) {
            depart(departed.player());
        } else if (message instanceof Message.Settings settings) {
            services.options().overlay(settings.values()).forEach(this::warn);
        } else if (message instanceof Message.Level level) {
            services.levels().get().ifPresent(levels -> levels.follow(Plain.line(level.mutator(), 256)));
        } else if (message instanceof Message.Modified change) {
            services.modifiers()
                    .get()
                    .ifPresent(modifiers ->
                            find(change.entity()).ifPresent(player -> modifiers.follow(change.on(player))));
        } else if (message instanceof Message.StandIn standIn) {
            if (find(standIn.entity()).isEmpty()) {
                keep(standIn.entity(), services.platform().entities().adopt(standIn.kind(), null));
            }
        } else if (message instanceof Message.Share share) {
            paste(share);
        } else if (message instanceof Message.Gone gone) {
            gone.entities().forEach(this::drop);
        } else {
            return false;
        }
        return true;
    }

    /** Takes away all that came from the server, but for the level mutator. */
    void clear() {
        List.copyOf(fellows.keySet()).forEach(this::depart);
        List.copyOf(entities.keySet()).forEach(this::drop);
        services.options().withdraw();
    }

    /** For when the game's own mods are back. */
    void restoreLevel() {
        if (!services.level().equals(ownLevel)) {
            services.levels().get().ifPresent(levels -> levels.follow(ownLevel));
        }
    }

    private void update(Message.Sheet sheet) {
        Fellow known = fellows.get(sheet.number());
        if (known != null) {
            known.update(sheet);
            return;
        }
        Fellow fellow = new Fellow(this, sheet);
        fellows.put(sheet.number(), fellow);
        if (playing) {
            players = List.copyOf(fellows.values());
            services.mod().publish(new Joined(fellow));
        }
    }

    private void depart(int number) {
        Fellow fellow = fellows.remove(number);
        if (fellow != null && playing) {
            players = List.copyOf(fellows.values());
            services.mod().publish(new Left(fellow));
        }
    }

    private void paste(Message.Share share) {
        share.entities().forEach(this::drop);
        try {
            List<Entity> copies = services.platform().paste(share.blueprint()).entities();
            for (int index = 0; index < Math.min(copies.size(), share.entities().size()); index++) {
                keep(share.entities().get(index), copies.get(index));
            }
        } catch (IllegalArgumentException unreadable) {
            warn("An entity of the server's could not be copied. " + unreadable.getMessage());
        }
    }

    private void keep(long id, Entity entity) {
        if (entity.alive()) {
            entity.saved(false);
        }
        entities.put(id, entity);
        ids.put(entity, id);
    }

    private void drop(long id) {
        Entity entity = entities.remove(id);
        if (entity != null) {
            ids.remove(entity);
            if (entity.alive()) {
                entity.remove();
            }
        }
    }

    private void warn(String text) {
        services.mod().log().warn(Plain.lines(text));
    }
}
