package dev.underway.itests.cli;

import dev.underway.fixtures.ModFolder;

/** The source mods that these tests write. */
final class Sources {
    private Sources() {}

    /** A mod that logs a Java expression as it goes live, on line 5 of {@code Voice.java}. */
    static ModFolder saying(String id, String words) {
        return ModFolder.of(id, "1.0.0").file("src/Voice.java", """
                package voice; import dev.underway.api.*; import org.osgi.service.component.annotations.*;
                @Component(immediate = true) public class Voice {
                    @Activate public Voice(@Reference Mod mod) {
                        mod.onStart(() -> {
                            mod.log().info(%s);
                        });
                    }
                }""".formatted(words));
    }
}
