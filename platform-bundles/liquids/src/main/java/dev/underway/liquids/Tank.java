package dev.underway.liquids;

import dev.underway.api.Id;
import dev.underway.kit.liquid.Vessel;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** What one container holds, in millionths of a unit. Immutable, and the state of the container's entity. */
record Tank(Vessel vessel, long capacity, List<Share> shares) {
    private static final double MILLION = 1e6;

    /** Some of one liquid, with the name and the colour that it had when its mod was last there. */
    record Share(Id liquid, long amount, String name, int colour) {
        Share of(long other) {
            return new Share(liquid, other, name, colour);
        }
    }

    static long millionths(double units) {
        return Math.round(units * MILLION);
    }

    static double units(long millionths) {
        return millionths / MILLION;
    }

    long volume() {
        return shares.stream().mapToLong(Share::amount).sum();
    }

    long room() {
        return capacity - volume();
    }

    /** Allocates nothing. */
    long amount(Id liquid) {
        int index = indexOf(liquid);
        return index < 0 ? 0 : shares.get(index).amount();
    }

    /** A liquid that is there already keeps its place. */
    Tank plus(Share added) {
        List<Share> next = new ArrayList<>(shares);
        int index = indexOf(added.liquid());
        if (index < 0) {
            next.add(added);
        } else {
            next.set(index, added.of(shares.get(index).amount() + added.amount()));
        }
        return holding(next);
    }

    /** Takes up to this much of one liquid. */
    Tank minus(Id liquid, long amount) {
        return holding(shares.stream()
                .map(share -> share.liquid().equals(liquid) ? share.of(share.amount() - amount) : share)
                .toList());
    }

    /** Splits an amount among the liquids by their shares. The parts add up to it exactly, or to all that there is. */
    List<Share> sample(long amount) {
        long volume = volume();
        BigInteger wanted = BigInteger.valueOf(Math.min(amount, volume));
        List<Share> parts = new ArrayList<>();
        long passed = 0;
        long taken = 0;
        for (Share share : shares) {
            passed += share.amount();
            long due = wanted.multiply(BigInteger.valueOf(passed))
                    .divide(BigInteger.valueOf(volume))
                    .longValueExact();
            parts.add(share.of(due - taken));
            taken = due;
        }
        return parts;
    }

    Tank holding(List<Share> next) {
        return new Tank(
                vessel,
                capacity,
                next.stream().filter(share -> share.amount() > 0).toList());
    }

    private int indexOf(Id liquid) {
        for (int index = 0; index < shares.size(); index++) {
            if (shares.get(index).liquid().equals(liquid)) {
                return index;
            }
        }
        return -1;
    }
}
