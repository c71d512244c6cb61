package dev.underway.data.def;

import dev.underway.api.Id;
import dev.underway.data.track.Findings;
import dev.underway.data.track.Mistake;
import dev.underway.data.track.Place;
import dev.underway.data.track.SourceFile;
import dev.underway.data.xml.Edit;
import dev.underway.data.xml.Node;
import dev.underway.data.xml.XmlReader;
import dev.underway.kernel.spi.Derivation.Member;
import dev.underway.shared.text.Nearest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One mod's defs and patches, by file. */
record DefFiles(Map<String, SourceFile<Map<Id, Node>>> defs, Map<String, SourceFile<List<Edit>>> patches) {
    private static final List<String> XML = List.of(".xml");

    static Optional<DefFiles> read(Member mod, Optional<DefFiles> before, Findings findings) {
        DefFiles files = new DefFiles(
                SourceFile.readAll(
                        mod,
                        "defs",
                        XML,
                        before.map(DefFiles::defs).orElse(Map.of()),
                        (place, bytes) -> defs(place, bytes, findings),
                        findings),
                SourceFile.readAll(
                        mod,
                        "patches",
                        XML,
                        before.map(DefFiles::patches).orElse(Map.of()),
                        (place, bytes) -> XmlReader.read(place, bytes, "Patches", findings).stream()
                                .map(Edit::of)
                                .toList(),
                        findings));
        return files.defs.isEmpty() && files.patches.isEmpty() ? Optional.empty() : Optional.of(files);
    }

    static Mistake twice(Node def, Node first) {
        return def.mistake("There is a def " + first.attribute("id").orElseThrow() + " at " + first.place()
                + " already. Rename one of the two.");
    }

    private static Map<Id, Node> defs(Place file, byte[] bytes, Findings findings) {
        Map<Id, Node> defs = new LinkedHashMap<>();
        for (Node def : XmlReader.read(file, bytes, "Defs", findings)) {
            try {
                Node name = def.child("defName")
                        .orElseThrow(() -> def.mistake("<" + def.name() + "> has no <defName>. "
                                + Nearest.to(
                                                "defName",
                                                def.children().stream()
                                                        .map(Node::name)
                                                        .toList())
                                        .map(typed -> "Is <" + typed + "> meant to be it? ")
                                        .orElse("")
                                + "Each def needs a name."));
                Id id = name.id(name.text());
                if (!id.mod().equals(file.mod())) {
                    throw name.mistake(id + " is an id of another mod. Leave out '" + id.mod()
                            + ":', or change that def with a patch.");
                }
                Node first = defs.putIfAbsent(id, def.with("id", id.toString()));
                if (first != null) {
                    throw twice(def, first);
                }
            } catch (Mistake mistake) {
                findings.error(mistake);
            }
        }
        return defs;
    }
}
