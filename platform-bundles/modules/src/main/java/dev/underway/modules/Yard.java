package dev.underway.modules;

import dev.underway.api.entity.Entity;
import dev.underway.kit.Cause;
import dev.underway.kit.module.Layout;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every construct and block, and the changes to them. */
final class Yard {
    private final Roster roster;
    private final Steps steps;
    private final Map<Entity, KitConstruct> constructs = new HashMap<>();
    private final Map<Entity, KitConstruct> owners = new HashMap<>();

    Yard(Roster roster) {
        this.roster = roster;
        steps = new Steps(roster);
    }

    Roster roster() {
        return roster;
    }

    @Nullable
    KitConstruct construct(Entity entity) {
        return constructs.get(entity);
    }

    KitConstruct assemble(Layout layout, @Nullable KitConstruct parent) {
        check(layout, new HashSet<>());
        adopt(layout, parent == null ? null : parent.entity());
        // Those who heard of the moves may have removed something.
        check(layout, new HashSet<>());
        KitConstruct construct = register(layout, parent);
        steps.assembled(construct);
        return construct;
    }

    /** Records a construct and runs no hook. */
    KitConstruct register(Layout layout, @Nullable KitConstruct parent) {
        KitConstruct construct = new KitConstruct(this, layout.entity(), parent);
        constructs.put(layout.entity(), construct);
        layout.blocks().forEach(block -> register(block, construct));
        layout.subs().forEach(sub -> register(sub, construct));
        return construct;
    }

    void add(Entity block, KitConstruct construct) {
        if (!block.alive() || constructs.containsKey(block)) {
            throw unfit(block, block.alive() ? "is a construct, and cannot be a block" : "has been removed");
        }
        move(block, construct.entity());
        // The hooks of the construct that it left may have removed either, or put the block elsewhere.
        if (construct.standing() && block.alive() && isUnder(block, construct.entity()) && !owners.containsKey(block)) {
            register(block, construct);
            steps.blockAdded(construct, block);
        }
    }

    void moved(Entity entity) {
        KitConstruct owner = owners.get(entity);
        if (owner != null && !isUnder(entity, owner.entity())) {
            dropBlock(entity);
        }
    }

    void removing(Entity entity) {
        KitConstruct construct = constructs.get(entity);
        if (construct == null) {
            dropBlock(entity);
        } else {
            dismantle(construct, Cause.PLAY);
        }
    }

    void linkAll(Cause cause) {
        mains().forEach(main -> steps.link(main, cause));
    }

    void link(List<Entity> among, Cause cause) {
        for (Entity entity : among) {
            KitConstruct construct = constructs.get(entity);
            if (construct != null && construct.isMain()) {
                steps.link(construct, cause);
            }
        }
    }

    void endDetached() {
        mains().forEach(steps::endDetached);
    }

    void clear() {
        mains().forEach(main -> dismantle(main, Cause.LOAD));
    }

    private void register(Entity block, KitConstruct construct) {
        owners.put(block, construct);
        construct.put(block);
    }

    private void dropBlock(Entity block) {
        KitConstruct owner = owners.remove(block);
        if (owner != null) {
            owner.drop(block);
            if (owner.standing()) {
                steps.blockRemoved(owner, block);
            }
        }
    }

    private void dismantle(KitConstruct construct, Cause cause) {
        if (construct.standing()) {
            List<KitConstruct> tree = construct.tree();
            construct.fall();
            steps.dismantled(construct, cause);
            for (KitConstruct each : tree) {
                constructs.remove(each.entity());
                each.blocks().forEach(owners::remove);
            }
        }
    }

    private List<KitConstruct> mains() {
        return constructs.values().stream()
                .filter(KitConstruct::isMain)
                .sorted(Comparator.comparingLong(main -> main.entity().id()))
                .toList();
    }

    private void check(Layout layout, Set<Entity> seen) {
        for (Entity entity : Stream.concat(Stream.of(layout.entity()), layout.blocks().stream())
                .toList()) {
            if (!entity.alive()) {
                throw unfit(entity, "has been removed");
            } else if (!seen.add(entity)) {
                throw unfit(entity, "is named twice in the layout");
            } else if (constructs.containsKey(entity) || owners.containsKey(entity)) {
                throw unfit(entity, "is in a construct already");
            }
        }
        layout.subs().forEach(sub -> check(sub, seen));
    }

    private static void adopt(Layout layout, @Nullable Entity parent) {
        if (parent != null) {
            move(layout.entity(), parent);
        }
        layout.blocks().forEach(block -> move(block, layout.entity()));
        layout.subs().forEach(sub -> adopt(sub, layout.entity()));
    }

    private static void move(Entity entity, Entity parent) {
        if (!isUnder(entity, parent)) {
            entity.parent(parent);
        }
    }

    private static boolean isUnder(Entity entity, Entity parent) {
        return entity.parent().filter(parent::equals).isPresent();
    }

    static IllegalArgumentException unfit(Entity entity, String predicate) {
        return new IllegalArgumentException("The " + entity.kind() + " " + entity.id() + " " + predicate + ".");
    }
}
