package org.mhdnodes.install;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.mhdnodes.core.Refusal;

/**
 * The text of knime.ini, understood as Eclipse's launcher does: one argument on each line, without its trailing blanks,
 * and those for Java after -vmargs.
 *
 * @param text one character for each byte, so that every byte survives, whatever the file's encoding
 */
record KnimeIni(String text) {
    static final String VECTOR_MODULE = "jdk.incubator.vector";

    /** It loads whatever modules a Java has, so no Java fails to start for it. */
    static final String VECTOR_LINE = "--add-modules=ALL-SYSTEM";

    /** What releases before 1.2 wrote. A Java without that module does not start. */
    static final String EARLIER_LINE = "--add-modules=" + VECTOR_MODULE;

    private static final String JAVA_ARGUMENTS = "-vmargs";
    private static final long MAX_BYTES = 1 << 20;
    private static final Pattern LINE = Pattern.compile("[^\r\n]+");

    static KnimeIni read(Path file) throws IOException {
        if (Files.size(file) > MAX_BYTES) {
            throw new Refusal(file + " is larger than 1 MB, so it is not KNIME's list of settings.");
        }
        String text = Files.readString(file, ISO_8859_1);
        if (text.indexOf('\0') >= 0) {
            throw new Refusal(file + " is saved as UTF-16 (\"Unicode\") or is not text, and KNIME cannot read it."
                    + " Save it as UTF-8 without a byte-order mark, and install again.");
        }
        if (text.contains("\r") && !text.contains("\n")) {
            throw new Refusal(file + " ends its lines with CR alone, and KNIME cannot read it."
                    + " Save it with LF or CRLF line ends, and install again.");
        }
        return new KnimeIni(text);
    }

    byte[] bytes() {
        return text.getBytes(ISO_8859_1);
    }

    /** Whether Java is asked for the vector module, alone or in a list. */
    boolean asksForVectors() {
        return addsModule(VECTOR_MODULE);
    }

    /** Whether Java is asked for every module that it has, as the update site arranges. */
    boolean asksForAllModules() {
        return addsModule("ALL-SYSTEM");
    }

    private boolean addsModule(String module) {
        List<String> arguments = arguments();
        for (int index = javaArgumentsAt() + 1; index < arguments.size(); index++) {
            String argument = arguments.get(index - 1).equals("--add-modules")
                    ? "--add-modules=" + arguments.get(index)
                    : arguments.get(index);
            if (argument.startsWith("--add-modules=")
                    && List.of(argument.split("[=,]")).contains(module)) {
                return true;
            }
        }
        return false;
    }

    boolean hasEarlierLine() {
        return arguments().contains(EARLIER_LINE);
    }

    KnimeIni withVectorLine() {
        return (hasJavaArguments() ? this : append(JAVA_ARGUMENTS)).append(VECTOR_LINE);
    }

    /** Takes back what {@link #withVectorLine} added to the original, and keeps every later edit. */
    KnimeIni withoutVectorLine(KnimeIni original) {
        KnimeIni shorter = removeLast(hasEarlierLine() && !original.hasEarlierLine() ? EARLIER_LINE : VECTOR_LINE);
        boolean unused = shorter.javaArgumentsAt() == shorter.arguments().size() - 1;
        return unused && !original.hasJavaArguments() ? shorter.removeLast(JAVA_ARGUMENTS) : shorter;
    }

    private List<String> arguments() {
        return LINE.matcher(text)
                .results()
                .map(KnimeIni::argument)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
    }

    private static String argument(MatchResult line) {
        return line.group().stripTrailing();
    }

    private boolean hasJavaArguments() {
        return javaArgumentsAt() < arguments().size();
    }

    /** The position of -vmargs among the arguments, or their number if it is absent. */
    private int javaArgumentsAt() {
        return (int) arguments().stream()
                .takeWhile(argument -> !argument.equalsIgnoreCase(JAVA_ARGUMENTS))
                .count();
    }

    private KnimeIni append(String line) {
        String end = text.startsWith("\r\n", text.lastIndexOf('\n') - 1) ? "\r\n" : "\n";
        return new KnimeIni(text.isEmpty() || text.endsWith("\n") ? text + line + end : text + end + line);
    }

    private KnimeIni removeLast(String argument) {
        return LINE.matcher(text)
                .results()
                .filter(line -> argument(line).equals(argument))
                .reduce((earlier, later) -> later)
                .map(this::remove)
                .orElse(this);
    }

    private KnimeIni remove(MatchResult line) {
        String before = text.substring(0, line.start());
        String after = text.substring(line.end());
        return new KnimeIni(
                after.isEmpty() ? before.replaceFirst("\r?\n\\z", "") : before + after.replaceFirst("^\r?\n", ""));
    }
}
