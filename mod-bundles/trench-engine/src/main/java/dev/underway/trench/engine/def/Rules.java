package dev.underway.trench.engine.def;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.def.Def;
import dev.underway.api.def.DefPool;
import dev.underway.api.def.Default;
import dev.underway.api.def.Defs;
import dev.underway.trench.api.Look;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** The defs that shape a run. A base mod may have none of them, which makes an endless dive. Any thread. */
public final class Rules {
    /** The run is won by bringing the prize to the dock. A wreck is towed while there are spare hulls. */
    public record RunDef(
            @Default("") String story,
            Optional<Id> prize,
            @Default("2") int spareHulls,
            @Default("3") int loadoutBudget,
            @Default("2") int pointsPerDive,
            @Default("0.3") double disasterChance) {
        static final RunDef ENDLESS = new RunDef("", Optional.empty(), Integer.MAX_VALUE, 3, 2, 0.3);
    }

    /** A band of the sea, made of floors of equal height. */
    public record DistrictDef(
            String label,
            double top,
            double bottom,
            @Default("3") int floors) {
        public DistrictDef {
            if (!(top < bottom) || floors < 1) {
                throw new IllegalArgumentException("A district needs a top above its bottom, and 1 floor or more.");
            }
        }
    }

    /** What a player starts with. The role's id becomes a tag of their vehicles. */
    public record RoleDef(
            String label,
            @Default("") String description,
            @Default("") String icon,
            List<Id> unlocks,
            Map<Id, Integer> items) {}

    /** One step of the guide. It is reached when all that it lists is so; a milestone also ends the steps before it. */
    public record GoalDef(
            String label,
            @Default("false") boolean milestone,
            Optional<String> deed,
            Map<Id, Integer> items,
            Optional<Id> unlock,
            Optional<Id> part,
            @Default("0") double depth,
            @Default("0") int dive) {}

    /** How a prefab is drawn. */
    record LookDef(Id of, List<ShapeDef> look) {
        LookDef {
            Objects.requireNonNull(ShapeDef.look(look, Map.of()));
        }
    }

    private final DefPool<RunDef> runs;
    private final DefPool<DistrictDef> districts;
    private final DefPool<RoleDef> roles;
    private final DefPool<GoalDef> goals;
    private final DefPool<LookDef> looks;

    public Rules(Mod game, Defs defs) {
        runs = defs.pool(game, RunDef.class);
        districts = defs.pool(game, DistrictDef.class);
        roles = defs.pool(game, RoleDef.class);
        goals = defs.pool(game, GoalDef.class);
        looks = defs.pool(game, LookDef.class);
    }

    /** The last one, if there are several. */
    public RunDef run() {
        List<Def<RunDef>> all = runs.all();
        return all.isEmpty() ? RunDef.ENDLESS : all.get(all.size() - 1).value();
    }

    /** Where districts overlap, the later one counts. */
    public Optional<Floor> floorAt(double depth) {
        Floor found = null;
        List<Def<DistrictDef>> all = districts.all();
        for (Def<DistrictDef> def : all) {
            DistrictDef district = def.value();
            if (depth >= district.top() && depth < district.bottom()) {
                double share = (depth - district.top()) / (district.bottom() - district.top());
                long above = all.stream()
                        .filter(other -> other.value().top() < district.top())
                        .count();
                found = new Floor(def.id(), district.label(), 1 + (int) above, 1 + (int) (share * district.floors()));
            }
        }
        return Optional.ofNullable(found);
    }

    public DefPool<RoleDef> roles() {
        return roles;
    }

    public List<Def<GoalDef>> goals() {
        return goals.all();
    }

    public Map<Id, Look> looks() {
        Map<Id, Look> all = new TreeMap<>();
        looks.all()
                .forEach(def ->
                        all.put(def.value().of(), ShapeDef.look(def.value().look(), Map.of())));
        return all;
    }

    /** One floor of a district. Both are counted from 1, downwards. */
    public record Floor(Id id, String name, int district, int number) {}
}
