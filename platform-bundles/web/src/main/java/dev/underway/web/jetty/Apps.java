package dev.underway.web.jetty;

import dev.underway.web.WebApp;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Serves the further pages beside a site, each under its name. */
final class Apps extends Handler.Wrapper {
    private final Supplier<List<WebApp>> apps;

    Apps(Supplier<List<WebApp>> apps, Handler site) {
        super(site);
        this.apps = apps;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        String path = Request.getPathInContext(request);
        for (WebApp app : apps.get()) {
            String root = "/" + app.name();
            if (path.equals(root)) {
                Response.sendRedirect(request, response, callback, root + "/");
                return true;
            } else if (path.startsWith(root + "/api/")) {
                ask(app, path.substring((root + "/api/").length()), request, response, callback);
                return true;
            } else if (path.startsWith(root + "/")) {
                return StaticFiles.serve(app::file, path.substring(root.length()), request, response, callback);
            }
        }
        return super.handle(request, response, callback);
    }

    private static void ask(WebApp app, String path, Request request, Response response, Callback callback)
            throws IOException {
        boolean post = HttpMethod.POST.is(request.getMethod());
        if (!post && !HttpMethod.GET.is(request.getMethod())) {
            response.getHeaders().put(HttpHeader.ALLOW, "GET, POST");
            Response.writeError(request, response, callback, HttpStatus.METHOD_NOT_ALLOWED_405);
            return;
        }
        // A foreign origin has been turned away already. Browsers name the origin on every POST.
        if (post && !request.getHeaders().contains(HttpHeader.ORIGIN)) {
            Response.writeError(request, response, callback, HttpStatus.FORBIDDEN_403, "Only the page makes changes.");
            return;
        }
        // A long change of mods is silent on the wire. A client that stalls in mid-upload still times out.
        request.addIdleTimeoutListener(timeout -> false);
        Map<String, String> query = new HashMap<>();
        Request.extractQueryParameters(request).forEach(field -> query.put(field.getName(), field.getValue()));
        String token = Objects.requireNonNullElse(request.getHeaders().get(HttpHeader.AUTHORIZATION), "")
                .replaceFirst("^Bearer ?", "");
        WebApp.Answer answer =
                app.answer(new WebApp.Question(post, path, query, token, Content.Source.asInputStream(request)));
        response.setStatus(answer.status());
        response.getHeaders()
                .put(HttpHeader.CONTENT_TYPE, answer.type())
                .put(HttpHeader.CACHE_CONTROL, "no-store")
                .put("Content-Security-Policy", "sandbox; default-src 'none'; style-src 'unsafe-inline'");
        response.write(true, answer.body(), callback);
    }
}
