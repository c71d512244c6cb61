package dev.underway.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.mods.Pin;
import dev.underway.fleet.Order.Phase;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SteeringTest {
    private static final Edition OLD = new Edition("old", "a".repeat(64));
    private static final Edition NEW = new Edition("new", "b".repeat(64));

    @Test
    void wavesGrowFromOneCanaryAndTheCoordinatorIsLast() {
        List<String> all = names(1_000);
        Order order = begin(Order.NONE, NEW, all);
        List<Integer> sizes = new ArrayList<>();
        while (order.rolling()) {
            sizes.add(order.reached().size());
            assertThat(Steering.next(order, reports(order, all, false))).isEqualTo(order);
            order = Steering.next(order, reports(order, all, true));
        }
        assertThat(sizes).containsExactly(1, 3, 9, 27, 81, 243, 729, 1_000);
        assertThat(order.phase()).isEqualTo(Phase.DONE);
        assertThat(order.reached()).endsWith("s0");
    }

    @Test
    void losingAServerThatHasTheProfileOrHalfOfAllCallsItOff() {
        Order order = begin(Order.NONE, NEW, names(4));
        assertThat(Steering.next(order, reports(order, List.of("s1", "s2", "s3"), true))
                        .reached())
                .hasSize(3);
        assertThat(Steering.next(order, reports(order, List.of("s0", "s1", "s2"), true))
                        .reason())
                .contains("s3 went away");
        assertThat(Steering.next(order, reports(order, List.of("s2", "s3"), true))
                        .phase())
                .isEqualTo(Phase.CALLED_OFF);
    }

    @Test
    void theCanaryPlaysAndDoesNotRunTheProfileAlready() {
        List<Pin> target = List.of(new Pin("reef", "2", "c".repeat(64), ""));
        List<Report> reports = List.of(
                new Report("fit", Order.NONE, true, "", false, false, "", List.of()),
                new Report("has-it", Order.NONE, true, "", false, false, "", target),
                new Report("paused", Order.NONE, false, "", false, false, "", List.of()));
        assertThat(Steering.canary(reports, target)).contains("fit");
        assertThat(Steering.canary(reports.subList(2, 3), target)).isEmpty();
    }

    /** Sides form at random, steer, find faults and begin roll-outs. Then all is healed. */
    @Test
    void whateverThePartitionsOneSetIsLeftAndABadVerdictIsNeverOverruled() throws IOException {
        Set<Phase> endings = new HashSet<>();
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            List<String> all = names(2 + random.nextInt(8));
            Map<String, Order> known = new HashMap<>();
            Order first = begin(begin(Order.NONE, OLD, all).ended(Phase.DONE, ""), NEW, all);
            all.forEach(name -> known.put(name, first));
            Set<String> condemned = new HashSet<>();
            for (int round = random.nextInt(12); round > 0; round--) {
                List<String> side =
                        all.stream().filter(name -> random.nextInt(5) > 0).toList();
                Order order = side.stream().map(known::get).reduce(Order.NONE, Order::orGreater);
                if (order.rolling() && random.nextInt(8) == 0) {
                    condemned.add(order.plan().id());
                    order = order.ended(Phase.FAILED, "bad");
                } else if (!order.rolling() && 2 * side.size() > all.size() && random.nextInt(4) == 0) {
                    order = begin(order, NEW, side);
                } else {
                    order = Steering.next(order, reports(order, side, true));
                }
                Order told = Wire.of(new Wire().put(order).bytes()).order();
                assertThat(told).isEqualTo(order);
                side.stream()
                        .filter(name -> name.equals(side.get(0)) || random.nextBoolean())
                        .forEach(name -> known.put(name, told));
            }
            List<Order> heard = new ArrayList<>(known.values());
            Order healed = heard.stream().reduce(Order.NONE, Order::orGreater);
            Collections.shuffle(heard, random);
            assertThat(heard.stream().reduce(Order.NONE, Order::orGreater))
                    .as("seed %d", seed)
                    .isEqualTo(healed);
            for (int round = 0; round < all.size(); round++) {
                healed = Steering.next(healed, reports(healed, all, true));
            }
            assertThat(all).map(healed::wantedOn).as("seed %d", seed).containsOnly(Optional.of(healed.settled()));
            assertThat(healed.phase() == Phase.FAILED)
                    .as("seed %d", seed)
                    .isEqualTo(condemned.contains(healed.plan().id()));
            endings.add(healed.phase());
        }
        assertThat(endings).containsOnly(Phase.DONE, Phase.CALLED_OFF, Phase.FAILED);
    }

    private static Order begin(Order last, Edition edition, List<String> servers) {
        return last.followedBy(edition, servers, servers.get(servers.size() - 1), "Zoë\n=", false);
    }

    private static List<String> names(int count) {
        return IntStream.range(0, count).mapToObj(index -> "s" + index).toList();
    }

    private static List<Report> reports(Order order, List<String> names, boolean passed) {
        return names.stream()
                .map(name -> new Report(
                        name, order, true, order.stepTo(order.plan().target()), passed, false, "", List.of()))
                .toList();
    }
}
