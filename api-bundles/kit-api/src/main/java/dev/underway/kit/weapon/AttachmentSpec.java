package dev.underway.kit.weapon;

import dev.underway.api.content.Spec;
import dev.underway.api.state.Data;
import dev.underway.kit.space.Point;
import java.util.Optional;

/** What an attachment says of itself. Immutable, and holds no class of the mod. */
public final class AttachmentSpec extends Spec<AttachmentSpec> {
    private final String name;
    private final Optional<String> base;
    private Data values = Data.EMPTY;
    private Optional<String> mountPoint = Optional.empty();
    private Optional<Point> offset = Optional.empty();
    private Optional<String> sound = Optional.empty();
    private Optional<String> icon = Optional.empty();

    private AttachmentSpec(String id, String name, Optional<String> base) {
        super(id);
        this.name = name;
        this.base = base;
    }

    public static AttachmentSpec of(String id, String name, String mountPoint) {
        return new AttachmentSpec(id, name, Optional.empty()).mountPoint(mountPoint);
    }

    /** Data over another attachment, whose hooks it runs and from which it takes all that it leaves out. */
    public static AttachmentSpec variant(String id, String name, String base) {
        return new AttachmentSpec(id, name, Optional.of(base));
    }

    public String name() {
        return name;
    }

    public Optional<String> base() {
        return base;
    }

    /** Where on a weapon it goes, such as {@code barrel}. Each mount point takes one. */
    public AttachmentSpec mountPoint(String value) {
        return with(copy -> copy.mountPoint = Optional.of(value));
    }

    public Optional<String> mountPoint() {
        return mountPoint;
    }

    /** Where the game draws it, from the mount point. */
    public AttachmentSpec offset(Point value) {
        return with(copy -> copy.offset = Optional.of(value));
    }

    public Optional<Point> offset() {
        return offset;
    }

    /** What the game plays when it is connected. The kit passes the text on as it is. */
    public AttachmentSpec sound(String value) {
        return with(copy -> copy.sound = Optional.of(value));
    }

    public Optional<String> sound() {
        return sound;
    }

    public AttachmentSpec icon(String value) {
        return with(copy -> copy.icon = Optional.of(value));
    }

    public Optional<String> icon() {
        return icon;
    }

    /** Sets a value for its hooks to read, and for variants to change. */
    public AttachmentSpec value(String key, Object value) {
        return with(copy -> copy.values = values.with(key, value));
    }

    public Data values() {
        return values;
    }
}
