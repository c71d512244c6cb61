package dev.underway.trench.engine.terrain;

import dev.underway.api.Ticks;
import dev.underway.trench.api.Body;
import dev.underway.trench.api.Vec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A body, and how it moves through water and slides along rock. */
public final class Mover implements Body {
    /** One metre a tick. */
    private static final double SPEED_LIMIT = Ticks.PER_SECOND;
    /** The part of the way from its velocity to the wanted one that it covers on each tick. */
    private static final double RESPONSE = 0.045;

    private static final Vec EAST = new Vec(1, 0);

    private Outline outline;
    private Vec position;
    private Vec velocity = Vec.ZERO;
    private Vec steering = Vec.ZERO;
    private Vec toTarget = EAST;

    public Mover(Vec position, Outline outline) {
        this.position = position;
        this.outline = outline;
    }

    public static Mover of(Saved saved) {
        Mover body = new Mover(saved.position(), saved.outline());
        body.velocity = saved.velocity();
        body.steering = saved.steering();
        body.toTarget = saved.toTarget();
        return body;
    }

    public Saved save() {
        return new Saved(outline, position, velocity, steering, toTarget);
    }

    @Override
    public Vec position() {
        return position;
    }

    @Override
    public Vec velocity() {
        return velocity;
    }

    @Override
    public double size() {
        return outline.halfLength() + outline.radius();
    }

    @Override
    public Vec target() {
        return position.plus(toTarget);
    }

    @Override
    public void target(Vec place) {
        Vec offset = place.minus(position);
        if (offset.length() > 0 && Double.isFinite(offset.length())) {
            toTarget = offset;
        }
    }

    @Override
    public Vec aim() {
        return toTarget.unit();
    }

    @Override
    public void steer(Vec direction) {
        steering = direction.atMost(1);
    }

    @Override
    public void push(Vec change) {
        velocity = velocity.plus(change).atMost(SPEED_LIMIT);
    }

    public void outline(Outline changed) {
        outline = changed;
    }

    public void place(Vec place, Vec moving) {
        position = place;
        velocity = moving;
    }

    /** Advances by one tick. */
    public void move(Terrain terrain, double topSpeed) {
        Vec wanted = steering.times(Math.max(0, Math.min(topSpeed, SPEED_LIMIT)));
        velocity = velocity.plus(wanted.minus(velocity).times(RESPONSE));
        // Rock pushes back only while the body's axis is outside it, so no stride is longer than half the radius.
        int strides = 1 + (int) (2 * velocity.length() / Ticks.PER_SECOND / outline.radius());
        for (int stride = 0; stride < strides; stride++) {
            position = position.plus(velocity.times(1.0 / Ticks.PER_SECOND / strides));
            keepInWater(terrain);
        }
    }

    private void keepInWater(Terrain terrain) {
        for (Cell cell : rockNear(terrain)) {
            Vec away = awayFrom(cell);
            if (away.length() < outline.radius()) {
                slide(away.unit(), outline.radius() - away.length());
            }
        }
        if (position.y() < 0) {
            slide(new Vec(0, 1), -position.y());
        }
    }

    public boolean touchesRock(Terrain terrain) {
        return rockNear(terrain).stream().anyMatch(cell -> awayFrom(cell).length() < outline.radius());
    }

    /** Nearest first, so that a flat wall pushes straight out before the corners of its other cells can snag. */
    private List<Cell> rockNear(Terrain terrain) {
        List<Cell> cells = new ArrayList<>();
        Vec reach = new Vec(size(), outline.radius());
        Cell first = Cell.at(position.minus(reach));
        Cell last = Cell.at(position.plus(reach));
        for (int row = first.row(); row <= last.row(); row++) {
            for (int column = first.column(); column <= last.column(); column++) {
                cells.add(new Cell(column, row));
            }
        }
        cells.removeIf(cell -> !terrain.solid(cell));
        cells.sort(Comparator.comparingDouble(cell -> awayFrom(cell).length()));
        return cells;
    }

    private Vec awayFrom(Cell cell) {
        Vec axis = outline.axisNear(position, cell.middle());
        return axis.minus(cell.nearest(axis));
    }

    private void slide(Vec normal, double overlap) {
        position = position.plus(normal.times(overlap));
        double into = velocity.x() * normal.x() + velocity.y() * normal.y();
        velocity = velocity.minus(normal.times(Math.min(0, into)));
    }

    /** A body as a save holds it. */
    public record Saved(Outline outline, Vec position, Vec velocity, Vec steering, Vec toTarget) {}
}
