package dev.underway.kit.item;

import dev.underway.kit.Result;
import dev.underway.kit.space.Point;
import org.osgi.annotation.versioning.ConsumerType;

/** An item that is used at a place. Game thread. */
@ConsumerType
public interface AimedAtPlace extends Item {
    /** A refusal spends nothing. */
    Result useAt(ItemStack stack, Point place);
}
