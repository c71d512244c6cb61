package com.example.salvage;

import dev.underway.kit.Common;
import dev.underway.kit.weapon.Attachment;
import dev.underway.kit.weapon.AttachmentSpec;
import dev.underway.kit.weapon.Fitting;
import dev.underway.kit.weapon.Hit;
import dev.underway.kit.weapon.Shot;
import org.osgi.service.component.annotations.Component;

/** An attachment that turns a share of the damage that is dealt into energy. */
@Component
public final class LeechCoil implements Attachment {
    @Override
    public AttachmentSpec spec() {
        return AttachmentSpec.of("leech-coil", "Leech coil", "barrel").value("share", 0.25);
    }

    @Override
    public void hit(Fitting fitting, Shot shot, Hit hit) {
        if (hit.target().isPresent()) {
            shot.shooter().add(Common.ENERGY, shot.damage() * fitting.values().number("share"));
        }
    }
}
