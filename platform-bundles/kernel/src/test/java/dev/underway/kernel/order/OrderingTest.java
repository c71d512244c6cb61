package dev.underway.kernel.order;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Order;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OrderingTest {
    private record Item(String name, Order order) implements Ordering.Ranked {}

    @Property(seed = "1", tries = 200)
    void declaredOrderHoldsWhateverTheOrderOfTheInput(@ForAll Random random) {
        List<Item> items = new ArrayList<>();
        for (int index = 0; index < 12; index++) {
            Order order = Order.of(random.nextInt(3));
            // Constraints only ever point down the indices, so there is no cycle.
            order = index > 0 && random.nextBoolean() ? order.after("m:" + random.nextInt(index)) : order;
            order = random.nextBoolean() ? order.before("m:" + (index + 1 + random.nextInt(4))) : order;
            items.add(new Item("m:" + index, order));
        }
        List<Item> sorted = Ordering.sort(items).items();
        List<String> names = sorted.stream().map(Item::name).toList();
        for (Item item : items) {
            int place = names.indexOf(item.name());
            assertThat(item.order().after()).noneMatch(names.subList(place, names.size())::contains);
            assertThat(item.order().before()).noneMatch(names.subList(0, place + 1)::contains);
        }
        Collections.shuffle(items, random);
        assertThat(Ordering.sort(items)).isEqualTo(new Ordering.Sorted<>(sorted, List.of()));
    }

    @Test
    void aCycleNamesItsMembersAndNoBystander() {
        Item waiting = new Item("a:x", Order.DEFAULT.after("b"));
        Item one = new Item("b:x", Order.DEFAULT.after("c"));
        Item other = new Item("c:x", Order.DEFAULT.after("b:x"));
        Ordering.Sorted<Item> sorted = Ordering.sort(List.of(waiting, one, other));
        assertThat(sorted.cycle()).containsExactlyInAnyOrder(one, other);
        assertThat(sorted.items()).containsExactly(one, waiting, other);
    }
}
