package org.mhdnodes.cli;

import java.io.PrintWriter;
import java.util.List;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.InitialCondition;
import org.mhdnodes.problems.Parameter;
import org.mhdnodes.problems.Problem;
import org.mhdnodes.problems.Problems;
import org.mhdnodes.state.Grid;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "init",
        description = "Writes a problem's initial state, or its exact solution at a later time.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  mhd init --list",
            "  mhd init blast --list",
            "  mhd init blast --nx 100 --set b1=10 --out start.csv",
            "  mhd init sod --time 0.2 --out exact.csv",
            "  mhd init riemann --set left_p=10 --set direction=y --out tube.csv",
            "  mhd init formula --set \"p=if(hypot(x-0.5, y-0.5) < r, 10, 0.1)\" --set r=0.1"
        })
final class InitCommand extends TableCommand {
    @Mixin
    private InitOptions problem = new InitOptions();

    @Option(names = "--list", description = "Lists the problems, or the parameters of the one that is named.")
    private boolean list;

    @Override
    void run(Monitor monitor) {
        if (!list) {
            InitialCondition.Settings settings = problem.settings();
            write(out, InitialCondition.check(settings), rows -> InitialCondition.run(settings, rows, monitor));
        } else if (problem.namesProblem()) {
            listParameters(problem.settings(), command.commandLine().getOut());
        } else {
            listProblems(command.commandLine().getOut());
        }
    }

    private static void listProblems(PrintWriter text) {
        for (String name : Problems.names()) {
            text.printf("%-21s%s%n", name, Problems.create(name).description());
        }
        text.println();
        text.println("'mhd init PROBLEM --list' shows what can be changed in each.");
    }

    private static void listParameters(InitialCondition.Settings settings, PrintWriter text) {
        Problem posed = settings.posed();
        Grid grid = settings.grid();
        text.println(posed.name() + ": " + posed.description() + ".");
        text.println(grid.describe() + ". " + (posed.hasExactSolution() ? "The" : "No") + " exact solution is known.");
        text.println();
        List<Parameter> parameters = posed.parameters();
        int width = parameters.stream()
                .mapToInt(each -> assignment(each).length())
                .max()
                .orElse(0);
        for (Parameter parameter : parameters) {
            text.printf("  %-" + width + "s  # %s%n", assignment(parameter), parameter.meaning());
        }
    }

    private static String assignment(Parameter parameter) {
        return parameter.name() + "=" + parameter.value();
    }
}
