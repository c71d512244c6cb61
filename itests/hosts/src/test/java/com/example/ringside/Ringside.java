package com.example.ringside;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import robocode.control.BattleSpecification;
import robocode.control.BattlefieldSpecification;
import robocode.control.RobocodeEngine;
import robocode.control.events.BattleAdaptor;
import robocode.control.events.BattleErrorEvent;
import robocode.control.events.BattleStartedEvent;
import robocode.control.events.TurnEndedEvent;
import robocode.control.snapshot.IRobotSnapshot;

/** Plays one long battle through Robocode's own control API, and prints the damage that Robocode scores for each hit. */
public final class Ringside extends BattleAdaptor {
    /** Robocode takes {@code System.out} for its log. */
    private static final PrintStream OUT = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);

    private double scored;
    private int hits;

    public static void main(String[] arguments) throws IOException {
        RobocodeEngine engine = new RobocodeEngine(new File("."));
        engine.addBattleListener(new Ringside());
        engine.runBattle(new BattleSpecification(
                1_000_000,
                new BattlefieldSpecification(400, 400),
                engine.getLocalRepository("sample.MyFirstRobot,sample.Target")));
        System.in.readAllBytes();
        System.exit(0);
    }

    @Override
    public void onBattleStarted(BattleStartedEvent event) {
        OUT.println("BATTLE");
    }

    @Override
    public void onBattleError(BattleErrorEvent event) {
        OUT.println("ERROR " + event.getError());
    }

    @Override
    public void onTurnEnded(TurnEndedEvent event) {
        IRobotSnapshot[] robots = event.getTurnSnapshot().getRobots();
        double score = robots[0].getScoreSnapshot().getCurrentBulletDamageScore();
        // A last blow scores only the energy that was left.
        if (score > scored && robots[1].getEnergy() > 0) {
            OUT.println("hit " + ++hits + " for " + Math.round(score - scored) + ".");
        }
        scored = score;
    }
}
