package dev.underway.trench.engine.menu;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Result;
import dev.underway.kit.liquid.Liquids;
import dev.underway.kit.liquid.Mixture;
import dev.underway.kit.liquid.Portion;
import dev.underway.trench.api.Trench;
import dev.underway.trench.engine.view.Words;
import dev.underway.trench.engine.world.Lab;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Distilling, mixing and injecting. A liquid that a mixer makes can be had in no other way. */
final class LabMenu {
    private static final double ENERGY_PER_UNIT = 25;
    private static final double NEEDLE_REACH = 12;

    private static final String FLASK = "M9 3h6M10 3v6L4 20h16L14 9V3M7 15h10";
    private static final String SYRINGE = "M3 21l4-4M6 14l8-8l4 4l-8 8ZM16 8l3-3M17 3l4 4";

    private LabMenu() {}

    static Menu of(Draft draft) {
        Liquids liquids = draft.kit.liquids();
        Map<Id, String> names = new HashMap<>();
        liquids.all().forEach(liquid -> names.put(liquid.liquid(), draft.label(liquid.liquid(), liquid.name())));
        Stream<Draft.Card> cards = Lab.of(draft.craft.entity()).stream()
                .flatMap(lab -> Stream.concat(
                        vessels(draft, lab), liquids.all().stream().map(liquid -> liquid(draft, lab, liquid, names))));
        return draft.menu(
                "lab",
                "Lab",
                "Distil liquids into the flask, wait for them to mix, fill the syringe, and inject.",
                List.of(Draft.tab("", cards)));
    }

    private static Stream<Draft.Card> vessels(Draft draft, Lab lab) {
        Liquids liquids = draft.kit.liquids();
        Entity vehicle = draft.craft.entity();
        Optional<Entity> creature = draft.world.creatures(draft.craft.body().position(), NEEDLE_REACH).stream()
                .findFirst();
        return Stream.of(
                vessel(draft, "flask", "Flask", FLASK, lab.flask())
                        .button("draw", "Fill the syringe", () -> liquids.pour(lab.flask(), lab.syringe(), Lab.DOSE))
                        .button("empty", "Empty", () -> liquids.drain(lab.flask(), Liquids.MAX_CAPACITY)),
                vessel(draft, "syringe", "Syringe", SYRINGE, lab.syringe())
                        .button("self", "Inject", () -> lab.inject(liquids, vehicle))
                        .button(
                                "creature",
                                "Dart a creature",
                                Draft.unless(creature.isEmpty(), "No creature is near."),
                                () -> lab.inject(liquids, creature.orElseThrow())),
                vessel(draft, "vehicle", "In the pipes", "M3 8h8v12M3 4h12v16M9 20h8", vehicle));
    }

    private static Draft.Card vessel(Draft draft, String id, String name, String icon, Entity container) {
        Draft.Card card = draft.card(id, name, icon, "").marked(true);
        draft.kit.liquids().contents(container).ifPresent(contents -> {
            card.badge(Words.tenths(contents.volume()) + " of " + Words.tenths(contents.capacity()))
                    .progress(contents.volume() / contents.capacity());
            contents.portions()
                    .forEach(portion -> card.chip(
                            draft.label(portion.liquid(), portion.name()) + " " + Words.tenths(portion.amount()),
                            portion.placeholder()));
        });
        return card;
    }

    private static Draft.Card liquid(Draft draft, Lab lab, Portion liquid, Map<Id, String> names) {
        Liquids liquids = draft.kit.liquids();
        Draft.Card card = draft.card(liquid.liquid(), liquid.name(), Words.DROP, "");
        List<Mixture> ways = liquids.mixtures().stream()
                .filter(mixture -> mixture.output().equals(liquid.liquid()))
                .toList();
        ways.forEach(way -> card.chip(
                way.inputs().stream()
                        .map(input -> names.getOrDefault(input, input.toString()))
                        .collect(Collectors.joining(" + ")),
                false));
        if (!ways.isEmpty()) {
            return card.badge("mixed");
        }
        Entity vehicle = draft.craft.entity();
        return card.badge((int) ENERGY_PER_UNIT + " energy")
                .button(
                        "distil",
                        "Distil",
                        Draft.unless(vehicle.get(Trench.ENERGY) < ENERGY_PER_UNIT, "There is not enough energy."),
                        () -> {
                            Result filled = liquids.fill(lab.flask(), liquid.liquid(), 1);
                            if (filled.done()) {
                                vehicle.add(Trench.ENERGY, -ENERGY_PER_UNIT);
                            }
                            return filled;
                        });
    }
}
