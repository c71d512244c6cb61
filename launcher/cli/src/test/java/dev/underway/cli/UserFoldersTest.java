package dev.underway.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UserFoldersTest {
    private final Path user = Path.of("user").toAbsolutePath();
    private final Path data = Path.of("data").toAbsolutePath();

    @Test
    void theDefaultHomeFollowsEachSystemsCustom() {
        assertThat(UserFolders.defaultHome("Linux", user, Map.of("XDG_DATA_HOME", "")))
                .isEqualTo(user.resolve(".local/share/underway"));
        assertThat(UserFolders.defaultHome("Linux", user, Map.of("XDG_DATA_HOME", data.toString())))
                .isEqualTo(data.resolve("underway"));
        assertThat(UserFolders.defaultHome("Mac OS X", user, Map.of()))
                .isEqualTo(user.resolve("Library/Application Support/Underway"));
        assertThat(UserFolders.defaultHome("Windows 11", user, Map.of("APPDATA", data.toString())))
                .isEqualTo(data.resolve("Underway"));
    }

    @Test
    void onlyALeadingTildeIsTheUsersFolder() {
        assertThat(UserFolders.path("~/game")).isEqualTo(Path.of(System.getProperty("user.home"), "game"));
        assertThat(UserFolders.path("~game")).isEqualTo(Path.of("~game"));
    }
}
