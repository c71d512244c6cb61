package dev.underway.itests.saves;

import static java.util.stream.Collectors.joining;

import dev.underway.api.entity.Stat;
import dev.underway.fixtures.ModFolder;
import dev.underway.fixtures.Sample;
import java.util.stream.IntStream;

/** The mods of these tests. */
final class Workshop {
    static final Stat SPEED = Stat.of("game:speed", 10);

    private static final String KIT = """
            import dev.underway.kit.*; import dev.underway.kit.module.*; import dev.underway.kit.mutator.*;
            import dev.underway.kit.upgrade.*;
            """;

    private Workshop() {}

    /** An upgrade that adds 1 to the speed, and traces its cause and a beat of 10 ticks. */
    static ModFolder fins(String id, String version, String name) {
        return ModFolder.of(id, version).source(KIT + """
                @Component public class Fin implements Upgrade {
                    @Reference Mod mod;
                    public UpgradeSpec spec() { return UpgradeSpec.of("%s", "Fin", "Faster."); }
                    public void added(Mount mount) {
                        mod.publish(new Trace("added " + mount.cause()));
                        mount.layer(mount.vehicle().stats(), (base, now) -> now.plus(Stat.of("game:speed", 10), 1));
                        mount.every(Ticks.of(10), () -> mod.publish(new Trace("beat")));
                    }
                }""".formatted(name));
    }

    /** The saved mutator {@code tow:line}, which adds 100 to the speed while the entity in its data is there. */
    static ModFolder tow() {
        return ModFolder.of("tow", "1.0.0").source(KIT + """
                @Component public class Line implements StatMutator<Line.To> {
                    public record To(Optional<Entity> end) {}
                    public MutatorSpec<To> spec() { return MutatorSpec.of("line", new To(Optional.empty())).saved(true); }
                    public Stats mutate(Stats base, Stats now, To to) {
                        return now.plus(Stat.of("game:speed", 10), to.end().filter(Entity::alive).isPresent() ? 100 : 0);
                    }
                }""");
    }

    /** A module that traces how many blocks it finds. */
    static ModFolder survey() {
        return ModFolder.of("survey", "1.0.0").source(KIT + """
                @Component public class Survey implements ModuleProvider {
                    @Reference Mod mod;
                    public ModuleSpec spec() { return ModuleSpec.of("survey"); }
                    public ConstructModule create(Site site) {
                        return new ConstructModule() {
                            public void linkAfterBlocks() { mod.publish(new Trace(site.blocks().size() + " blocks")); }
                        };
                    }
                }""");
    }

    /**
     * Gives each new entity a record that points at the oldest entity, with a cache that is not saved. Its spell lists
     * the records. Each version of the state appends its number to the label.
     */
    static ModFolder ropes(int version, String migration) {
        String migrations = IntStream.rangeClosed(2, version)
                .mapToObj(step -> ".version(" + step + ", data -> " + migration.replace("#", "" + step) + ")")
                .collect(joining());
        return ModFolder.of("ropes", version + ".0.0").source("""
                @Component public class Ropes implements Spell {
                    record Rope(Optional<Entity> to, String label, @Unsaved int cache) {}
                    final EntityState<Rope> ropes;
                    final Entities entities;
                    @Activate public Ropes(@Reference Mod mod, @Reference Entities entities) {
                        this.entities = entities;
                        ropes = mod.entityState(StateSpec.of("ropes", new Rope(Optional.empty(), "", -1))%s);
                        mod.on(EntityAdopted.class, event ->
                                ropes.set(event.entity(), new Rope(Optional.of(entities.all().get(0)), "v%d", 7)));
                    }
                    public String cast() {
                        return String.join(", ", entities.all().stream().filter(ropes::has).map(each -> {
                            Rope rope = ropes.get(each);
                            String to = rope.to().filter(Entity::alive).map(end -> "" + end.id()).orElse("none");
                            return each.id() + ">" + to + " " + rope.label() + " " + rope.cache();
                        }).toList());
                    }
                }""".formatted(migrations, version));
    }

    static ModFolder ropes(int version) {
        return ropes(version, "data.with(\"label\", data.text(\"label\") + \"+#\")");
    }

    static ModFolder counter(String id, String version) {
        return Sample.of(id, version).folder();
    }
}
