package dev.underway.shell.command;

import dev.underway.internal.PatchedMethod;
import dev.underway.internal.Patcher;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The commands that show patches. */
final class PatchCommands {
    private final Patcher patcher;

    PatchCommands(Patcher patcher) {
        this.patcher = patcher;
    }

    List<Command> commands() {
        return List.of(Command.showing(
                "patch:list",
                Operand.NONE,
                "Lists each patched method with its patches in order, and conflicts.",
                this::list));
    }

    private String list(Call call) {
        List<PatchedMethod> methods = patcher.list();
        return call.show(
                methods.stream().map(PatchCommands::fields).toList(),
                () -> methods.isEmpty()
                        ? "No method is patched."
                        : methods.stream().map(PatchCommands::text).collect(Collectors.joining("\n")));
    }

    private static String text(PatchedMethod method) {
        String patches = Text.table(method.patches().stream()
                .map(patch -> List.of(patch.kind(), patch.content().toString(), patch.handler()))
                .toList());
        return method.method() + "\n"
                + Text.indent(Stream.concat(Stream.of(patches), method.problems().stream())
                        .collect(Collectors.joining("\n")));
    }

    private static Map<String, Object> fields(PatchedMethod method) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("method", method.method());
        fields.put(
                "patches",
                method.patches().stream()
                        .map(patch -> new TreeMap<>(Map.of(
                                "id",
                                patch.content().toString(),
                                "mod",
                                patch.content().mod(),
                                "kind",
                                patch.kind(),
                                "handler",
                                patch.handler())))
                        .toList());
        fields.put("problems", method.problems());
        return fields;
    }
}
