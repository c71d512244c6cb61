package dev.underway.trench.engine.terrain;

import dev.underway.trench.api.Blueprint;
import dev.underway.trench.api.Vec;

/** What meets the rock: a level capsule, with round ends of this radius at this distance from the middle. */
public record Outline(double halfLength, double radius) {
    public static Outline around(Blueprint blueprint) {
        double halfWidth = 0;
        double halfHeight = 0;
        for (Blueprint.Placed block : blueprint.blocks()) {
            halfWidth = Math.max(halfWidth, Math.abs(block.at().x()) + 0.5);
            halfHeight = Math.max(halfHeight, Math.abs(block.at().y()) + 0.5);
        }
        return new Outline(Math.max(0, halfWidth - halfHeight), halfHeight);
    }

    /** The point of its axis that is nearest to a place, when its middle is at the given one. */
    Vec axisNear(Vec middle, Vec place) {
        return middle.plus(new Vec(Math.max(-halfLength, Math.min(halfLength, place.x() - middle.x())), 0));
    }
}
