package dev.underway.trench.engine.def;

import dev.underway.api.Id;
import dev.underway.api.def.Default;
import dev.underway.trench.api.Block;
import dev.underway.trench.api.Blueprint;
import dev.underway.trench.api.SubmarineSpec;
import dev.underway.trench.api.Trench;
import dev.underway.trench.api.Vec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Its rows are letters of the legend, with a dot for a gap. */
record VehicleDef(
        String label,
        @Default("0") int priority,
        @Default("10") double speed,
        @Default("100") double hull,
        @Default("16") double light,
        @Default("640") double rating,
        @Default("4") int slots,
        Map<String, Integer> paints,
        Map<String, BlockDef> legend,
        List<String> rows,
        List<SubDef> subs,
        List<Id> loadout) {
    record BlockDef(Id kind, List<ShapeDef> look) {}

    record SubDef(Id kind, double x, double y, List<String> rows) {}

    SubmarineSpec spec(Id id) {
        Blueprint blueprint = blueprint(rows);
        for (SubDef sub : subs) {
            blueprint = blueprint.with(sub.kind().toString(), new Vec(sub.x(), sub.y()), blueprint(sub.rows()));
        }
        return SubmarineSpec.of(id.toString(), label, blueprint)
                .priority(priority)
                .stat(Trench.SPEED, speed)
                .stat(Trench.MAX_HULL, hull)
                .stat(Trench.LIGHT, light)
                .stat(Trench.RATING, rating)
                .slots(slots)
                .loadout(loadout.stream().map(Id::toString).toArray(String[]::new));
    }

    private Blueprint blueprint(List<String> letters) {
        Map<Character, Block> blocks = new HashMap<>();
        legend.forEach((key, block) -> {
            if (key.length() != 1) {
                throw new IllegalArgumentException("A key of the legend is one letter, and '" + key + "' is not.");
            }
            blocks.put(key.charAt(0), new Block(block.kind(), ShapeDef.look(block.look(), paints)));
        });
        return Blueprint.of(
                blocks, letters.stream().map(row -> row.replace('.', ' ')).toArray(String[]::new));
    }
}
