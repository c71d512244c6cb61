package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.embed.Feature;
import dev.underway.kit.Result;
import dev.underway.kit.craft.Crafting;
import java.util.List;

/** The contract, for a job that is under way. */
class RecipeContractIT extends StintContract {
    RecipeContractIT() {
        super(Feature.CRAFTING, "recipe", "Recipe");
    }

    @Override
    String probe() {
        return "public RecipeSpec spec() { return RecipeSpec.of(name, \"goods:bolt\").time(Ticks.of(1000))$MORE; }"
                + hooks("started", "stopped", "");
    }

    @Override
    void furnish(TestGame in) {
        in.install(Source.mod(
                "goods",
                1,
                Source.component(
                        "Bolt", "Item", "public ItemSpec spec() { return ItemSpec.of(\"bolt\", \"Bolt\", \"\"); }")));
    }

    @Override
    Entity begin(TestGame in, Id content) {
        Entity entity = in.spawn(TestGame.SCOUT);
        assertThat(in.service(Crafting.class).start(entity, content, Crafting.FABRICATOR))
                .isEqualTo(Result.DONE);
        return entity;
    }

    @Override
    Object kept(TestGame in, Entity entity) {
        return in.service(Crafting.class).job(entity).orElseThrow();
    }

    @Override
    boolean inert(TestGame in, Entity entity) {
        return in.service(Crafting.class).job(entity).orElseThrow().placeholder();
    }

    @Override
    Object handles(TestGame in, Entity entity) {
        return List.of(kept(in, entity), in.service(Crafting.class).tree(entity, Crafting.FABRICATOR));
    }
}
