package dev.underway.itests.kit;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.embed.Feature;
import dev.underway.itests.kit.game.Power;
import dev.underway.itests.kit.game.Sub;
import dev.underway.kit.module.Construct;
import dev.underway.kit.module.Layout;
import dev.underway.kit.module.ModuleHandle;
import java.util.List;

/** The contract, for a module that works on its blocks at an interval. */
class ModuleContractIT extends EntityContract {
    ModuleContractIT() {
        super(Feature.MODULES, "module", "ModuleProvider");
    }

    @Override
    String probe() {
        return """
                public ModuleSpec spec() { return ModuleSpec.of(name).provides(Power.class).mainOnly(true)$MORE; }
                public ConstructModule create(Site site) { return new Core(site); }
                class Core implements ConstructModule, Power {
                    final Site site;
                    Core(Site site) { this.site = site; }
                    public void linkAfterBlocks() {
                        hook("start");
                        if (site.entity().tags().contains(spec().replaces().orElse(mod.id() + ":" + name))) {
                            site.modify(stats -> stats.plus(SPEED, strength));
                            ModuleHandle<Power> power = site.module(Power.class);
                            site.every(Ticks.of(4), () -> {
                                site.entity().add(ORE, site.blocks().size() * power.call(Power::source, "").length());
                                hook("work");
                            });
                        }
                    }
                    public void cleanUp() { hook("stop"); }
                    public String source() { return "probe"; }
                }
                """;
    }

    /** A module is on every construct, so a tag tells the probes which of them is to act here. */
    @Override
    Entity begin(TestGame in, Id content) {
        Entity entity = in.spawn(TestGame.SCOUT);
        entity.tag(content.toString());
        Layout turret = Layout.of(in.spawn(TestGame.THING), List.of(in.spawn(TestGame.THING)));
        in.modules().assemble(Layout.of(entity, List.of(in.spawn(TestGame.THING)), turret));
        return entity;
    }

    @Override
    Object progress(TestGame in, Entity entity) {
        Construct construct = in.modules().construct(entity).orElseThrow();
        return List.of(construct.blocks().size(), construct.subConstructs().size(), entity.get(Sub.ORE));
    }

    @Override
    boolean inert(TestGame in, Entity entity) {
        return !handles(in, entity).run(Power::source);
    }

    @Override
    ModuleHandle<Power> handles(TestGame in, Entity entity) {
        return in.modules().construct(entity).orElseThrow().module(Power.class);
    }
}
