package dev.underway.trench.engine.world;

import dev.underway.api.entity.Entities;
import dev.underway.api.entity.Entity;
import dev.underway.kit.module.Layout;
import dev.underway.trench.api.Blueprint;
import dev.underway.trench.api.Vec;
import dev.underway.trench.engine.terrain.Mover;
import dev.underway.trench.engine.terrain.Outline;
import java.util.ArrayList;
import java.util.List;

/** One construct of a vehicle, built from a blueprint: its body, and the sub-constructs that it carries. */
public final class Assembly {
    private final Entity entity;
    private final Mover body;
    private final List<Entity> blocks = new ArrayList<>();
    private final List<Carried> subs = new ArrayList<>();

    Assembly(Entity entity, Mover body) {
        this.entity = entity;
        this.body = body;
    }

    /** A sub-construct that has been removed keeps its place in the blueprint's order. */
    static Assembly of(Entity entity, Saved saved) {
        Assembly assembly =
                new Assembly(entity, entity.as(Mover.class).orElseGet(() -> new Mover(Vec.ZERO, new Outline(0, 1))));
        assembly.blocks.addAll(saved.blocks());
        saved.subs().forEach(sub -> assembly.subs.add(new Carried(sub.at(), of(sub.entity(), sub.parts()))));
        return assembly;
    }

    Saved save() {
        return new Saved(
                List.copyOf(blocks),
                subs.stream()
                        .map(sub -> new SavedSub(
                                sub.at(), sub.assembly().entity, sub.assembly().save()))
                        .toList());
    }

    public Entity entity() {
        return entity;
    }

    public Mover body() {
        return body;
    }

    /** In the blueprint's order. */
    public List<Assembly> subs() {
        return subs.stream().map(Carried::assembly).toList();
    }

    /** Removes the blocks and sub-constructs that it had, and adopts those of the blueprint. */
    Layout build(Entities entities, Blueprint blueprint) {
        blocks.forEach(Entity::remove);
        blocks.clear();
        subs.forEach(sub -> sub.assembly().entity.remove());
        subs.clear();
        body.outline(Outline.around(blueprint));
        blueprint
                .blocks()
                .forEach(placed -> blocks.add(entities.adopt(placed.block().kind(), null, entity)));
        List<Layout> layouts = new ArrayList<>();
        for (Blueprint.Sub sub : blueprint.subs()) {
            Mover carried = new Mover(body.position().plus(sub.at()), Outline.around(sub.blueprint()));
            Assembly assembly = new Assembly(entities.adopt(sub.kind(), carried, entity), carried);
            subs.add(new Carried(sub.at(), assembly));
            layouts.add(assembly.build(entities, sub.blueprint()));
        }
        return new Layout(entity, blocks, layouts);
    }

    /** Where a point of the blueprint is in the sea. A construct is mirrored while it faces west. */
    Vec locate(Vec point) {
        return body.position().plus(new Vec(body.aim().x() < 0 ? -point.x() : point.x(), point.y()));
    }

    void carrySubs() {
        for (Carried sub : subs) {
            sub.assembly().body.place(locate(sub.at()), body.velocity());
            sub.assembly().carrySubs();
        }
    }

    private record Carried(Vec at, Assembly assembly) {}

    record Saved(List<Entity> blocks, List<SavedSub> subs) {}

    record SavedSub(Vec at, Entity entity, Saved parts) {}
}
