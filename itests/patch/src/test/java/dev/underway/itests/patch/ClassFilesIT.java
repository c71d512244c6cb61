package dev.underway.itests.patch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.agent.Agent;
import dev.underway.api.mods.Change;
import dev.underway.patches.weave.ClassWeaver;
import dev.underway.patches.weave.SharedBridge;
import java.io.File;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.ClassNode;

/** Class files of every age, in loaders that can see nothing but the JDK. */
class ClassFilesIT extends InArena {
    private static final class Island extends ClassLoader {
        private final Map<String, byte[]> classes;

        Island(Map<String, byte[]> classes) {
            super(getPlatformClassLoader());
            this.classes = classes;
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] bytes = classes.get(name);
            if (bytes == null) {
                throw new ClassNotFoundException(name);
            }
            return defineClass(name, bytes, 0, bytes.length);
        }
    }

    @Test
    void everyVersionThatThisJavaRunsIsPatchedAndUnpatched() throws Exception {
        List<IntUnaryOperator> relics = new ArrayList<>();
        StringBuilder patches = new StringBuilder();
        for (int version :
                new int[] {45, 46, 49, 50, 51, 52, 55, 44 + Runtime.version().feature()}) {
            relics.add(relic(version));
            patches.append("""
                @Before(typeName = "old.Relic$V", method = "applyAsInt") void b$V(Ref.OfInt value) { value.set(value.get() - 1); }
                @OnThrow(typeName = "old.Relic$V", method = "applyAsInt") boolean t$V(@Result Ref.OfInt result) { result.set(7); return false; }
                @After(typeName = "old.Relic$V", method = "applyAsInt") int a$V(@Result int result) { return -result; }
                """.replace("$V", Integer.toString(version)));
        }
        patch(patches.toString());
        assertThat(relics)
                .allSatisfy(relic -> assertThat(List.of(relic.applyAsInt(3), relic.applyAsInt(1)))
                        .containsExactly(-18, -7));
        rig.done(Change.remove("lab"));
        assertThat(relics).allSatisfy(relic -> assertThat(relic.applyAsInt(3)).isEqualTo(12));
        assertThat(underway.mods().leaks()).isEmpty();
    }

    @Test
    void aLibraryWithEveryMethodWovenStillVerifiesAndWorks() throws Exception {
        SharedBridge.open(Agent.instrumentation());
        Map<String, byte[]> classes = new TreeMap<>();
        try (JarFile jar = new JarFile(new File(org.apache.commons.lang3.StringUtils.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI()))) {
            for (JarEntry entry : jar.stream()
                    .filter(each -> each.getName().matches("org/.*\\.class"))
                    .toList()) {
                byte[] bytes = jar.getInputStream(entry).readAllBytes();
                ClassNode type = new ClassNode();
                new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE);
                Map<String, String> all = type.methods.stream()
                        .filter(method -> !method.name.equals("<clinit>"))
                        .collect(Collectors.toMap(method -> method.name + method.desc, method -> "none"));
                classes.put(type.name.replace('/', '.'), ClassWeaver.weave(bytes, all, method -> {}));
            }
        }
        Island island = new Island(classes);
        for (String name : classes.keySet()) {
            Class.forName(name, true, island);
        }
        assertThat(classes).hasSizeGreaterThan(300);
        assertThat(island.loadClass("org.apache.commons.lang3.StringUtils")
                        .getMethod("abbreviate", String.class, int.class)
                        .invoke(null, "submarine", 6))
                .isEqualTo("sub...");
    }

    private static IntUnaryOperator relic(int version) throws Exception {
        String original = "com/example/backstage/Relic";
        ClassNode type = new ClassNode();
        try (InputStream bytes = ClassFilesIT.class.getResourceAsStream("/" + original + ".class")) {
            new ClassReader(bytes)
                    .accept(
                            new ClassRemapper(type, new SimpleRemapper(Opcodes.ASM9, original, "old/Relic" + version)),
                            version < 50 ? ClassReader.SKIP_FRAMES : 0);
        }
        type.version = version == 45 ? Opcodes.V1_1 : version;
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        String name = "old.Relic" + version;
        return (IntUnaryOperator) new Island(Map.of(name, writer.toByteArray()))
                .loadClass(name)
                .getConstructor()
                .newInstance();
    }
}
