package org.mhdnodes.numerics.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mhdnodes.numerics.kernel.AtOneCell;
import org.mhdnodes.numerics.kernel.Real;

/** The formulas that read neighbours, on seeded cells, against the same written with branches. Cell 0, 0 is the present one. */
class StencilsTest {
    private static final int SAMPLES = 100;
    private static final double FREQUENCY = 7;
    private static final double WIDTH = 0.25;
    private static final Map<String, Double> PARAMETERS = Map.of(
            Equations.GAMMA_NAME,
            2.0,
            Minmod.THETA,
            1.3,
            Cells.CROSSING_RATE,
            FREQUENCY,
            Cells.LEAST_WIDTH,
            WIDTH,
            Metric.WIDTH.key(Direction.X),
            WIDTH,
            Metric.WIDTH.key(Direction.Y),
            2 * WIDTH);

    private final Random random = new Random(5);
    private final Map<List<Object>, Double> stored = new HashMap<>();
    private final Recipe recipe = new Recipe(new Mp5(), true, new HyperbolicCleaning(), false);
    private final Cells cells = new Cells(
            new Traits(
                    recipe,
                    true,
                    true,
                    Set.of("w", "b3"),
                    List.of(Direction.values()),
                    Direction.X,
                    false,
                    List.of(),
                    Map.of(Metric.WIDTH.key(Direction.X), false, Metric.WIDTH.key(Direction.Y), false),
                    Map.of(),
                    List.of()),
            true);
    private final Line line = cells.along(Direction.X);

    @Test
    void cleaningSolvesForTheTwoWavesOfDednerAndDampsPsi() {
        IntStream.rangeClosed(-3, 4).forEach(i -> {
            set("rho", i, 0, 2 + i % 2); // Rough, so that no flux is corrected.
            set("p", i, 0, 9);
            set("b1", i, 0, random.nextDouble());
            set("psi", i, 0, random.nextDouble());
        });
        set(Cells.FLAT, 1, 0, 1);
        double speed = FREQUENCY * WIDTH;
        double b1 = (east("b1") + at("b1", 1, 0)) / 2 - (at("psi", 1, 0) - east("psi")) / (2 * speed);
        double psi = (east("psi") + at("psi", 1, 0)) / 2 - speed * (at("b1", 1, 0) - east("b1")) / 2;
        Rates rates = new Rates(cells);
        recipe.divergence().addTo(rates, Face.reconstruct(line));

        assertThat(values(
                        rates.flux(line, "b1"),
                        rates.flux(line, "psi"),
                        rates.flux(line, Rates.ENERGY),
                        rates.of("psi").minus(rates.inflow("psi"))))
                .containsExactly(
                        new double[] {psi, speed * speed * b1, psi * b1, -0.2 * FREQUENCY / 2 * at("psi", 0, 0)},
                        within(1e-13));
    }

    @Test
    void fluxIsRaisedToFifthOrderUnlessACellNearTheFaceIsRoughOrFlat() {
        Real correction = new Mp5().fluxCorrection(line, Real.input("f"));
        Set<Boolean> seen = new HashSet<>();
        for (int sample = 0; sample < SAMPLES; sample++) {
            for (int i = -2; i <= 3; i++) {
                set("rho", i, 0, random.nextDouble(1, 1.2));
                set("p", i, 0, random.nextDouble(1, 1.2));
                set("f", i, 0, random.nextDouble());
                set(Cells.FLAT, i, 0, random.nextInt(12) == 0 ? 1 : 0);
            }
            boolean off = IntStream.rangeClosed(-1, 2)
                    .anyMatch(i -> isRough("rho", i) || isRough("p", i) || at(Cells.FLAT, i, 0) > 0);
            IntToDoubleFunction pair = k -> at("f", -k, 0) + at("f", 1 + k, 0);
            double full =
                    (19 * pair.applyAsDouble(2) - 137 * pair.applyAsDouble(1) + 118 * pair.applyAsDouble(0)) / 3840;
            seen.add(off);

            assertThat(values(correction)[0]).isCloseTo(off ? 0 : full, within(1e-15));
        }
        assertThat(seen).hasSize(2);
    }

