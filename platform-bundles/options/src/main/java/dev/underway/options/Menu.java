package dev.underway.options;

import dev.underway.api.host.Platform;
import dev.underway.api.option.OptionInfo;
import dev.underway.api.option.OptionInfo.Control;
import dev.underway.api.option.OptionMenu;
import dev.underway.options.file.PresetFiles;
import dev.underway.shared.text.Nearest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The {@link OptionMenu} service. Files are read and written on the caller's thread, and values on the game's. */
final class Menu implements OptionMenu {
    private final Catalogue catalogue;
    private final Platform platform;
    private final PresetFiles saved;

    Menu(Catalogue catalogue) {
        this.catalogue = catalogue;
        this.platform = catalogue.platform();
        this.saved = new PresetFiles(platform.home());
    }

    @Override
    public List<String> mods() {
        return platform.call(catalogue::mods);
    }

    @Override
    public List<OptionInfo> list(String mod) {
        return platform.call(() -> sheets(mod).stream()
                .flatMap(sheet -> sheet.form().rules().values().stream().map(rule -> info(sheet, rule)))
                .toList());
    }

    @Override
    public OptionInfo get(String mod, String key) {
        return platform.call(() -> {
            Sheet<?> sheet = sheet(mod, key);
            return info(sheet, sheet.form().rule(key));
        });
    }

    @Override
    public void set(String mod, String key, String value) {
        onGameThread(() -> {
            Sheet<?> sheet = sheet(mod, key);
            try {
                sheet.change(Map.of(key, sheet.form().rule(key).read(value)));
            } catch (IllegalArgumentException wrong) {
                throw new IllegalArgumentException(key + " of " + mod + " was not changed. " + wrong.getMessage());
            }
        });
    }

    @Override
    public void press(String mod, String key) {
        onGameThread(() -> {
            Sheet<?> sheet = sheet(mod, key);
            Rule rule = sheet.form().rule(key);
            if (rule.type() != Control.BUTTON) {
                throw new IllegalArgumentException(key + " of " + mod + " is no button. Set it to a value.");
            } else if (!sheet.run((Runnable) rule.valueOf(""))) {
                throw new IllegalArgumentException("The button " + key + " of " + mod + " failed; see the log.");
            }
        });
    }

    @Override
    public List<String> presets(String mod) {
        return Stream.concat(declared(mod).stream(), saved.names(mod).stream())
                .distinct()
                .toList();
    }

    @Override
    public void usePreset(String mod, String name) {
        List<String> names = presets(mod);
        if (!names.contains(name)) {
            throw new IllegalArgumentException(mod + " has no preset " + name + ". " + Nearest.hint(name, names)
                    + "It has " + String.join(", ", names) + ".");
        } else if (declared(mod).contains(name)) {
            onGameThread(() ->
                    Presets.apply(sheets(mod), sheet -> sheet.form().presets().getOrDefault(name, Map.of())));
        } else {
            PresetFiles.Saved preset = saved.read(mod, name);
            onGameThread(() -> Presets.apply(sheets(mod), sheet -> Presets.read(sheet, preset)));
        }
    }

    @Override
    public void savePreset(String mod, String name) {
        if (declared(mod).stream().anyMatch(name::equalsIgnoreCase)) {
            throw new IllegalArgumentException(name + " is a preset of " + mod + " itself. Choose another name.");
        }
        saved.write(
                mod,
                name,
                platform.call(() -> sheets(mod).stream()
                        .flatMap(sheet -> sheet.settings(sheet.own()).stream())
                        .toList()));
    }

    @Override
    public List<String> problems(String mod) {
        return platform.call(() ->
                sheets(mod).stream().flatMap(sheet -> sheet.problems().stream()).toList());
    }

    @Override
    public void settle() {
        catalogue.folder().settle();
        onGameThread(catalogue::refreshEdited);
    }

    private List<String> declared(String mod) {
        return platform.call(() -> Presets.declared(sheets(mod)));
    }

    private OptionInfo info(Sheet<?> sheet, Rule rule) {
        return rule.info(
                sheet.inForce().getOrDefault(rule.key(), ""),
                sheet.fromHost(rule),
                catalogue.bindings().clashes(sheet, rule.key()));
    }

    private List<Sheet<?>> sheets(String mod) {
        List<Sheet<?>> sheets = catalogue.of(mod);
        if (sheets.isEmpty()) {
            throw new IllegalArgumentException("No running mod named " + mod + " has options. "
                    + Nearest.hint(mod, catalogue.mods()) + "option:list shows those that do.");
        }
        return sheets;
    }

    private Sheet<?> sheet(String mod, String key) {
        List<String> keys = new ArrayList<>();
        for (Sheet<?> sheet : sheets(mod)) {
            if (sheet.form().rules().containsKey(key)) {
                return sheet;
            }
            keys.addAll(sheet.form().rules().keySet());
        }
        throw new IllegalArgumentException(mod + " has no option " + key + ". " + Nearest.hint(key, keys)
                + "option:list " + mod + " shows those that it has.");
    }

    private void onGameThread(Runnable work) {
        platform.call(() -> {
            work.run();
            return true;
        });
    }
}
