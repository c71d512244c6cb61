package dev.underway.trench.engine.menu;

import dev.underway.api.Id;
import dev.underway.api.def.Def;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Result;
import dev.underway.kit.artifact.ArtifactInfo;
import dev.underway.kit.interaction.Session;
import dev.underway.trench.api.DiveEnded;
import dev.underway.trench.engine.def.Rules;
import dev.underway.trench.engine.run.Outfitter;
import dev.underway.trench.engine.run.Run;
import dev.underway.trench.engine.world.Diver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The menus that the game opens by itself: the briefing, a wreck's choices, artifacts and the ending. */
final class RunMenus {
    private RunMenus() {}

    static Menu briefing(Draft draft) {
        Diver.Choice choice = draft.diver.choice();
        if (choice.settled()) {
            return standing(draft);
        }
        Outfitter outfitter = draft.world.run().outfitter();
        List<Def<Rules.RoleDef>> roles = draft.world.rules().roles().all();
        int budget = outfitter.budget(draft.diver, draft.craft);
        Stream<Draft.Card> roleCards = roles.stream().map(role -> {
            boolean chosen = choice.role().equals(Optional.of(role.id()));
            return draft.card(
                            role.id(),
                            role.value().label(),
                            role.value().icon(),
                            role.value().description())
                    .badge("role")
                    .marked(chosen)
                    .button(
                            "choose",
                            chosen ? "Chosen" : "Choose",
                            () -> choose(draft, Optional.of(role.id()), choice.loadout()));
        });
        Stream<Draft.Card> loadout = outfitter.offers(draft.craft).stream().map(unlock -> {
            List<Id> changed = new ArrayList<>(choice.loadout());
            boolean packed = changed.remove(unlock.id());
            if (!packed) {
                changed.add(unlock.id());
            }
            int cost = unlock.spec().loadoutCost();
            return WorkshopMenus.unlock(draft, unlock)
                    .badge("weighs " + cost)
                    .marked(packed)
                    .button(
                            "pack",
                            packed ? "Unpack" : "Pack",
                            Draft.unless(!packed && cost > budget, "There is no room for that in the loadout."),
                            () -> choose(draft, choice.role(), changed));
        });
        Result ready = choice.role().isEmpty() && !roles.isEmpty()
                ? Result.refused("Choose a role first.")
                : Draft.unless(budget < 0, "The loadout is too heavy.");
        draft.button("dive", "Dive", ready, () -> outfitter.settle(draft.diver, draft.craft));
        return draft.menu(
                "briefing",
                "Briefing",
                draft.story() + " Choose a role, and pack a loadout: there is room for " + budget + " more.",
                List.of(Draft.tab("", Stream.concat(roleCards, loadout))));
    }

    private static Result choose(Draft draft, Optional<Id> role, List<Id> loadout) {
        draft.diver.choice(new Diver.Choice(role, loadout, false));
        return Result.DONE;
    }

    /** What a diver has, once the briefing is over. */
    private static Menu standing(Draft draft) {
        Entity vehicle = draft.craft.entity();
        Stream<Draft.Card> abilities = draft.world.powers().buttons(draft.craft).stream()
                .map(button -> draft.card(
                                button.id(), button.name(), button.icon().orElse(""), button.description())
                        .badge("key " + button.key()));
        Stream<Draft.Card> modifiers = draft.kit.modifiers().hud(vehicle).stream()
                .map(modifier -> draft.card(
                                modifier.id(), modifier.name(), modifier.icon().orElse(""), modifier.description())
                        .badge("this dive"));
        Stream<Draft.Card> artifacts =
                draft.kit.artifacts().held(vehicle).stream().map(artifact -> card(draft, artifact));
        Run run = draft.world.run();
        String spare = draft.world.rules().run().prize().isPresent() ? " Spare hulls: " + run.spareHulls() + "." : "";
        return draft.menu(
                "briefing",
                "Dive " + run.dive(),
                draft.story() + spare,
                List.of(Draft.tab("", Stream.of(abilities, modifiers, artifacts).flatMap(cards -> cards))));
    }

    static Menu artifact(Draft draft) {
        Run run = draft.world.run();
        Stream<Draft.Card> cards = run.offer(draft.diver).stream()
                .map(artifact -> card(draft, artifact)
                        .button("take", "Take", () -> run.take(draft.diver, draft.craft, artifact)));
        return draft.menu(
                "artifact",
                "Back at the dock",
                "The hull is mended. The dock's divers have found these: take one.",
                List.of(Draft.tab("", cards)));
    }

    private static Draft.Card card(Draft draft, ArtifactInfo artifact) {
        return draft.card(
                        artifact.id().toString(),
                        artifact.name(),
                        artifact.icon().orElse(""),
                        artifact.description())
                .chip(
                        switch (artifact.type()) {
                            case LASTING -> "for the whole run";
                            case TEMPORARY -> "for one dive";
                            case MAP -> "at the dock";
                        },
                        false);
    }

    static Menu ending(Draft draft) {
        Run run = draft.world.run();
        if (run.ending() == DiveEnded.Ending.GOES_ON) {
            return draft.menu("ending", "The run goes on", "", List.of());
        }
        draft.button("again", "New run", Result.DONE, run::restart);
        String fate = run.ending() == DiveEnded.Ending.WON ? "The prize is on deck" : "The last hull gave way";
        return draft.menu(
                "ending",
                run.won(draft.craft) ? "You have won" : "Lost to the trench",
                fate + ", on dive " + run.dive() + ".",
                List.of());
    }

    static Menu interaction(Draft draft) {
        Optional<Session> open = draft.world.approach().session(draft.craft);
        open.ifPresent(session -> session.buttons()
                .forEach(button -> draft.button(
                        "press/" + button.id(),
                        button.extra().isEmpty() ? button.label() : button.label() + " · " + button.extra(),
                        Result.DONE,
                        () -> session.press(button.id()))));
        draft.button("leave", "Leave", Result.DONE, () -> {
            open.ifPresent(Session::stop);
            return Result.DONE;
        });
        return draft.menu(
                "interaction",
                open.map(session -> draft.label(
                                session.object().kind(), draft.world.things().name(session.object())))
                        .orElse(""),
                open.filter(session -> !session.near()).isPresent() ? "Come closer to do more." : "",
                List.of());
    }
}
