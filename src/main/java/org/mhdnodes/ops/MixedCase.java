package org.mhdnodes.ops;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.mhdnodes.scheme.Scheme;

/**
 * A random mix of a scheme, a mesh, sides, terms and formulas in t. It poses two problems by formulas: a smooth flow of one
 * entropy, and a state in balance.
 */
final class MixedCase {
    private static final List<String> OPEN_SIDES = List.of("outflow", "inflow", "driven");
    private static final List<String> WALLS = List.of("reflecting", "line-tied", "driven-wall");

    /** Each with the potential of a field that has no current. Away from the axis, every mesh is about 1 by 1. */
    private static final List<List<String>> MESHES = List.of(
            List.of("cartesian; x_min=0; x_max=1; y_min=0; y_max=1", "cos(2*pi*y)*exp(-2*pi*x)/6"),
            List.of("cylindrical; x_min=0; x_max=1; y_min=0; y_max=1", "x/2"),
            List.of("cylindrical; x_min=1; x_max=2; y_min=0; y_max=1", "x/2"),
            List.of("polar; x_min=1; x_max=2; y_min=0; y_max=1", "cos(2*pi*y)/x^(2*pi)/6"),
            List.of("spherical; x_min=1; x_max=2; y_min=0; y_max=pi/2", "sin(y)/x^2/2"));

    /** The ways in which a term may vary, from 0 to about 1. */
    private static final List<String> SHAPES =
            List.of("1", "rho^2/2", "(1+sin(a+b))/2", "(a>3)", "pulse", "(t>0.04)", "sin(40*t)^2");

    static final double END_TIME = 0.15;

    final Scheme scheme;
    final int nx;
    final int ny;

    /** The values of the problem formula. */
    final String flow;

    final String balance;

    /** Whether the balance holds its equilibrium exactly. What a term in t adds later is not taken away. */
    final boolean held;

    /** Whether a term or a wall may take heat from a cell. */
    final boolean cools;

    private final SplittableRandom random;

    MixedCase(long seed) {
        random = new SplittableRandom(seed);
        scheme = pick(List.of(Scheme.values()));
        boolean plane = oneIn(3) == 0 || oneIn(2) == 0;
        nx = plane ? 16 : 40;
        ny = plane ? 14 : 1;
        List<String> shape = oneIn(2) == 0 ? MESHES.get(0) : pick(MESHES);
        String mesh = shape.get(0);
        List<String> sides = new ArrayList<>(sides(mesh.startsWith("cartesian")));
        sides.addAll(sides(!mesh.startsWith("spherical")));
        Map<String, String> names = Map.of(
                "a",
                "2*pi*(x-x_min)",
                "b",
                plane ? "2*pi*y/y_max" : "1",
                "pulse",
                "exp(-((t-0.06)/" + pick(List.of(0.02, 0.002)) + ")^2)");
        boolean isothermal = oneIn(6) == 0;
        boolean magnetic = oneIn(4) > 0;
        String common = "geometry=" + mesh + sometimes(4, "; cell_width_x=3+sin(2*pi*x)")
                + sometimes(4, "; cell_width_y=3-sin(2*pi*y/y_max)")
                + "; end_time=" + END_TIME + "; warm=" + pick(List.of(1, 0.2))
                + (isothermal ? "; isothermal_sound_speed=sqrt(warm)" : "")
                + term("viscosity", 0.003, 0.3) + term("resistivity", 0.003, 0.3) + sometimes(3, "; tracer_dye=a+b>4")
                + sometimes(4, "; body_force_y=-" + pick(List.of(2, 100)) + "*rho*v");
        String conduction =
                isothermal ? "" : term("conductivity", 0.003, 0.3) + term("parallel_conductivity", 0.003, 0.3);
        String heating = isothermal ? "" : term("heating", 1, 5).replace("=", pick(List.of("=", "=-p*")));
        cools = isothermal || !conduction.isEmpty() || heating.contains("=-");

        // The flow and the field cross no side at the start, and vanish on an axis.
        String field = (plane ? "; az=0.03*sin(a/2)^2*sin(b/2)^2*(2+sin(a+b))" : "; b2=0.3*sin(a/2)^2")
                + sometimes(2, "; b3=0.3*sin(a)*sin(b)");
        flow = define(
                names,
                common + conduction + heating + term("gravity_x", -0.5, 1) + term("gravity_y", -0.5, 1)
                        + term("body_force_z", 0.5, 2)
                        + "; boundary=" + String.join("/", sides) + (magnetic ? field : "")
                        + "; rho=1+0.2*cos(a)*cos(b); p=warm*rho^gamma; u=0.2*sin(a)*(1+cos(b))"
                        + sometimes(2, "+0.3*pulse*(x>=x_max)")
                        + "; v=0.2*sin(a/2)^2*sin(b)" + sometimes(2, "+0.3*pulse*(x>=x_max)"));

        // A mirror bends a field that crosses it, and an open side bears no weight unless it holds the equilibrium.
        boolean weighs = !sides.get(0).equals("periodic") && !mesh.contains("cylindrical; x_min=0") && oneIn(3) > 0;
        boolean crossed = magnetic && plane && !sides.get(0).equals("periodic");
        boolean holds = oneIn(4) == 0 || sides.contains("outflow") || sides.contains("inflow");
        balance = define(
                names,
                common + conduction + "; boundary="
                        + String.join("/", sides).replace("reflecting", crossed ? "line-tied" : "reflecting")
                        + (weighs ? "; gravity_x=-2*warm; rho=exp(2*(x_min-x))" : "; rho=1") + "; p=warm*rho"
                        + (crossed ? "; az=" + shape.get(1) : "")
                        + (holds ? "; hold_equilibrium=start" : ""));
        held = holds && !Pattern.compile("\\bt\\b").matcher(balance).find();
    }

    boolean isCartesian() {
        return flow.startsWith("geometry=cartesian");
    }

    /** Adds those of the names that the values use. */
    private static String define(Map<String, String> names, String values) {
        return new TreeMap<>(names)
                .entrySet().stream()
                        .filter(name -> Pattern.compile("\\b" + name.getKey() + "\\b")
                                .matcher(values)
                                .find())
                        .map(name -> "; " + name)
                        .reduce(values, String::concat);
    }

    private List<String> sides(boolean mayWrap) {
        return mayWrap && oneIn(3) == 0 ? List.of("periodic", "periodic") : List.of(side(), side());
    }

    private String side() {
        return pick(oneIn(3) == 0 ? OPEN_SIDES : WALLS);
    }

    private String term(String name, double mild, double strong) {
        return sometimes(4, "; " + name + "=" + pick(List.of(mild, strong)) + "*" + pick(SHAPES));
    }

    private String sometimes(int oneIn, String text) {
        return oneIn(oneIn) == 0 ? text : "";
    }

    private int oneIn(int count) {
        return random.nextInt(count);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
