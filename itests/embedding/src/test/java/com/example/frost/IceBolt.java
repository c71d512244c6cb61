package com.example.frost;

import com.example.game.api.Spell;
import org.osgi.service.component.annotations.Component;

@Component
public final class IceBolt implements Spell {
    @Override
    public int damage(int level) {
        return 4 + 2 * level;
    }
}
