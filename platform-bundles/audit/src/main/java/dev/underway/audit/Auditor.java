package dev.underway.audit;

import dev.underway.api.host.Platform;
import dev.underway.api.mods.Mods;
import dev.underway.api.mods.Outcome;
import dev.underway.kernel.spi.Witness;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Writes a line of JSON for each transaction, done or refused. */
@Component
public final class Auditor implements Witness {
    private static final int FORMAT = 1;

    private final Mods mods;
    private final AuditFile file;

    @Activate
    public Auditor(@Reference Platform platform) {
        mods = platform.mods();
        file = new AuditFile(platform.home().resolve("logs"), 10 << 20);
    }

    @Override
    public void begun() {}

    @Override
    public void ended(Outcome outcome, String by) {
        // Not String.format, whose digits follow the locale.
        file.append("{\"format\":" + FORMAT
                + ",\"time\":" + quoted(outcome.time().toString())
                + ",\"by\":" + quoted(by)
                + ",\"action\":" + quoted(outcome.action())
                + ",\"done\":" + outcome.done()
                + ",\"mods\":" + outcome.mods().stream().map(this::now).collect(Collectors.joining(",", "[", "]"))
                + ",\"message\":" + quoted(outcome.message()) + "}");
    }

    private String now(String id) {
        return "{\"id\":" + quoted(id)
                + mods.find(id)
                        .map(mod -> ",\"version\":" + quoted(mod.version()) + ",\"sha256\":" + quoted(mod.hash())
                                + ",\"state\":" + quoted(mod.state().name().toLowerCase(Locale.ROOT)))
                        .orElse(",\"state\":\"absent\"")
                + "}";
    }

    /** All on one line, so that no name or message can pass for an entry of its own. */
    static String quoted(String text) {
        StringBuilder json = new StringBuilder("\"");
        text.codePoints().forEach(point -> {
            if (point == '"' || point == '\\') {
                json.append('\\').append((char) point);
            } else if (point == '\n') {
                json.append("\\n");
            } else if (Character.isISOControl(point)
                    || Character.getType(point) == Character.SURROGATE
                    || point == 0x2028
                    || point == 0x2029) {
                json.append("\\u").append(HexFormat.of().toHexDigits((char) point));
            } else {
                json.appendCodePoint(point);
            }
        });
        return json.append('"').toString();
    }
}
