package dev.underway.repositories;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;

/** The spelling {@code mvn:GROUP/ARTIFACT[/VERSION[/TYPE[/CLASSIFIER]]]}, as OSGi containers have it. */
final class Coordinates {
    /** The version of coordinates that name none. */
    static final String ANY = "[0,)";

    private static final Pattern PART = Pattern.compile("\\w[\\w+-]*(\\.[\\w+-]+)*");
    private static final Pattern RANGE = Pattern.compile("[\\[(][\\w.,+()\\[\\]-]+[])]");

    private Coordinates() {}

    /** Also takes Maven's own {@code GROUP:ARTIFACT:VERSION}. */
    static Artifact parse(String source) {
        String rest = source.strip().replaceFirst("(?i)^mvn:", "").replaceFirst("/$", "");
        List<String> parts =
                new ArrayList<>(List.of(rest.split(rest.contains("/") ? "/" : ":", rest.contains("/") ? -1 : 3)));
        if (parts.size() == 2) {
            parts.add(ANY);
        } else if (parts.size() > 2 && parts.get(2).matches("(?i)latest|release")) {
            parts.set(2, ANY);
        }
        boolean valid = parts.size() >= 3 && parts.size() <= 5;
        for (int index = 0; index < parts.size(); index++) {
            valid &= PART.matcher(parts.get(index)).matches()
                    || (index == 2 && RANGE.matcher(parts.get(2)).matches());
        }
        if (!valid) {
            throw new IllegalArgumentException("'" + source + "' does not name a mod in a repository.\n"
                    + "  Write mvn:GROUP/ARTIFACT/VERSION, or leave the version out for the newest.");
        }
        return new DefaultArtifact(
                parts.get(0),
                parts.get(1),
                parts.size() > 4 ? parts.get(4) : "",
                parts.size() > 3 ? parts.get(3) : "jar",
                parts.get(2));
    }

    static boolean isRange(Artifact artifact) {
        return RANGE.matcher(artifact.getVersion()).matches();
    }

    static String spell(Artifact artifact) {
        String classifier = artifact.getClassifier().isEmpty() ? "" : "/" + artifact.getClassifier();
        String type =
                artifact.getExtension().equals("jar") && classifier.isEmpty() ? "" : "/" + artifact.getExtension();
        String version = artifact.getVersion().equals(ANY) && type.isEmpty() ? "" : "/" + artifact.getVersion();
        return "mvn:" + artifact.getGroupId() + "/" + artifact.getArtifactId() + version + type + classifier;
    }

    /** A snapshot, an alpha, a beta, a milestone or a release candidate. */
    static boolean isPreview(String version) {
        return version.matches(
                "(?i).*[\\d.-](snapshot|alpha|beta|milestone|rc|cr|pre|preview|dev|[abm](?=\\d))([\\d.+-].*)?|.*-\\d{8}\\.\\d{6}-\\d+");
    }
}
