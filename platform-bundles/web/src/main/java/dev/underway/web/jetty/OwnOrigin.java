package dev.underway.web.jetty;

import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Turns away requests that another site's page has made a browser send. */
final class OwnOrigin extends Handler.Wrapper {
    /** Hosts that no DNS record can point here. Any other name may be a foreign site's, rebound to this machine. */
    private static final Pattern DIRECT = Pattern.compile("localhost|\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-fA-F:.]+]");

    private final String boundName;
    private final String scheme;

    OwnOrigin(String boundName, boolean tls, Handler next) {
        super(next);
        scheme = tls ? "https://" : "http://";
        this.boundName = boundName;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        HttpFields.Mutable headers = response.getHeaders();
        headers.put(
                "Content-Security-Policy",
                "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'");
        headers.put("X-Content-Type-Options", "nosniff");
        headers.put("Cross-Origin-Resource-Policy", "same-origin");
        headers.put("Referrer-Policy", "no-referrer");
        if (ownHost(request) && ownOrigin(request.getHeaders())) {
            return super.handle(request, response, callback);
        }
        response.setStatus(HttpStatus.FORBIDDEN_403);
        headers.put(HttpHeader.CONTENT_TYPE, "text/plain; charset=utf-8");
        Content.Sink.write(
                response,
                true,
                "Only the game's own page is served. Open the address that the game printed.\n",
                callback);
        return true;
    }

    private boolean ownHost(Request request) {
        String host = Request.getServerName(request).toLowerCase(Locale.ROOT);
        return DIRECT.matcher(host).matches() || host.equalsIgnoreCase(boundName);
    }

    /** Browsers name the origin on every WebSocket, so a request without one is a navigation or not from a page. */
    private boolean ownOrigin(HttpFields headers) {
        String own = scheme + headers.get(HttpHeader.HOST);
        return headers.getValuesList(HttpHeader.ORIGIN).stream().allMatch(own::equalsIgnoreCase);
    }
}
