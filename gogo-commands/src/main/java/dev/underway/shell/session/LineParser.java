package dev.underway.shell.session;

import dev.underway.shell.script.Script;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.impl.DefaultParser;

/**
 * Tells the line editor where words are, and when a line goes on. Gogo's own parser for JLine throws on an escaped
 * space, and does not escape what it completes.
 */
final class LineParser extends DefaultParser {
    private static final String BEFORE_COMMAND = "|;({\n";
    private static final String SYNTAX = BEFORE_COMMAND + ")}[]<>&$*?";

    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
        if (context == ParseContext.COMPLETE) {
            int start = startOfCommand(line, cursor);
            return super.parse(line.substring(start), cursor - start, context);
        }
        if (Script.isOpen(line)) {
            throw new EOFError(-1, -1, "The line goes on.");
        }
        return super.parse(line, cursor, context);
    }

    /** JLine escapes each delimiter in what it completes. */
    @Override
    public boolean isDelimiterChar(CharSequence buffer, int position) {
        return SYNTAX.indexOf(buffer.charAt(position)) >= 0 || super.isDelimiterChar(buffer, position);
    }

    private int startOfCommand(String line, int cursor) {
        int start = 0;
        char quote = 0;
        for (int i = 0; i < cursor; i++) {
            char c = line.charAt(i);
            if (quote != 0) {
                quote = c == quote ? 0 : quote;
            } else if (isQuoteChar(line, i)) {
                quote = c;
            } else if (BEFORE_COMMAND.indexOf(c) >= 0 && !isEscaped(line, i)) {
                start = i + 1;
            }
        }
        return start;
    }
}
