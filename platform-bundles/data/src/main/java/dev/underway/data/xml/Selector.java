package dev.underway.data.xml;

import dev.underway.data.track.Mistake;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.xpath.XPathExpression;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathFactoryConfigurationException;

/**
 * A patch's XPath, and what its text shows about the defs that it can match.
 *
 * @param local whether its matches in one def do not depend on any other
 * @param type the element name of the defs, if it says
 * @param key the {@code id} or {@code defName} of the def, if it says
 */
public record Selector(
        String text, XPathExpression expression, boolean local, Optional<String> type, Optional<String> key) {
    private static final int LONGEST = 1_000;
    private static final Pattern START = Pattern.compile(
            "/Defs/(\\*|[\\w.-]+)(?=[\\[/]|$)(?:\\[\\s*(?:@id|defName)\\s*=\\s*(['\"])([^'\"]*)\\2\\s*])?");
    private static final Pattern FIRST_STEP = Pattern.compile("(?:/Defs/|//)[^/\\[]*+((?:\\[[^\\[\\]]*+])*+)(?:/.*)?");
    private static final Pattern COMPARISONS = Pattern.compile("(?:\\[[^\\]]*[=<>][^\\]]*])*+");

    /** Compiles the {@code xpath} of a patch. */
    static Selector of(Node patch) {
        String typed = patch.attribute("xpath")
                .filter(text -> !text.isEmpty())
                .orElseThrow(() -> patch.mistake("<" + patch.name()
                        + "> has no xpath. Add one, such as xpath=\"/Defs/*[@id='reef:eel']/speed\"."));
        String text = (typed.startsWith("Defs") ? "/" + typed : typed).replaceAll("[\u2018\u2019]", "'");
        if (text.length() > LONGEST) {
            throw patch.mistake("The xpath is longer than " + LONGEST + " characters. Split the patch.");
        }
        String bare = text.replaceAll("'[^']*'|\"[^\"]*\"", "''");
        if (searchesAllInCondition(bare)) {
            throw patch.mistake(
                    "The xpath searches all defs from inside a condition, which could take for ever. Begin the inner path with a name or a dot.");
        }
        Matcher first = FIRST_STEP.matcher(bare);
        boolean local = first.matches()
                && COMPARISONS.matcher(first.group(1)).matches()
                && !first.group(1).matches(".*(position|last)\\s*\\(.*")
                && !bare.matches(".*(\\.\\.|::|\\|).*")
                && !bare.matches("//(Defs|\\*|node).*");
        Matcher start = START.matcher(text);
        boolean known = local && start.lookingAt();
        return new Selector(
                text,
                compile(patch, text),
                local,
                known ? Optional.of(start.group(1)).filter(name -> !name.equals("*")) : Optional.empty(),
                known ? Optional.ofNullable(start.group(3)) : Optional.empty());
    }

    private static boolean searchesAllInCondition(String bare) {
        return Pattern.compile("(?:[\\[(=<>,|+]|\\b(?:and|or|div|mod)\\s|\\s[*-]\\s)\\s*/")
                .matcher(bare)
                .results()
                .anyMatch(root -> bare.substring(0, root.end())
                                .chars()
                                .map(letter -> letter == '[' ? 1 : letter == ']' ? -1 : 0)
                                .sum()
                        > 0);
    }

    private static XPathExpression compile(Node patch, String text) {
        try {
            XPathFactory factory = XPathFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            return factory.newXPath().compile(text);
        } catch (XPathExpressionException | XPathFactoryConfigurationException | RuntimeException malformed) {
            throw patch.mistake(Mistake.quote(text) + " is not an XPath. "
                    + String.valueOf(malformed.getMessage()).replaceFirst(".*Exception: ", ""));
        }
    }
}
