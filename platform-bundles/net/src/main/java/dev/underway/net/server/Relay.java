package dev.underway.net.server;

import dev.underway.api.net.Remote;
import dev.underway.net.mods.Calls;
import dev.underway.net.mods.RemoteMethod;
import dev.underway.net.session.Plain;
import dev.underway.net.wire.Message;
import dev.underway.net.wire.Wire;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Remote calls on the server: its own go out, and a peer's are checked, run and passed on. */
final class Relay {
    private final Host host;
    private final Calls calls;

    Relay(Host host) {
        this.host = host;
        calls = host.services.calls();
    }

    Runnable prepare(RemoteMethod method, byte[] arguments) {
        String id = method.id().toString();
        List<byte[]> frames =
                Wire.frames(new Message.Invoke(id, method.signature(), 0, arguments), Wire.LONGEST_FROM_SERVER);
        int last = calls.lastSender(method.id().mod());
        return () -> host.holdback.send(() -> {
            // One that was held through a commit may be of a version which does not run after it.
            if (calls.find(id, method.signature()).isPresent()) {
                receivers(method, last).forEach(peer -> peer.send(frames));
            }
        });
    }

    void receive(PeerSeat from, Message.Invoke call) {
        refusal(from, call).ifPresent(why -> {
            if (from.refusals.take(1, host.now())) {
                String text = "call " + Plain.line(call.id(), 100) + " was dropped: " + Plain.line(why, Chat.LONGEST);
                host.log().warn(from.name() + "'s " + text);
                from.tell("Your " + text);
            }
        });
    }

    private Optional<String> refusal(PeerSeat from, Message.Invoke call) {
        RemoteMethod method = calls.find(call.id(), call.signature()).orElse(null);
        if (method == null) {
            return Optional.of("the server's version has no such call with these parameters.");
        } else if (!from.terms.allowsCalls(method.id().mod())) {
            return Optional.of("the mod's handshake allows no calls.");
        } else if (!method.maySend(false)) {
            return Optional.of("a peer may not send it.");
        }
        String mod = method.id().mod();
        boolean answer = method.rules().receivers() == Remote.Party.LAST_SENDER;
        boolean here = answer ? call.player() == 0 : method.mayReceive(true);
        List<PeerSeat> others = receivers(method, call.player())
                .filter(peer -> !peer.equals(from)
                        && (!answer || from.callers.getOrDefault(peer, Set.of()).contains(mod)))
                .toList();
        Optional<String> refusal =
                calls.deliver(method, call.arguments(), host.mirror::named, here, Optional.of(from), from.number);
        if (refusal.isEmpty() && !others.isEmpty()) {
            List<byte[]> frames = Wire.frames(
                    new Message.Invoke(call.id(), call.signature(), from.number, call.arguments()),
                    Wire.LONGEST_FROM_SERVER);
            others.forEach(peer -> peer.callers
                    .computeIfAbsent(from, caller -> new HashSet<>())
                    .add(mod));
            host.holdback.send(() -> others.forEach(peer -> peer.send(frames)));
        }
        return refusal;
    }

    private Stream<PeerSeat> receivers(RemoteMethod method, int lastSender) {
        if (!method.mayReceive(false)) {
            return Stream.empty();
        }
        String mod = method.id().mod();
        boolean answer = method.rules().receivers() == Remote.Party.LAST_SENDER;
        return host.peers().stream()
                .filter(peer -> peer.terms.allowsCalls(mod) && (!answer || peer.number == lastSender));
    }
}
