package dev.underway.manager;

import com.fasterxml.jackson.databind.JsonNode;
import dev.underway.api.command.Caller;
import dev.underway.api.command.Console;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.Mods;
import dev.underway.api.option.OptionMenu;
import java.util.List;

/** What the page can change. Each returns when it is done, or throws {@link IllegalArgumentException} with why not. */
final class Actions {
    private final Mods mods;
    private final OptionMenu options;
    private final Console console;
    private final Downloads downloads;

    Actions(Mods mods, OptionMenu options, Console console, Downloads downloads) {
        this.downloads = downloads;
        this.mods = mods;
        this.options = options;
        this.console = console;
    }

    Object run(String action, JsonNode request) {
        String mod = request.path("mod").asText();
        String name = request.path("name").asText();
        String value = request.path("value").asText();
        return switch (action) {
            case "enable" -> apply(Change.enable(mod));
            case "disable" -> apply(Change.disable(mod));
            case "rollback" -> apply(Change.rollback(mod));
            case "remove" -> apply(Change.remove(mod));
            case "fetch" -> downloads.install(value);
            case "outdated" -> downloads.outdated();
            case "use-profile" -> apply(Change.useProfile(name));
            case "save-profile" -> told(() -> mods.profiles().save(name), "Saved the profile " + name + ".");
            case "delete-profile" -> told(() -> mods.profiles().delete(name), "Deleted the profile " + name + ".");
            case "set-option" -> told(() -> options.set(mod, name, value), "");
            case "press" -> told(() -> options.press(mod, name), "");
            case "use-preset" -> told(() -> options.usePreset(mod, name), mod + " has the preset " + name + ".");
            case "save-preset" -> told(() -> options.savePreset(mod, name), "Saved the preset " + name + ".");
            case "run" -> console.run(Caller.CONSOLE, value);
            case "complete" ->
                console.complete(Caller.CONSOLE, List.of(value.stripLeading().split(" +", -1)));
            default -> throw new IllegalArgumentException("The page has no action " + action + ".");
        };
    }

    private Told apply(Change change) {
        return Told.of(mods.apply(change.by(Manager.WHO)));
    }

    private static Told told(Runnable work, String text) {
        work.run();
        return new Told(true, text);
    }
}
