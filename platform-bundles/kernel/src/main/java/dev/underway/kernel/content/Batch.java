package dev.underway.kernel.content;

import dev.underway.api.Id;
import dev.underway.api.content.Extension;
import dev.underway.kernel.guard.Owner;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The content of one kind that comes, or goes, in one commit. Laid out ahead, in the forms that the commit uses. */
final class Batch<T> {
    private final Id[] ids;
    private final Provided<?>[] contents;
    private final List<Extension<T>> extensions;

    /** @param byId each content under the id that it stands as */
    Batch(Map<Id, Provided<T>> byId) {
        this.ids = byId.keySet().toArray(Id[]::new);
        this.contents = byId.values().toArray(Provided<?>[]::new);
        this.extensions = List.copyOf(byId.values());
    }

    boolean isEmpty() {
        return contents.length == 0;
    }

    List<Extension<T>> extensions() {
        return extensions;
    }

    List<Owner> owners() {
        return Stream.of(contents).map(Provided::owner).toList();
    }

    void open() {
        for (int index = 0; index < contents.length; index++) {
            contents[index].open(ids[index]);
        }
    }

    void close() {
        for (Provided<?> content : contents) {
            content.close();
        }
    }
}
