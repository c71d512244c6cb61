package dev.underway.trench.content;

import dev.underway.api.Id;
import dev.underway.kit.Stint;
import dev.underway.kit.mutator.Mutators;
import dev.underway.kit.weapon.Attachment;
import dev.underway.kit.weapon.AttachmentSpec;
import dev.underway.kit.weapon.Fitting;
import dev.underway.kit.weapon.Hit;
import dev.underway.kit.weapon.Weapons;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** An attachment that changes a weapon's damage and knock-back by its values. Its variants are defs. */
@Component
public final class Barbs implements Attachment {
    private final Mutators mutators;

    @Activate
    public Barbs(@Reference Mutators mutators) {
        this.mutators = mutators;
    }

    @Override
    public AttachmentSpec spec() {
        return AttachmentSpec.of("barbs", "Barbs", "barrel")
                .icon("M3 12h18M8 12l-3-5M14 12l-3-5M8 12l-3 5M14 12l-3 5")
                .sound("trench:sounds/clink")
                .value("about", "A third more damage.")
                .value("damage", 1.33)
                .value("knockBack", 1)
                .value("slows", false);
    }

    @Override
    public void connected(Fitting fitting, Stint weapon) {
        weapon.modify(stats -> stats.times(Weapons.DAMAGE, fitting.values().number("damage"))
                .times(Weapons.KNOCK_BACK, fitting.values().number("knockBack")));
    }

    @Override
    public void hit(Fitting fitting, dev.underway.kit.weapon.Shot shot, Hit hit) {
        if (fitting.values().flag("slows")) {
            hit.target().ifPresent(target -> mutators.apply(target, Id.of("trench:stunned")));
        }
    }
}
