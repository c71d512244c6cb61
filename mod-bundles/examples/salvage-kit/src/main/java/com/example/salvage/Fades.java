package com.example.salvage;

import dev.underway.api.Ticks;
import dev.underway.api.Timer;
import dev.underway.kit.Stint;
import dev.underway.kit.prefab.Behaviour;
import dev.underway.kit.prefab.Instance;
import org.osgi.service.component.annotations.Component;

/** A behaviour that removes its instance after as many seconds as the value {@code lifetime} says. */
@Component
public final class Fades implements Behaviour {
    @Override
    public void added(Instance instance, Stint stint) {
        Timer timer = stint.timer("fade", instance.entity()::remove);
        if (timer.remaining() == 0) {
            timer.start(Ticks.seconds(instance.values().number("lifetime")));
        }
    }
}
