package org.mhdnodes.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.problems.Assignments;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code mhd} program. It exits with 0, with 1 after a refusal, or with 2 for a malformed command. */
@Command(
        name = "mhd",
        description = {
            "Solves two-dimensional magnetohydrodynamics. Tables are CSV files with a header.",
            "A first run: mhd run orszag-tang --out results"
        },
        mixinStandardHelpOptions = true,
        version = "MHD Nodes 1.2.0",
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpAutoWidth = true)
public final class Main {
    static final int REFUSED = 1;
    private static final int MALFORMED = 2;

    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            InitCommand.class,
            ReadCommand.class,
            SolveCommand.class,
            NormsCommand.class,
            SliceCommand.class,
            DeriveCommand.class,
            MeasureCommand.class,
            GrowthCommand.class,
            SpectrumCommand.class,
            ConvergenceCommand.class,
            PlotCommand.class,
            VtkCommand.class,
            SweepCommand.class,
            InstallCommand.class,
            BenchCommand.class,
            StressCommand.class,
            CommandLine.HelpCommand.class);

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
        System.exit(CtrlC.guard(() -> execute(out, new PrintWriter(System.err, true, errorCharset()), args)));
    }

    /** Since Java 18 the default is UTF-8, which a console on Windows is not. */
    private static Charset errorCharset() {
        String name = System.getProperty("stderr.encoding", System.getProperty("sun.stderr.encoding"));
        boolean known = name != null && Charset.isSupported(name);
        return known && !Charset.forName(name).equals(StandardCharsets.US_ASCII)
                ? Charset.forName(name)
                : Charset.defaultCharset();
    }

    /** Runs one command with the given standard output and error, and returns its exit code. */
    static int execute(PrintWriter out, PrintWriter err, String... args) {
        try {
            return withCommands(args)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .registerConverter(Path.class, text -> TableFiles.path(text, Path::of))
                    .registerConverter(Double.class, Main::number)
                    .registerConverter(double.class, Main::number)
                    .registerConverter(Integer.class, Main::whole)
                    .registerConverter(int.class, Main::whole)
                    .setParameterExceptionHandler((fault, ignored) -> explainUsage(fault, err))
                    .setExecutionExceptionHandler((fault, command, parsed) -> explain(fault, err))
                    .setExecutionStrategy(Main::checkFilesAndRun)
                    .execute(args);
        } catch (OutOfMemoryError error) {
            err.println("Java ran out of memory. Use a coarser mesh, or " + Heap.MORE_MEMORY + ".");
            return REFUSED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Reading the flags of all commands takes a third of a second, so the others are left out if one is named. */
    private static CommandLine withCommands(String... args) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(type -> args.length > 0
                        && type != CommandLine.HelpCommand.class
                        && type.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        CommandLine line = new CommandLine(new Main());
        (named.isEmpty() ? COMMANDS : named).forEach(type -> line.addSubcommand(new CommandLine(type)));
        return line;
    }

    private static int checkFilesAndRun(ParseResult parsed) {
        if (parsed.hasSubcommand() && !parsed.subcommand().isUsageHelpRequested()) {
            CommandSpec command = parsed.subcommand().commandSpec();
            try {
                CommandFiles.of(command);
            } catch (Refusal clash) {
                throw new ExecutionException(command.commandLine(), "Two files coincide.", clash);
            }
            try (ConsoleMonitor monitor = new ConsoleMonitor(command)) {
                IdleFlags.warnings(parsed.subcommand()).forEach(monitor::warn);
            }
        }
        return new RunLast().execute(parsed);
    }

    /** A number or a formula, as in the dialogs. Plain digits spare the start of the formula parser. */
    private static double number(String text) {
        try {
            return text.strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                    ? Double.parseDouble(text)
                    : Assignments.number("it", text);
        } catch (Refusal fault) {
            throw new TypeConversionException("give a number with a decimal point, as in 0.25, or a formula such as"
                    + " 5/3. " + fault.getMessage());
        }
    }

    private static int whole(String text) {
        double value = number(text);
        if (value != (int) value) {
            throw new TypeConversionException(
                    Words.quoted(text) + " is not a whole number up to " + Integer.MAX_VALUE + ".");
        }
        return (int) value;
    }

    private static int explainUsage(ParameterException fault, PrintWriter err) {
        err.println(fault.getCause() instanceof Refusal refusal ? refusal.getMessage() : fault.getMessage());
        UnmatchedArgumentException.printSuggestions(fault, err);
        err.println("See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return MALFORMED;
    }

    private static int explain(Exception fault, PrintWriter err) throws Exception {
        if (fault instanceof Refusal
                || fault instanceof CancellationException
                || fault instanceof UncheckedIOException) {
            err.println(fault.getMessage());
            return REFUSED;
        }
        throw fault;
    }
}
