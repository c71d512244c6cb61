package com.example.horn;

import dev.underway.api.Mod;
import dev.underway.api.command.Caller;
import dev.underway.api.command.CommandMethod;
import dev.underway.api.command.CommandSet;
import dev.underway.api.command.Permission;
import dev.underway.api.command.Player;
import dev.underway.api.entity.Entity;
import dev.underway.api.net.Member;
import dev.underway.api.net.Network;
import dev.underway.api.net.Remote;
import dev.underway.api.net.Remote.Local;
import dev.underway.api.net.Remote.Party;
import dev.underway.api.net.RemoteCalls;
import dev.underway.api.option.Key;
import dev.underway.api.option.OptionSpec;
import dev.underway.api.option.Options;
import dev.underway.trench.api.Effect;
import dev.underway.trench.api.Sea;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** A peer asks the server for a sound, and the server makes it and tells every peer. */
@Component
public final class Horn implements RemoteCalls, CommandSet {
    record Keys(Key horn) {}

    private final Mod mod;
    private final Network network;
    private final Sea sea;

    @Activate
    public Horn(@Reference Mod mod, @Reference Network network, @Reference Sea sea, @Reference Options options) {
        this.mod = mod;
        this.network = network;
        this.sea = sea;
        options.declare(OptionSpec.of(new Keys(Key.of("N")))).onPress("horn", this::pressed);
    }

    private void pressed() {
        if (!network.call(this, "ask")) {
            sea.piloted().ifPresent(this::sound);
        }
    }

    @CommandMethod(help = "Sounds your horn.", level = Permission.PLAYER)
    void horn(Caller caller) {
        caller.player().flatMap(Player::entity).or(sea::piloted).ifPresent(this::sound);
    }

    @Remote(senders = Party.NON_HOSTS, receivers = Party.HOST, local = Local.NEVER)
    void ask() {
        network.sender().flatMap(Member::entity).ifPresent(this::sound);
    }

    private void sound(Entity vehicle) {
        sea.show(Effect.ring(sea.body(vehicle).position(), 20, 0xF2B441));
        network.call(this, "heard", vehicle);
    }

    @Remote(senders = Party.HOST)
    void heard(Entity vehicle) {
        mod.log().info("A horn sounds from a " + vehicle.kind().name() + ".");
    }
}
