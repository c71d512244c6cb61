package dev.underway.crafting;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.Ticks;
import dev.underway.api.def.Default;
import dev.underway.api.def.Defs;
import dev.underway.kit.StatChange;
import dev.underway.kit.Stint;
import dev.underway.kit.craft.Crafting;
import dev.underway.kit.craft.Recipe;
import dev.underway.kit.craft.RecipeSpec;
import dev.underway.kit.craft.Tab;
import dev.underway.kit.craft.TabSpec;
import dev.underway.kit.unlock.Unlock;
import dev.underway.kit.unlock.UnlockSpec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Makes content of each {@code RecipeDef}, {@code TabDef} and {@code UnlockDef}. */
@Component(
        immediate = true,
        service = {})
public final class CraftingDefs {
    record RecipeDef(
            Optional<Id> makes,
            Optional<Id> extending,
            Map<Id, Integer> ingredients,
            @Default("1") int count,
            @Default("3s") Ticks time,
            @Default(Crafting.FABRICATOR) String station,
            Optional<Id> tab,
            Optional<Id> unlock) {}

    record TabDef(String label, Optional<String> icon, Optional<Id> under) {}

    record UnlockDef(
            String label,
            @Default("") String description,
            @Default("false") boolean atStart,
            Optional<Id> alongWith,
            @Default("0") int cost,
            List<Id> requires,
            List<Id> recommends,
            Optional<String> message,
            Optional<String> picture,
            @Default("1") int creationCost,
            @Default("1") int loadoutCost,
            List<String> hiddenIn,
            List<StatChange> stats) {}

    private record PlainRecipe(RecipeSpec spec) implements Recipe {}

    private record PlainTab(TabSpec spec) implements Tab {}

    private record PlainUnlock(UnlockSpec spec, List<StatChange> changes) implements Unlock {
        @Override
        public void added(Stint owner) {
            owner.modify(stats -> StatChange.apply(changes, stats));
        }
    }

    @Activate
    public CraftingDefs(@Reference Defs defs, @Reference Mod mod) {
        defs.provide(mod, RecipeDef.class, (id, def) -> new PlainRecipe(recipe(id.toString(), def)));
        defs.provide(mod, TabDef.class, (id, def) -> new PlainTab(tab(id.toString(), def)));
        defs.provide(mod, UnlockDef.class, (id, def) -> new PlainUnlock(unlock(id.toString(), def), def.stats()));
    }

    private static RecipeSpec recipe(String id, RecipeDef def) {
        if (def.makes().isPresent() == def.extending().isPresent()) {
            throw new IllegalArgumentException("A recipe needs either makes or extending.");
        }
        RecipeSpec spec = def.makes()
                .map(makes -> RecipeSpec.of(id, makes.toString()))
                .orElseGet(() ->
                        RecipeSpec.extending(id, def.extending().orElseThrow().toString()))
                .count(def.count())
                .time(def.time())
                .station(def.station());
        spec = def.tab().map(Id::toString).map(spec::tab).orElse(spec);
        spec = def.unlock().map(Id::toString).map(spec::unlock).orElse(spec);
        for (Map.Entry<Id, Integer> ingredient : def.ingredients().entrySet()) {
            spec = spec.needs(ingredient.getValue(), ingredient.getKey().toString());
        }
        return spec;
    }

    private static TabSpec tab(String id, TabDef def) {
        TabSpec spec = TabSpec.of(id, def.label());
        spec = def.icon().map(spec::icon).orElse(spec);
        return def.under().map(Id::toString).map(spec::under).orElse(spec);
    }

    private static UnlockSpec unlock(String id, UnlockDef def) {
        UnlockSpec spec = UnlockSpec.of(id, def.label(), def.description())
                .atStart(def.atStart())
                .cost(def.cost())
                .creationCost(def.creationCost())
                .loadoutCost(def.loadoutCost());
        spec = def.alongWith().map(Id::toString).map(spec::alongWith).orElse(spec);
        spec = def.message().map(spec::message).orElse(spec);
        spec = def.picture().map(spec::picture).orElse(spec);
        for (Id other : def.requires()) {
            spec = spec.requires(other.toString());
        }
        for (Id other : def.recommends()) {
            spec = spec.recommends(other.toString());
        }
        for (String menu : def.hiddenIn()) {
            spec = spec.hiddenIn(menu);
        }
        return spec;
    }
}