    @Test
    void safeguardsActBesideAStrongShockAndWhereCellsPartFast() {
        Real shock = Safeguards.besideShock(line);
        Real parting = Safeguards.parting(line, Real.of(0.6));
        Set<List<Boolean>> seen = new HashSet<>();
        for (int sample = 0; sample < SAMPLES; sample++) {
            for (int cell = 0; cell < 6; cell++) {
                double u = random.nextDouble(-1, 1);
                double v = random.nextDouble(-1, 1);
                double pressure = Math.exp(random.nextDouble(3));
                set("u", cell % 2, cell / 2 - 1, u);
                set("v", cell % 2, cell / 2 - 1, v);
                set("p", cell % 2, cell / 2 - 1, pressure + (u * u + v * v) / 2);
                set("pressure", cell % 2, cell / 2 - 1, pressure);
            }
            boolean shocked = isShocked(0) || isShocked(1);
            boolean parts = at("u", 1, 0) - at("u", 0, 0) > 0.3;
            seen.add(List.of(shocked, parts));

            assertThat(values(shock, parting)).containsExactly(shocked ? 1 : 0, parts ? 1 : 0);
        }
        assertThat(seen).hasSize(4);
    }

    @ParameterizedTest
    @CsvSource({"0.21, 1, 0, 1", "0.19, 1, 0, 0", "1, -0.01, 0, 0", "-1, -1, 0, 0", "1, 1, 1, 0"})
    void faceKeepsItsValueUnlessThatIsEmptyOrColdOrItsCellIsFlat(double rho, double p, double flat, double kept) {
        set("rho", 0, 0, 5);
        set("rho", 1, 0, 2);
        set(Cells.FLAT, 0, 0, flat);
        Primitive east = new Primitive(Real.of(rho), Vec.ZERO, Real.of(p), Vec.ZERO);
        Sides<Real> sides = Safeguards.kept(line, new Sides<>(east, line.gas()));

        assertThat(values(sides.east(), sides.west())).containsExactly(kept, 1);
    }

    @Test
    void flatCellGivesUpItsCorrectedSlope() {
        for (int k = -2; k <= 2; k++) {
            for (int i = -1; i <= 2; i++) {
                set("b1", i, k, i);
                set("b2", i, k, -2 * k);
                set("db1_dx", i, k, 3);
            }
        }
        set(Cells.FLAT, 1, 0, 1);
        Sides<Real> b1 = new SlopeCorrection().normalField(line);

        assertThat(values(b1.east(), b1.west())).containsExactly(new double[] {3 * WIDTH / 2, 1}, within(1e-15));
    }

    private boolean isShocked(int i) {
        double below = at("pressure", i, -1);
        double above = at("pressure", i, 1);
        return at("v", i, 1) < at("v", i, -1) && Math.abs(above - below) > 2 * Math.min(above, below);
    }

    private boolean isRough(String name, int i) {
        double outer = at(name, i - 1, 0) + at(name, i + 1, 0);
        return Math.abs(outer - 2 * at(name, i, 0)) > 0.05 * (outer + 2 * at(name, i, 0));
    }

    private double east(String name) {
        double[] weights = {3, -20, 90, 60, -5};
        return IntStream.range(0, 5)
                .mapToDouble(k -> weights[k] * at(name, k - 2, 0) / 128)
                .sum();
    }

    private void set(String name, int i, int j, double value) {
        stored.put(List.of(name, i, j), value);
    }

    /** A conserved variable; the energy goes by the name of the pressure. */
    private double at(String name, int i, int j) {
        return stored.getOrDefault(List.of(name, i, j), name.equals("rho") || name.equals("p") ? 1.0 : 0.0);
    }

    private double[] values(Real... formulas) {
        return AtOneCell.values(List.of(formulas), PARAMETERS, this::at);
    }
}
