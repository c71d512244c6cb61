package dev.underway.repositories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.settings.Mirror;
import org.apache.maven.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinatesTest {
    @ParameterizedTest
    @ValueSource(strings = {"mvn:a.b/c", "mvn:a.b/c/1.0", "mvn:a/c/[1,2)", "mvn:a/c/1/zip", "mvn:a/c/1.0+7/jar/lite"})
    void aSourceIsSpelledAsItWasRead(String source) {
        assertThat(Coordinates.spell(Coordinates.parse(source))).isEqualTo(source);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mvn:",
                "mvn:a",
                "mvn:a//1",
                "mvn:a/../1",
                "mvn:a/b/..",
                "mvn:a/b/1/jar/c/d",
                "mvn:a/b c/1",
                "mvn:a:b:jar:1"
            })
    void anythingElseIsRefusedWithTheSpelling(String source) {
        assertThatThrownBy(() -> Coordinates.parse(source)).hasMessageContaining("Write mvn:GROUP/ARTIFACT/VERSION");
    }

    @Test
    void previewsAreToldFromReleases() {
        assertThat(List.of(
                        "1.0-SNAPSHOT", "2.0.0-rc.1", "1.0.0-beta", "1.0-M2", "1.0.0.Alpha3", "1.0-20260101.120000-3"))
                .allMatch(Coordinates::isPreview);
        assertThat(List.of("1.0.0", "5.5.7.Final", "33.0-jre", "1.0+build.5")).noneMatch(Coordinates::isPreview);
    }

    /** No connection is made: the list is only worked out. */
    @Test
    void thereIsNoDefaultRepositoryAndPlainHttpIsForThisMachineOnly() {
        UserSettings user = new UserSettings(Path.of("settings.xml"), new Settings());
        assertThat(user.repositories()).isEmpty();
        Mirror mirror = new Mirror();
        mirror.setId("near");
        mirror.setMirrorOf("*");
        mirror.setUrl("http://mods.invalid/");
        user.settings().addMirror(mirror);
        assertThatThrownBy(user::repositories).hasMessageContaining("near").hasMessageContaining("https:");
    }
}
