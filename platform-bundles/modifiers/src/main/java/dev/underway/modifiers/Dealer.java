package dev.underway.modifiers;

import dev.underway.api.content.Extension;
import dev.underway.api.entity.Entity;
import dev.underway.kit.modifier.Audience;
import dev.underway.kit.modifier.Modifier;
import dev.underway.kit.modifier.ModifierSpec;
import dev.underway.shared.chance.Weighted;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;

/** Deals the assigned modifiers, one after another in the common order. */
final class Dealer {
    private final Instances instances;
    private final HostOptions options;

    Dealer(Instances instances, HostOptions options) {
        this.instances = instances;
        this.options = options;
    }

    void deal(List<Entity> players, String mode) {
        for (Extension<Modifier> modifier : instances.stints().all()) {
            Set<String> modes = ((ModifierSpec) modifier.spec()).modes();
            if (modes.isEmpty() || modes.contains(mode)) {
                options.deal(modifier).ifPresent(deal -> deal(modifier, deal, players));
            }
        }
    }

    /** Where more players are lucky than the amount allows, it draws among them, so that their order does not count. */
    private void deal(Extension<Modifier> modifier, ModifierSpec.Deal deal, List<Entity> players) {
        RandomGenerator random = instances.mod().random("deal");
        List<Entity> lucky = new ArrayList<>();
        for (Entity player : players) {
            if (eligible(modifier, player) && random.nextDouble() * 100 < deal.chance()) {
                lucky.add(player);
            }
        }
        int dealt = 0;
        while (dealt < deal.amount() && !lucky.isEmpty()) {
            Entity player = Weighted.pick(lucky, each -> 1, random).orElseThrow();
            lucky.remove(player);
            dealt += instances
                            .add(player, modifier.id(), Audience.ALL_PEERS, true, Optional.empty())
                            .done()
                    ? 1
                    : 0;
        }
    }

    private boolean eligible(Extension<Modifier> modifier, Entity player) {
        Set<String> roles = ((ModifierSpec) modifier.spec()).roles();
        return (roles.isEmpty() || !Collections.disjoint(roles, player.tags()))
                && instances.room(player, modifier).done()
                && modifier.call(Modifier::eligible, player, false);
    }
}
