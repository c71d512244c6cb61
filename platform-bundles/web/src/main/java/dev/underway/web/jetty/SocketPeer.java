package dev.underway.web.jetty;

import dev.underway.web.Peer;
import dev.underway.web.WebSite;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.eclipse.jetty.websocket.api.StatusCode;
import org.jspecify.annotations.Nullable;

/** One WebSocket, with at most one message on its way out. Public because Jetty calls it through method handles. */
public final class SocketPeer implements Peer, Session.Listener.AutoDemanding {
    private final WebSite site;
    private final Semaphore seats;
    private final InetAddress address;
    private final String query;
    private final Allowance allowance = new Allowance(Sockets.MAX_MESSAGES_PER_SECOND, System::nanoTime);
    private final AtomicBoolean sending = new AtomicBoolean();
    private final AtomicReference<@Nullable Session> seated = new AtomicReference<>();

    SocketPeer(WebSite site, Semaphore seats, InetAddress address, String query) {
        this.address = address;
        this.query = query;
        this.site = site;
        this.seats = seats;
    }

    @Override
    public boolean offer(String message) {
        Session session = seated.get();
        if (session == null || !sending.compareAndSet(false, true)) {
            return false;
        }
        session.sendText(message, Callback.from(() -> sending.set(false), failure -> session.disconnect()));
        return true;
    }

    @Override
    public void refuse(String reason) {
        Session session = leave();
        if (session != null) {
            session.close(StatusCode.POLICY_VIOLATION, reason, Callback.NOOP);
        }
    }

    @Override
    public void end(String message) {
        Session session = leave();
        if (session != null) {
            session.sendText(message, Callback.NOOP);
            session.close(StatusCode.NORMAL, "", Callback.NOOP);
        }
    }

    @Override
    public InetAddress address() {
        return address;
    }

    @Override
    public String query() {
        return query;
    }

    @Override
    public void onWebSocketOpen(Session session) {
        if (seats.tryAcquire()) {
            seated.set(session);
            site.opened(this);
        } else {
            session.close(StatusCode.TRY_AGAIN_LATER, "Too many pages are open.", Callback.NOOP);
        }
    }

    @Override
    public void onWebSocketText(String message) {
        if (!allowance.take()) {
            refuse("More than " + Sockets.MAX_MESSAGES_PER_SECOND + " messages a second.");
        } else if (seated.get() != null) {
            site.received(this, message);
        }
    }

    @Override
    public void onWebSocketBinary(ByteBuffer payload, Callback callback) {
        callback.succeed();
        refuse("Only text messages are read.");
    }

    @Override
    public void onWebSocketError(Throwable cause) {
        leave();
    }

    @Override
    public void onWebSocketClose(int status, String reason) {
        leave();
    }

    private @Nullable Session leave() {
        Session session = seated.getAndSet(null);
        if (session != null) {
            seats.release();
            site.closed(this);
        }
        return session;
    }
}
