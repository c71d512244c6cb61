package dev.underway.itests.net;

import dev.underway.api.net.Ending;
import dev.underway.api.net.Member;
import dev.underway.api.net.Said;
import dev.underway.api.net.Server;
import dev.underway.api.net.ThinClient;
import dev.underway.api.net.Visit;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;

/** A thin client. */
final class Visitor implements ThinClient {
    final List<Said> lines = new ArrayList<>();
    final Visit visit;
    Member self;
    Ending ending;
    private final InetAddress address;

    Visitor(Server server, String name) {
        this(server, name, "", name, Session.HERE);
    }

    Visitor(Server server, String name, String password, String secret, InetAddress address) {
        this.address = address;
        visit = server.enter(this, name, password, secret.repeat(32));
    }

    /** An address for examples, which only ever stands in the server's counts. */
    static InetAddress elsewhere(int number) {
        try {
            return InetAddress.getByAddress(new byte[] {(byte) 192, 0, 2, (byte) number});
        } catch (UnknownHostException impossible) {
            throw new AssertionError(impossible);
        }
    }

    boolean isAnswered() {
        return self != null || ending != null;
    }

    String lastLine() {
        return lines.get(lines.size() - 1).text();
    }

    @Override
    public InetAddress address() {
        return address;
    }

    @Override
    public void admitted(Member player) {
        self = player;
        visit.ready();
    }

    @Override
    public void said(Said line) {
        lines.add(line);
    }

    @Override
    public void ended(Ending why) {
        ending = why;
    }
}
