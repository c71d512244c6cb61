package dev.underway.web.jetty;

import dev.underway.web.WebSite;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Serves a site's files, by plain paths and of known types only. */
final class StaticFiles extends Handler.Abstract {
    private static final Pattern PLAIN = Pattern.compile("/((?:[\\w-]+/){0,8}[\\w-]+\\.(\\w+))");
    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html; charset=utf-8",
            "css",
            "text/css; charset=utf-8",
            "js",
            "text/javascript; charset=utf-8",
            "svg",
            "image/svg+xml",
            "png",
            "image/png",
            "jpg",
            "image/jpeg",
            "webp",
            "image/webp",
            "wav",
            "audio/wav",
            "ogg",
            "audio/ogg",
            "mp3",
            "audio/mpeg");

    private final WebSite site;

    StaticFiles(WebSite site) {
        this.site = site;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws IOException {
        return serve(site::file, Request.getPathInContext(request), request, response, callback);
    }

    static boolean serve(
            Function<String, Optional<URL>> files, String asked, Request request, Response response, Callback callback)
            throws IOException {
        if (!HttpMethod.GET.is(request.getMethod()) && !HttpMethod.HEAD.is(request.getMethod())) {
            response.getHeaders().put(HttpHeader.ALLOW, "GET, HEAD");
            Response.writeError(request, response, callback, HttpStatus.METHOD_NOT_ALLOWED_405);
            return true;
        }
        Matcher path = PLAIN.matcher(asked.equals("/") ? "/index.html" : asked);
        String type = path.matches() ? TYPES.get(path.group(2)) : null;
        Optional<URL> file = type == null ? Optional.empty() : files.apply(path.group(1));
        if (file.isEmpty()) {
            return false;
        }
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, type).put(HttpHeader.CACHE_CONTROL, "no-cache");
        try (InputStream bytes = file.get().openStream()) {
            response.write(true, ByteBuffer.wrap(bytes.readAllBytes()), callback);
        }
        return true;
    }
}
