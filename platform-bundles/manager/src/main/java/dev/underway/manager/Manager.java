package dev.underway.manager;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.underway.api.command.Console;
import dev.underway.api.host.Platform;
import dev.underway.api.option.OptionMenu;
import dev.underway.web.WebApp;
import java.io.IOException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Answers the page. Looking is open to all who reach the port; the log and every change need the token. */
@Component
public final class Manager implements WebApp {
    /** For the audit log. The token is all that is known of the user. */
    static final String WHO = "the mod manager";

    private static final int MAX_REQUEST_BYTES = 32 * 1024;
    private static final String NO_TOKEN =
            "This needs the token. Open the whole address that the game printed when it started.";

    private final ObjectMapper json = new ObjectMapper();
    private final byte[] token;
    private final Views views;
    private final Actions actions;
    private final Uploads uploads;

    @Activate
    public Manager(
            @Reference Platform platform,
            @Reference OptionMenu options,
            @Reference Console console,
            BundleContext context) {
        token = Objects.requireNonNullElse(context.getProperty("underway.token"), "")
                .getBytes(StandardCharsets.UTF_8);
        Downloads downloads = new Downloads(platform.mods(), context);
        views = new Views(platform.mods(), options, downloads);
        actions = new Actions(platform.mods(), options, console, downloads);
        uploads = new Uploads(platform.mods(), platform.home().resolve("store/uploads"));
    }

    @Override
    public String name() {
        return "mods";
    }

    @Override
    public Optional<URL> file(String path) {
        return Optional.ofNullable(Manager.class.getResource("/page/" + path));
    }

    @Override
    public Answer answer(Question question) throws IOException {
        boolean trusted = token.length > 0
                && MessageDigest.isEqual(token, question.token().getBytes(StandardCharsets.UTF_8));
        if (!trusted && (question.post() || question.path().equals("log"))) {
            return reply(403, new Told(false, NO_TOKEN));
        }
        try {
            if (question.post()) {
                return reply(200, change(question));
            }
            return question.path().equals("preview")
                    ? views.preview(question.query()).orElse(reply(404, new Told(false, "There is no preview.")))
                    : reply(200, views.show(question.path(), question.query(), trusted));
        } catch (JsonProcessingException malformed) {
            return reply(400, new Told(false, "The request is not the JSON that the page sends."));
        } catch (IllegalArgumentException cannot) {
            return reply(400, new Told(false, String.valueOf(cannot.getMessage())));
        }
    }

    private Object change(Question question) throws IOException {
        if (question.path().equals("install")) {
            return uploads.install(json.readTree(question.query().getOrDefault("files", "[]")), question.body());
        }
        byte[] body = question.body().readNBytes(MAX_REQUEST_BYTES + 1);
        if (body.length > MAX_REQUEST_BYTES) {
            throw new IllegalArgumentException("The request is larger than " + MAX_REQUEST_BYTES / 1024 + " KiB.");
        }
        return actions.run(question.path(), json.readTree(body));
    }

    private Answer reply(int status, Object value) throws JsonProcessingException {
        return new Answer(status, "application/json", ByteBuffer.wrap(json.writeValueAsBytes(value)));
    }
}
