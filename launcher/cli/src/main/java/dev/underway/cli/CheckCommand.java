package dev.underway.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.underway.api.host.Workbench.Checked;
import dev.underway.api.mods.Reach;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code underway check}. */
@Command(
        name = "check",
        description =
                "Reports every problem that mods would have if they were installed together. Runs none of their code.")
final class CheckCommand implements Callable<Integer> {
    private final Output output;

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "A mod's folder, zip or jar, or a folder of mods.")
    private final List<Path> paths = new ArrayList<>();

    @Option(names = "--json", description = "Prints one line of JSON.")
    private boolean json;

    @Mixin
    private final Against against = new Against();

    CheckCommand(Output output) {
        this.output = output;
    }

    @Override
    public Integer call() throws IOException {
        List<Checked> mods;
        try (Scratch scratch = new Scratch();
                Workroom room = against.open(scratch)) {
            mods = room.bench().check(paths);
        }
        if (json) {
            output.out().println(json(mods));
        } else {
            mods.forEach(mod -> output.out().print(text(mod)));
        }
        return mods.stream().allMatch(mod -> mod.problems().isEmpty()) ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private static String text(Checked mod) {
        int count = mod.problems().size();
        StringBuilder text = new StringBuilder((mod.id() + " " + mod.version()).strip())
                .append(mod.file().isEmpty() ? " (installed)" : " (" + mod.file() + ")")
                .append(count == 0 ? ": ok\n" : count == 1 ? ": 1 problem\n" : ": " + count + " problems\n");
        mod.problems().forEach(problem -> text.append(item(problem)));
        mod.warnings().forEach(warning -> text.append(item("Warning: " + warning)));
        for (Reach.Kind kind : Reach.Kind.values()) {
            List<Reach> all =
                    mod.reach().stream().filter(each -> each.kind() == kind).toList();
            if (!all.isEmpty()) {
                String more = all.size() == 1 ? "" : ", and " + (all.size() - 1) + " more (--json lists all)";
                text.append(item("Reaches for " + kind.word() + ": "
                        + all.get(0).place() + " " + all.get(0).use() + more));
            }
        }
        return text.toString();
    }

    private static String item(String text) {
        return "  " + text.replace("\n", "\n    ") + "\n";
    }

    private static String json(List<Checked> mods) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartArray();
            for (Checked mod : mods) {
                json.writeStartObject();
                json.writeStringField("id", mod.id());
                json.writeStringField("version", mod.version());
                json.writeStringField("file", mod.file());
                writeTexts(json, "problems", mod.problems());
                writeTexts(json, "warnings", mod.warnings());
                writeReach(json, mod.reach());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        return text.toString();
    }

    private static void writeTexts(JsonGenerator json, String key, List<String> texts) throws IOException {
        json.writeFieldName(key);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    private static void writeReach(JsonGenerator json, List<Reach> all) throws IOException {
        json.writeArrayFieldStart("reach");
        for (Reach reach : all) {
            json.writeStartObject();
            json.writeStringField("kind", reach.kind().word());
            json.writeStringField("class", reach.className());
            json.writeStringField("use", reach.use());
            json.writeStringField("place", reach.place());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
