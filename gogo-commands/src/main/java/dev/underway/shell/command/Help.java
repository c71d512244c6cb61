package dev.underway.shell.command;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.felix.gogo.runtime.CommandProxy;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;

/** Lists and describes the commands: Underway's, those of mods, and Gogo's own. */
final class Help {
    private static final int WIDTH = 76;

    private final List<Command> own;
    private final Map<String, Object> wrapped;

    /** Takes Underway's commands, and the objects behind the commands that it stands in front of. */
    Help(List<Command> own, Map<String, Object> wrapped) {
        this.own = own;
        this.wrapped = wrapped;
    }

    String answer(Call call) {
        return call.words().isEmpty() ? overview(call.session()) : describe(call.session(), call.word());
    }

    private String overview(CommandSession session) {
        List<List<String>> ofMods = new ArrayList<>();
        Set<String> standard = new TreeSet<>();
        for (String name : Catalog.names(session)) {
            if (find(name).isPresent()) {
                continue;
            }
            if (Catalog.STANDARD_SCOPES.contains(Catalog.scope(name))) {
                standard.add(name);
            } else if (session.get(name) instanceof ModCommand declared) {
                ofMods.add(declared.help().lines().map(String::strip).toList());
            } else {
                ofMods.add(List.of(
                        name,
                        methods(session, name).stream()
                                .map(Help::summary)
                                .findFirst()
                                .orElse("")));
            }
        }
        List<List<String>> ours = own.stream()
                .map(command -> List.of(command.usage(), command.summary()))
                .toList();
        return "Underway\n" + Text.indent(Text.table(ours))
                + (ofMods.isEmpty() ? "" : "\n\nFrom mods\n" + Text.indent(Text.table(ofMods)))
                + "\n\nGogo and Felix (the part before the colon can be left out)\n"
                + Text.indent(String.join(" ", standard).replaceAll("(.{1," + WIDTH + "})(?: |$)", "$1\n"));
    }

    private String describe(CommandSession session, String word) {
        String wanted = word.toLowerCase(Locale.ROOT);
        String found = Catalog.names(session).stream()
                .filter(name -> name.equals(wanted)
                        || Catalog.function(name).equals(wanted)
                        || Catalog.scope(name).equals(wanted))
                .map(name -> find(name).map(Command::help).orElseGet(() -> reflected(session, name)))
                .collect(Collectors.joining("\n"));
        if (found.isEmpty()) {
            throw new Refused("There is no command " + word + ".\n  help lists the commands.");
        }
        return found;
    }

    private Optional<Command> find(String name) {
        return own.stream().filter(command -> command.scopedName().equals(name)).findFirst();
    }

    private String reflected(CommandSession session, String name) {
        if (session.get(name) instanceof ModCommand declared) {
            return declared.help();
        }
        List<Method> methods = methods(session, name);
        if (methods.isEmpty()) {
            return name + "\n  Try: " + name + " --help";
        }
        return methods.stream().map(method -> signature(name, method)).collect(Collectors.joining("\n"));
    }

    private List<Method> methods(CommandSession session, String name) {
        Object target = wrapped.get(name);
        if (target == null && session.get(name) instanceof CommandProxy proxy) {
            target = proxy.getTarget();
            proxy.ungetTarget();
        }
        return target == null
                ? List.of()
                : Stream.of(target.getClass().getMethods())
                        .filter(method -> method.getName().equalsIgnoreCase(Catalog.function(name)))
                        .sorted(Comparator.comparingInt(Method::getParameterCount))
                        .toList();
    }

    private static String signature(String name, Method method) {
        StringBuilder usage = new StringBuilder(name);
        List<List<String>> parameters = new ArrayList<>();
        for (var parameter : method.getParameters()) {
            if (parameter.getType() != CommandSession.class) {
                var flag = parameter.getAnnotation(org.apache.felix.service.command.Parameter.class);
                String label = flag == null
                        ? parameter
                                .getType()
                                .getSimpleName()
                                .replace("[]", "...")
                                .toUpperCase(Locale.ROOT)
                        : "[" + String.join("|", flag.names()) + "]";
                usage.append(' ').append(label);
                Descriptor about = parameter.getAnnotation(Descriptor.class);
                if (about != null) {
                    parameters.add(List.of("  " + label, about.value()));
                }
            }
        }
        return (usage + "\n" + Text.indent(summary(method) + "\n" + Text.table(parameters))).stripTrailing();
    }

    private static String summary(Method method) {
        Descriptor about = method.getAnnotation(Descriptor.class);
        return about == null ? "" : about.value();
    }
}
