package dev.underway.shell.command;

import dev.underway.api.mods.Reach;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows what a mod reaches for. */
final class ReachView {
    /** An embedded library can have hundreds. */
    private static final int SHOWN_OF_A_KIND = 5;

    private ReachView() {}

    static Map<String, @Nullable Object> fields(Reach reach) {
        return Json.object(
                "kind", reach.kind().word(), "class", reach.className(), "use", reach.use(), "place", reach.place());
    }

    /** Further lines for {@code mod:info}, or nothing. */
    static String table(List<Reach> all) {
        List<List<String>> rows = new ArrayList<>();
        for (Reach.Kind kind : Reach.Kind.values()) {
            List<Reach> ofKind =
                    all.stream().filter(each -> each.kind() == kind).toList();
            ofKind.stream()
                    .limit(SHOWN_OF_A_KIND)
                    .forEach(each -> rows.add(List.of(kind.word(), each.place(), each.use())));
            if (ofKind.size() > SHOWN_OF_A_KIND) {
                rows.add(List.of(
                        kind.word(), "", "and " + (ofKind.size() - SHOWN_OF_A_KIND) + " more; --json lists all"));
            }
        }
        return rows.isEmpty()
                ? ""
                : "\n" + Text.indent(Text.table(List.of("REACHES FOR", "WHERE", "USE"), rows.stream(), ""));
    }
}
