package org.mhdnodes.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mhdnodes.problems.Posed.state;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;

class FormulaTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1 + 2*3 - 4/8; 6.5",
                "-2^2; -4",
                "3*2^-1; 1.5",
                "2**3^2; 512",
                "--2 - -1; 3",
                "8/4/2; 1",
                "1.5E-1 + .5 + 2.; 2.65",
                "SIN(Pi/2) + log(exp(2)); 3",
                "mod(-1, 3); 2",
                "if(1 < 2 and not(2 <= 1), 7, 8); 7",
                "if(1 > 2 || 1 == 2, 7, 8); 8",
                "1 or 0 and 0; 1",
                "if(0, sqrt(-1), 4); 4",
                "0 and sqrt(-1) > 1; 0",
                "5*(2 > 1); 5"
            })
    void formulasReadAsInMathematics(String text, double value) {
        assertThat(Assignments.number("a", text)).isCloseTo(value, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1 + 2x; 6; an operator such as * is missing before \"x\"",
                "1 2 +; 3; an operator such as * is missing",
                "max(1 2); 7; an operator such as * is missing",
                "1 + sin(x; 8; this bracket is never closed",
                "1 + x); 6; this bracket was never opened",
                "1 +; 4; it ends where a value is due",
                "1 + * 2; 5; \"*\" cannot stand here",
                "1 + z; 5; \"z\" has no value",
                "sine(x); 1; \"sine\" is not a function",
                "max(0,5, x); 1; max takes 2 values, but is given 3",
                "0,25; 2; write decimals with a point",
                "0 < x < 1; 7; comparisons cannot be chained",
                "0x10; 1; \"0x10\" is not a number",
                "x.y; 2; \".\" cannot stand here",
                "x[1]; 2; \"[\" cannot stand here",
                "1 + \"a\"; 5; a formula cannot hold quotation marks",
                "random(); 1; \"random\" is not a function. Did you mean random_waves?"
            })
    void faultIsRefusedWithItsVariableAndPosition(String text, int position, String reason) {
        assertThatThrownBy(() -> Problems.create("formula", Map.of("v", text)))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("The formula for v,")
                .hasMessageContaining("at position " + position + ": " + reason);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rho=x-0.5                  | At x = 0.125, y = 0.125 the problem formula gives rho = -0.375",
                "p=0                        | gives p = 0, but it must be above 0",
                "u=1/(x-x)                  | gives u = Infinity",
                "u=if(sqrt(-x) > 1, 1, 0)   | gives u = NaN",
                "az=sqrt(x)                 | up to one cell beyond the domain",
                "u=a; a=b; b=a+1            | a uses b uses a",
                "density=2                  | No formula uses \"density\"",
                "u=R*r; R=1; r=2            | letter case does not count",
                "p=T; T=2                   | give a temperature a longer name",
                "x_max=a; a=x               | \"x\" has no value",
                "rho                        | must have the form NAME=VALUE",
                "2a=1                       | cannot name a parameter"
            })
    void problemThatCannotBeMeantIsRefused(String values, String message) {
        assertThatThrownBy(() -> state("formula; " + values, 4, 4))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    @Test
    void namesMayBeUsedBeforeTheyAreGivenAndInTheDomain() {
        State state = state("formula; p=rho^gamma; rho=1+r; r=x/L; L=2*half; half=4; x_max=L; gamma=2", 2, 1);

        assertThat(state.grid().x().max()).isEqualTo(8);
        assertThat(state.values(Variable.P)).containsExactly(1.25 * 1.25, 1.75 * 1.75);
    }

    @Test
    void formulasGiveTheSameStateAsThePreset() {
        State own = state(
                "formula; x_max=2*pi; y_max=2*pi; rho=gamma^2; p=gamma; u=-sin(y); v=sin(x); b1=u; b2=sin(2*x)", 9, 7);
        State preset = state("orszag-tang", 9, 7);

        Variable.ALL.forEach(
                variable -> assertThat(own.values(variable)).containsExactly(preset.values(variable), within(0.0)));
    }

    @Test
    void potentialGivesAFieldWithoutDivergenceEvenAcrossAKink() {
        State state = state("formula; az=2*y + abs(sin(2*pi*x)*cos(2*pi*y))", 24, 16);

        assertThat(Posed.largestDivergence(state)).isLessThan(1e-12);
        assertThat(Posed.largestSlopeMismatch(state)).isLessThan(1e-12);
    }

    @Test
    void potentialAddsToTheGivenFieldOnASingleRowToo() {
        State state = state("formula; az=2*y - 3*x; b1=1", 8, 1);

        assertThat(Posed.primitives(state, 0, 0)).containsExactly(new double[] {1, 0, 0, 0, 1, 3, 3, 0}, within(1e-13));
    }

    @Test
    void formulasInTimeAreTheExactSolution() {
        State end = Posed.solved("formula; rho=2+sin(2*pi*(x-u*t)); u=0.5; end_time=0.4", 100, 1);

        assertThat(Posed.error(end, Variable.RHO)).isBetween(1e-6, 2e-3);
    }

    @Test
    void problemColumnHoldsNoFormulasThatNothingNeeds() {
        Problem problem = Problems.create("formula; rho=1+x*a; a=2; end_time=a/4");

        assertThat(problem.label()).isEqualTo("formula; a=2; end_time=a/4");
        assertThat(Problems.find(problem.label()).orElseThrow().endTime()).isEqualTo(0.5);
    }

    @Test
    void sweepLearnsWhichNamesTheFormulasUse() {
        assertThat(Problems.parameterNames("formula", Map.of("rho", "1+a*x", "a", "2*B", "note", "any (text")))
                .contains("rho", "gamma", "a", "b")
                .doesNotContain("note", "x");
    }

    @Test
    void chainOfDoublingsIsNotEvaluatedExponentiallyOften() {
        String chain = IntStream.range(0, 150)
                .mapToObj(k -> "a" + (k + 1) + "=(a" + k + "+a" + k + ")/2")
                .collect(Collectors.joining(";"));

        assertThat(state("formula; a0=x; u=a150;" + chain, 2, 1).values(Variable.U))
                .containsExactly(0.25, 0.75);
    }

    @Test
    void formulasPastTheLimitsAreRefused() {
        assertThatThrownBy(() -> Assignments.number("a", "-".repeat(3000) + "1"))
                .hasMessageContaining("200 operations deep");
        assertThatThrownBy(() -> Assignments.number("a", "1".repeat(4001))).hasMessageContaining("4000 characters");
        assertThatThrownBy(() -> Assignments.parse("a=" + "1".repeat(20_001))).hasMessageContaining("20000 characters");
        assertThat(Assignments.number("a", "(".repeat(1900) + "1" + ")".repeat(1900)))
                .isEqualTo(1);
    }

    @Test
    void anyTextIsAProblemOrARefusal() {
        List<String> pieces =
                List.of(("x y t a rho gamma x_max pi 1 2.5 1e 1e999 0x . ( ( ) ) , + - * / ^ ** < = == ! &&"
                                + " and or sin( if( max( \" \\ [ ; # \u0663 \u00e9 \u0000 ;a= ;az= ;x_max=")
                        .split(" "));
        Random random = new Random(2026);
        int accepted = 0;
        for (int trial = 0; trial < 6000; trial++) {
            String text = random.ints(1 + random.nextInt(7), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining(random.nextBoolean() ? " " : ""));
            try {
                String label = state("formula; u=" + text, 2, 2).problem();
                assertThat(Problems.find(label)).as(text).isPresent();
                accepted++;
            } catch (Refusal refusal) {
                assertThat(refusal.getMessage()).as(text).endsWith(".").doesNotContain("position 0");
            }
        }
        assertThat(accepted).isGreaterThan(60);
    }
}
