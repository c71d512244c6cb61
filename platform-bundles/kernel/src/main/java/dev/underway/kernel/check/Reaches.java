package dev.underway.kernel.check;

import dev.underway.api.mods.Reach;
import dev.underway.kernel.check.Use.How;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Lists what a mod's classes reach for outside the game. */
final class Reaches {
    /** Matched against the start of {@code package/Class.member(descriptor)}. */
    private static final Map<Reach.Kind, Pattern> SIGNS = new EnumMap<>(Map.of(
            Reach.Kind.FILES,
            any(
                    "java/io/(File|File(In|Out)putStream|FileReader|FileWriter|RandomAccessFile)\\.(?!(path)?[sS]eparator)",
                    "java/nio/file/(Files|FileSystems?|FileStore|WatchService|spi/\\w+)\\.",
                    "java/nio/file/Path\\.(toRealPath|register)\\(",
                    "java/nio/channels/(Asynchronous)?FileChannel\\.",
                    "java/util/(zip/ZipFile|jar/JarFile|logging/FileHandler)\\.<init>",
                    "java/(io/Print(Stream|Writer)|util/Formatter)\\.<init>\\(Ljava/lang/String;",
                    "java/util/Scanner\\.<init>\\(Ljava/nio/file/Path;",
                    "java/util/prefs/Preferences\\.",
                    "javax?/[^(]*\\([^)]*Ljava/io/File;",
                    "org/osgi/framework/Bundle(Context)?\\.getDataFile\\("),
            Reach.Kind.NETWORK,
            any(
                    "java/net/((Server|Datagram|Multicast)?Socket|(Http)?URLConnection|NetworkInterface)\\.",
                    "java/net/Inet[46]?Address\\.(get(All)?ByName|getLocalHost|isReachable)\\(",
                    "java/net/URL\\.(openStream|openConnection|getContent)\\(",
                    "java/net/http/(HttpClient|WebSocket)[.$]",
                    "java/nio/channels/(Asynchronous)?((Server)?Socket|Datagram)Channel\\.",
                    "javax/net/(ssl/)?(\\w*Socket(Factory)?|HttpsURLConnection)\\.",
                    "java/rmi/(Naming|registry/\\w+|server/UnicastRemoteObject)\\.",
                    "javax/naming/(\\w+/)?Initial\\w*Context\\.",
                    "java/sql/DriverManager\\.getConnection\\(",
                    "com/sun/net/httpserver/Https?Server\\."),
            Reach.Kind.PROCESSES,
            any(
                    "java/lang/Process(Builder|Handle)?\\.",
                    "java/lang/Runtime\\.exec\\(",
                    "java/awt/Desktop\\.(browse|open|edit|mail|print)\\("),
            Reach.Kind.REFLECTION,
            any(
                    "java/lang/Class\\.(forName|newInstance|get(Declared)?(Method|Field|Constructor)s?)\\(",
                    "java/lang/reflect/\\w+\\.(invoke\\w*|(try)?[sS]etAccessible|newProxyInstance)\\(",
                    "java/lang/reflect/Constructor\\.newInstance\\(",
                    "java/lang/reflect/Field\\.[gs]et\\w*\\(Ljava/lang/Object;",
                    "java/lang/invoke/MethodHandles(\\.privateLookupIn|\\$Lookup\\.(find|unreflect|define|bind))",
                    "java/(lang/|net/URL|security/Secure)ClassLoader\\.(<init>|newInstance|loadClass|defineClass)\\(",
                    "(sun|jdk/internal)/misc/Unsafe\\.",
                    "org/osgi/framework/Bundle\\.loadClass\\("),
            Reach.Kind.NATIVE_CODE,
            any(
                    "java/lang/(System|Runtime)\\.load(Library)?\\(",
                    "(java/lang|jdk/incubator)/foreign/(C?Linker|SymbolLookup)\\.",
                    "com/sun/jna/Native(Library)?\\."),
            Reach.Kind.EXIT,
            any("java/lang/(System\\.exit|Runtime\\.(exit|halt))\\(")));

    private Reaches() {}

    /** By kind, then by class. A class that does one thing in several places is listed once, at the first. */
    static List<Reach> of(Code code) {
        Map<String, Optional<Reach.Kind>> kinds = new HashMap<>();
        Set<List<String>> listed = new HashSet<>();
        return code.uses().stream()
                .filter(use -> use.ofMember() || use.how() == How.DECLARE_NATIVE)
                .flatMap(use ->
                        kindOf(use, kinds).map(kind -> new Reach(kind, use.user(), use.phrase(), use.place())).stream())
                .filter(reach -> listed.add(List.of(reach.className(), reach.use())))
                .sorted(Comparator.comparing(Reach::kind).thenComparing(Reach::className))
                .toList();
    }

    private static Optional<Reach.Kind> kindOf(Use use, Map<String, Optional<Reach.Kind>> known) {
        if (use.how() == How.DECLARE_NATIVE) {
            return Optional.of(Reach.Kind.NATIVE_CODE);
        }
        // From the last kind to the first, since starting a process in a folder is more than a use of files.
        return known.computeIfAbsent(
                use.owner() + "." + use.member().name() + use.member().descriptor(),
                symbol -> SIGNS.entrySet().stream()
                        .filter(sign -> sign.getValue().matcher(symbol).lookingAt())
                        .map(Map.Entry::getKey)
                        .max(Comparator.naturalOrder()));
    }

    private static Pattern any(String... signs) {
        return Pattern.compile(String.join("|", signs));
    }
}
