package dev.underway.itests.kit.game;

import dev.underway.api.Mod;
import java.util.ArrayList;
import java.util.List;

/** How a test mod gets a service from inside a hook, also where it is no component. */
public record Ask(Class<?> type, List<Object> answers) {
    public static <T> T of(Mod mod, Class<T> type) {
        return type.cast(mod.publish(new Ask(type, new ArrayList<>())).answers().get(0));
    }
}
