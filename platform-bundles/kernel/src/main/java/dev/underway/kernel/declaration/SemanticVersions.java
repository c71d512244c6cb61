package dev.underway.kernel.declaration;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Version;
import org.semver4j.Semver;

/** A version from {@code mod.json} is Semantic Versioning 2.0. A bundle's is OSGi's, whose qualifier is no pre-release. */
public final class SemanticVersions {
    private static final Pattern OSGI = Pattern.compile("(\\d+\\.\\d+\\.\\d+)\\.[\\w-]+");

    private SemanticVersions() {}

    public static int compare(String one, String other) {
        int order = of(one).compareTo(of(other));
        return order != 0 ? order : one.compareTo(other);
    }

    public static String forOsgi(String version) {
        Semver parsed = of(version);
        String qualifier = version.replaceFirst("^[\\d.]+[-+]?", "").replaceAll("[^\\w-]", "-");
        return new Version(parsed.getMajor(), parsed.getMinor(), parsed.getPatch(), qualifier).toString();
    }

    static boolean valid(String version) {
        return version.matches("\\d{1,9}\\.\\d{1,9}\\.\\d{1,9}([-+][\\w.+-]{1,100})?") && Semver.isValid(version);
    }

    static Semver of(String version) {
        Matcher osgi = OSGI.matcher(version);
        return new Semver(osgi.matches() ? osgi.group(1) : version);
    }
}
