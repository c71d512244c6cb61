package dev.underway.itests.manual;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The directions of imports that the page on the architecture promises. */
class ImportsIT {
    private static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
    private static final String SOURCES = "/src/main/java/";
    private static final Pattern IMPORT = Pattern.compile("(?m)^import (?:static )?([a-z0-9.]+)\\.[A-Z]");

    private static final String APIS = "api-bundles/.*";
    private static final String WEB = "platform-bundles/web/.*";
    private static final String SHARED = "platform-bundles/shared/.*";
    private static final String PLATFORM = String.join("|", APIS, SHARED, WEB, "platform-bundles/kernel/.*\\.spi");

    /** For each module, the first rule that matches says which other modules' packages it may import. */
    private static final List<Rule> RULES = List.of(
            new Rule("api-bundles/(api|baseline)", ""),
            new Rule("api-bundles/kit-api|platform-bundles/web|launcher/embed", "api-bundles/api/.*"),
            new Rule("platform-bundles/kernel", "api-bundles/api/.*|" + SHARED),
            new Rule("platform-bundles/shared", APIS),
            new Rule("platform-bundles/ssh", PLATFORM + "|gogo-commands/.*"),
            new Rule("platform-bundles/.*|gogo-commands", PLATFORM),
            new Rule("mod-bundles/trench-engine", APIS + "|mod-bundles/trench-api/.*|" + WEB),
            new Rule("mod-bundles/.*", APIS + "|mod-bundles/trench-api/.*"),
            new Rule("launcher/.*", "(?!mod-bundles/|platform-bundles/kernel/).*"));

    private record Rule(String modules, String allowed) {}

    private record Source(String module, String name, Path file) {}

    @Test
    void importsPointTowardsTheApi() throws IOException {
        List<Source> sources = sources();
        Map<String, String> owners = sources.stream().collect(toMap(Source::name, Source::module, (one, other) -> one));
        List<String> crossings = new ArrayList<>();
        List<String> wrong = new ArrayList<>();
        for (Source source : sources) {
            Rule rule = RULES.stream()
                    .filter(each -> source.module().matches(each.modules()))
                    .findFirst()
                    .orElseThrow();
            IMPORT.matcher(Files.readString(source.file()))
                    .results()
                    .map(found -> found.group(1))
                    .filter(name -> !owners.getOrDefault(name, source.module()).equals(source.module()))
                    .map(name -> owners.get(name) + "/" + name)
                    .forEach(target -> (target.matches(rule.allowed()) ? crossings : wrong)
                            .add(ROOT.relativize(source.file()) + " imports " + target));
        }

        assertThat(crossings).as("allowed imports between modules").isNotEmpty();
        assertThat(wrong).isEmpty();
    }

    @Test
    void whatIsExportedIsHeldToABaselineOrMarkedInternal() throws IOException {
        List<Source> exported = new ArrayList<>();
        for (Source source : sources()) {
            String text = source.file().endsWith("package-info.java") ? Files.readString(source.file()) : "";
            if (text.contains("@Export") && !text.contains("x-internal:=true")) {
                exported.add(source);
            }
        }
        assertThat(exported)
                .isNotEmpty()
                .allSatisfy(source -> assertThat(
                                ROOT.resolve(source.module()).resolve("src/baseline/" + source.name() + ".txt"))
                        .exists());
    }

    private static List<Source> sources() throws IOException {
        List<Source> sources = new ArrayList<>();
        for (String top : List.of("api-bundles", "platform-bundles", "gogo-commands", "mod-bundles", "launcher")) {
            // A build may be writing to the target folders meanwhile.
            Files.walkFileTree(ROOT.resolve(top), new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    return folder.endsWith("target") ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    String[] parts = ROOT.relativize(file.getParent())
                            .toString()
                            .replace('\\', '/')
                            .split(SOURCES, 2);
                    if (parts.length == 2 && file.toString().endsWith(".java")) {
                        sources.add(new Source(parts[0], parts[1].replace('/', '.'), file));
                    }
                    return FileVisitResult.CONTINUE;
                }
            });
        }
        return sources;
    }
}
