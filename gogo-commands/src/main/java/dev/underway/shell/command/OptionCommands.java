package dev.underway.shell.command;

import dev.underway.api.option.OptionInfo;
import dev.underway.api.option.OptionMenu;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The commands that show and set options. Each first takes in what was edited in the files. */
public final class OptionCommands {
    private final OptionMenu menu;

    public OptionCommands(OptionMenu menu) {
        this.menu = menu;
    }

    public List<Command> commands() {
        return List.of(
                Command.showing(
                        "option:list",
                        Operand.ANY_MOD,
                        "Lists the options, and what is wrong with them.",
                        new Action(this::list)),
                Command.showing("option:get", Operand.OPTION, "Shows an option's value.", new Action(this::get)),
                Command.doing("option:set", Operand.OPTION_VALUE, "Sets an option.", new Action(this::set)),
                Command.doing("option:press", Operand.OPTION, "Presses a button.", new Action(this::press)),
                Command.showing("preset:list", Operand.MOD, "Lists a mod's presets.", new Action(this::presets)),
                Command.doing("preset:use", Operand.PRESET, "Sets a preset's options.", new Action(this::use)),
                Command.doing(
                        "preset:save", Operand.PRESET, "Keeps a mod's options under a name.", new Action(this::save)));
    }

    private String list(Call call) {
        List<Map<String, @Nullable Object>> data = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        StringBuilder problems = new StringBuilder();
        for (String mod : call.words().isEmpty() ? menu.mods() : call.words()) {
            for (OptionInfo option : menu.list(mod)) {
                data.add(fields(mod, option));
                rows.add(List.of(mod, option.key(), type(option), option.value(), option.initial(), note(option)));
            }
            menu.problems(mod).forEach(problem -> problems.append('\n').append(problem));
        }
        List<String> heading = List.of("MOD", "KEY", "TYPE", "VALUE", "DEFAULT", "NOTE");
        return call.show(data, () -> Text.table(heading, rows.stream(), "No running mod has options.") + problems);
    }

    private String get(Call call) {
        OptionInfo option = menu.get(call.word(), call.words().get(1));
        return call.show(fields(call.word(), option), option::value);
    }

    private String set(Call call) {
        String key = call.words().get(1);
        menu.set(call.word(), key, call.words().get(2));
        OptionInfo option = menu.get(call.word(), key);
        return (key + " of " + call.word() + " is now " + option.value() + ". " + note(option)).strip() + written(call);
    }

    private String press(Call call) {
        menu.press(call.word(), call.words().get(1));
        return "Pressed " + call.words().get(1) + " of " + call.word() + ".";
    }

    private String presets(Call call) {
        List<String> names = menu.presets(call.word());
        return call.show(names, () -> String.join("\n", names));
    }

    private String use(Call call) {
        menu.usePreset(call.word(), call.words().get(1));
        return call.word() + " has the preset " + call.words().get(1) + "." + written(call);
    }

    private String save(Call call) {
        menu.savePreset(call.word(), call.words().get(1));
        return "Saved the preset " + call.words().get(1) + " of " + call.word() + ".";
    }

    /** Waits for the file, and gives a line for each thing that is wrong with it. */
    private String written(Call call) {
        menu.settle();
        return menu.problems(call.word()).stream()
                .map(problem -> "\n" + Text.indent(problem))
                .collect(Collectors.joining());
    }

    private static String note(OptionInfo option) {
        String clashes =
                option.clashes().isEmpty() ? "" : "Clashes with " + String.join(" and ", option.clashes()) + ".";
        return ((option.fromHost() ? "Set by the host. " : "") + clashes).strip();
    }

    private static String type(OptionInfo option) {
        return option.type().name().toLowerCase(Locale.ROOT);
    }

    private static Map<String, @Nullable Object> fields(String mod, OptionInfo option) {
        Map<String, @Nullable Object> data = Json.object("mod", mod, "key", option.key(), "type", type(option));
        data.putAll(Json.object("value", typed(option, option.value()), "default", typed(option, option.initial())));
        data.putAll(Json.object("label", option.label(), "choices", option.choices(), "clashes", option.clashes()));
        data.putAll(Json.object("hidden", option.hidden(), "shared", option.shared(), "fromHost", option.fromHost()));
        return data;
    }

    private static Object typed(OptionInfo option, String text) {
        return switch (option.type()) {
            case TOGGLE -> Boolean.valueOf(text);
            case SLIDER -> new BigDecimal(text);
            case CHOICE, TEXT, KEY, BUTTON -> text;
        };
    }

    private final class Action implements Command.Action, Completing {
        private final Command.Action work;

        Action(Command.Action work) {
            this.work = work;
        }

        @Override
        public String run(Call call) throws Exception {
            menu.settle();
            try {
                return work.run(call);
            } catch (IllegalArgumentException cannot) {
                throw new Refused(String.valueOf(cannot.getMessage()));
            }
        }

        @Override
        public List<String> after(List<String> words) {
            try {
                if (words.size() == 1) {
                    return menu.mods();
                } else if (words.get(0).endsWith(":list")) {
                    return List.of(Command.JSON);
                } else if (words.size() == 2) {
                    return words.get(0).startsWith("preset:")
                            ? menu.presets(words.get(1))
                            : menu.list(words.get(1)).stream()
                                    .map(OptionInfo::key)
                                    .toList();
                } else if (words.size() == 3 && words.get(0).equals("option:set")) {
                    OptionInfo option = menu.get(words.get(1), words.get(2));
                    return option.type() == OptionInfo.Control.TOGGLE ? List.of("true", "false") : option.choices();
                }
                return List.of();
            } catch (IllegalArgumentException mistyped) {
                return List.of();
            }
        }
    }
}
