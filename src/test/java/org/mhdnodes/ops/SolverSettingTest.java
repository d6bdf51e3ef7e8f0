package org.mhdnodes.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mhdnodes.cli.Mhd;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.problems.Assignments;
import org.mhdnodes.problems.Problems;
import org.mhdnodes.scheme.KernelChoice;
import org.mhdnodes.scheme.Scheme;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Extras;

/** What must follow from each declaration. */
class SolverSettingTest {
    private static final String SOLVE = Mhd.succeed("solve", "--help").out();
    private static final String SWEEP = Mhd.succeed("sweep", "--help").out();

    @ParameterizedTest
    @MethodSource("org.mhdnodes.ops.SolverSetting#all")
    void settingIsAFlagIsInTheManualAndIsAParameterWhereItSaysSo(SolverSetting<?> setting) throws IOException {
        assertThat(SOLVE).containsPattern(setting.flag() + "[= ]");
        boolean term = Extras.TERMS.contains(setting.key()); // The terms are listed once, on their own page.
        if (term) {
            assertThat(Files.readString(Path.of("docs/physics.md"))).contains("`" + setting.key() + "`");
        } else {
            assertThat(Files.readString(Path.of("docs/commands.md"))).contains("`" + setting.flag());
        }
        if (setting.scope().isSwept()) {
            assertThat(SWEEP).containsPattern(setting.flag() + "[= ]");
            assertThat(Files.readString(Path.of(term ? "docs/physics.md" : "docs/sweeps.md")))
                    .contains("`" + setting.key() + "`");
        }
        assertThat(Problems.names())
                .allMatch(problem -> Problems.parameterNames(problem, Map.of()).contains(setting.key())
                        == setting.scope().isParameter());
    }

    @Test
    void keysTypedSettersAndTheReleasedConstructorAgree() {
        SolverSettings constructed = new SolverSettings(
                OptionalDouble.of(2),
                Scheme.PCCU,
                false,
                OptionalDouble.of(1.5),
                0.5,
                OptionalDouble.of(5.0 / 3),
                Optional.of(Boundaries.parse("periodic")),
                OptionalDouble.of(0.125),
                3,
                4,
                KernelChoice.PLAIN,
                false,
                true,
                true,
                Optional.of(Path.of("kept")),
                7);
        SolverSettings.Builder byKey = SolverSettings.builder();
        Assignments.parse("""
                end_time=2; scheme=PCCU; correction=no; theta=3/2; cfl=0.5; gamma=5/3; boundary=periodic
                snapshot_every=1/8; history_every=3; threads=4; kernel=plain; safeguards=off; derive_db1_dx=yes
                keep_last_good=1; checkpoint=kept; checkpoint_seconds=7""").forEach(byKey::set);

        assertThat(byKey.build()).isEqualTo(constructed);
        assertThat(constructed.toBuilder().build()).isEqualTo(constructed);
        assertThat(SolverSettings.builder()
                        .endTime(2)
                        .scheme(Scheme.PCCU)
                        .correction(false)
                        .theta(1.5)
                        .cfl(0.5)
                        .gamma(5.0 / 3)
                        .boundaries(Boundaries.parse("periodic"))
                        .snapshotEvery(0.125)
                        .historyEvery(3)
                        .threads(4)
                        .kernel(KernelChoice.PLAIN)
                        .safeguards(false)
                        .deriveDb1Dx(true)
                        .keepLastGood(true)
                        .checkpoint(Path.of("kept"))
                        .checkpointSeconds(7)
                        .build())
                .isEqualTo(constructed);
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void cflFollowsTheSchemeUnlessItIsGiven(Scheme scheme) {
        SolverSettings usual =
                SolverSettings.builder().set("cfl", " ").scheme(scheme).build();

        assertThat(usual.cfl()).isEqualTo(scheme.defaultCfl());
        assertThat(Solve.mayBeUnstable(Solved.pose("rotor", 4, 4).grid(), usual))
                .isFalse();
        assertThat(SolverSettings.builder().cfl(0.25).scheme(scheme).build().cfl())
                .isEqualTo(0.25);
    }

    @Test
    void helpGivesTheRangeAndEachSchemesDefault() {
        SolverSetting<Double> pace = new SolverSetting<>(
                        "pace",
                        SolverSetting.Scope.METHOD,
                        SettingType.number("above 0", value -> value > 0),
                        "The pace")
                .byScheme(scheme -> scheme == Scheme.PCCU ? 0.6 : 0.25);

        assertThat(pace.help()).isEqualTo("The pace (above 0). Default: 0.25, or 0.6 with pccu.");
    }

    @Test
    void unknownKeyAndEmptyChoiceAreRefused() {
        assertThatThrownBy(() -> SolverSettings.builder().set("clf", "0.3"))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("clf", "cfl");
        assertThatThrownBy(() -> SolverSettings.builder().set("scheme", "")).hasMessageContaining("lcd-pccu");
    }
}
