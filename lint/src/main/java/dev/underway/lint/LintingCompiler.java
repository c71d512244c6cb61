package dev.underway.lint;

import com.google.errorprone.BaseErrorProneJavaCompiler;
import com.google.errorprone.scanner.BuiltInCheckerSuppliers;
import com.google.errorprone.scanner.ScannerSupplier;
import com.uber.nullaway.NullAway;
import javax.inject.Named;
import javax.tools.JavaCompiler;
import org.codehaus.plexus.compiler.javac.InProcessCompiler;
import org.codehaus.plexus.compiler.javac.JavacCompiler;
import org.codehaus.plexus.compiler.javac.JavaxToolsCompiler;

/**
 * Javac with Error Prone and NullAway, for Maven's compiler plugin. On javac's processor path, their usual place,
 * they would be loaded and warmed up anew for each module, which takes several times as long as the checks do.
 */
@Named("lint")
public final class LintingCompiler extends JavacCompiler {
    private static final ScannerSupplier CHECKS =
            BuiltInCheckerSuppliers.defaultChecks().plus(ScannerSupplier.fromBugCheckerClasses(NullAway.class));

    @Override
    protected InProcessCompiler inProcessCompiler() {
        return new JavaxToolsCompiler() {
            @Override
            protected JavaCompiler newJavaCompiler() {
                return new BaseErrorProneJavaCompiler(CHECKS);
            }
        };
    }
}
