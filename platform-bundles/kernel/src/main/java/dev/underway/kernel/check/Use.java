package dev.underway.kernel.check;

import dev.underway.kernel.log.Faults;

/**
 * One place where a mod's class names another class, or a member of one.
 *
 * @param onInterface whether a call was compiled against an interface
 * @param line 0 if it is not known
 * @param guarded whether the code around it catches linkage errors
 */
record Use(How how, String owner, Member member, boolean onInterface, Site site, int line, boolean guarded) {

    /** What the instruction or the declaration does with it. */
    enum How {
        /** In the type of a field or method that the mod declares. */
        MENTION("uses"),
        /** A cast, a catch, an array or a class literal. */
        NAME("uses"),
        CREATE("creates"),
        EXTEND("extends"),
        IMPLEMENT("implements"),
        /** The member is the method that the lambda implements. Its descriptor is empty if it has bridges. */
        LAMBDA("has a lambda for"),
        READ("reads"),
        WRITE("sets"),
        READ_STATIC("reads"),
        WRITE_STATIC("sets"),
        CALL("calls"),
        CALL_STATIC("calls"),
        /** A constructor, or {@code super.method()}. */
        CALL_EXACT("calls"),
        DECLARE_NATIVE("declares the native method");

        private final String verb;

        How(String verb) {
            this.verb = verb;
        }

        boolean isStatic() {
            return this == READ_STATIC || this == WRITE_STATIC || this == CALL_STATIC;
        }
    }

    /**
     * The method that it is in.
     *
     * @param file the source file's name, or empty
     * @param jar the embedded jar, or empty
     */
    record Site(String type, Member method, String file, String jar) {}

    /** Whether it reads, sets or calls its member. */
    boolean ofMember() {
        return !member.name().isEmpty() && how != How.LAMBDA && how != How.DECLARE_NATIVE;
    }

    Use at(int otherLine) {
        return new Use(how, owner, member, onInterface, site, otherLine, guarded);
    }

    Use on(String otherOwner) {
        return new Use(how, otherOwner, member, onInterface, site, line, guarded);
    }

    /** {@code calls java.io.File.delete()} */
    String phrase() {
        boolean whole = member.name().isEmpty() || how == How.LAMBDA;
        return Faults.printable(how.verb + " " + (whole ? Shape.dotted(owner) : member.in(owner)));
    }

    /** {@code Reef.java:12}, or the class file's name where the compiler left the source's out. */
    String place() {
        String file = site.file().isEmpty() ? site.type() + ".class" : site.file() + (line > 0 ? ":" + line : "");
        return Faults.printable(site.jar().isEmpty() ? file : file + " in " + site.jar());
    }

    String user() {
        return Faults.printable(Shape.dotted(site.type()));
    }
}
