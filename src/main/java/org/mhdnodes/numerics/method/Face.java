package org.mhdnodes.numerics.method;

import static org.mhdnodes.numerics.kernel.Real.ONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.mhdnodes.numerics.kernel.Real;

/**
 * The gas on the two sides of a face.
 *
 * @param kept 1 where a side has its reconstructed value, and 0 where it fell back to its cell's
 * @param fan bounds all waves
 */
public record Face(Line line, Sides<Primitive> gas, Sides<Real> kept, Fan fan) {
    public static Face reconstruct(Line line) {
        Recipe recipe = line.cells().traits().recipe();
        Sides<Real> bn = line.cells().traits().divergence().normalField(line);
        Primitive left = line.gas();
        Primitive right = line.at(1, left);
        Sides<Primitive> steps = recipe.characteristic() ? stepsOfWaves(line, recipe) : stepsOfVariables(line, recipe);
        Sides<Real> kept = Safeguards.kept(line, new Sides<>(left.plus(steps.east()), right.plus(steps.west())));
        Sides<Primitive> gas = new Sides<>(
                left.plus(steps.east().times(kept.east())).withNormalField(bn.east()),
                right.plus(steps.west().times(kept.west())).withNormalField(bn.west()));
        return new Face(line, gas, kept, Fan.ofAllWaves(gas));
    }

    /** 1 where either side fell back to its cell's value. */
    public Real limited() {
        return ONE.minus(kept.east().times(kept.west()));
    }

    private static Sides<Primitive> stepsOfVariables(Line line, Recipe recipe) {
        Primitive gas = line.gas();
        return gather(gas, k -> recipe.reconstruction().steps(line, gas.parts().get(k)));
    }

    /** The jumps around the face are split by T at the mean of its two cells. */
    private static Sides<Primitive> stepsOfWaves(Line line, Recipe recipe) {
        Primitive jump = line.gas().map(line::jump);
        Basis basis = line.cells()
                .basis(line.gas().map(line::mean), line.mean(line.gas().p()));
        Map<Integer, Waves> jumps = new HashMap<>();
        IntFunction<Waves> waves =
                offset -> jumps.computeIfAbsent(offset, absent -> basis.split(line.at(offset, jump)));
        return gather(
                        waves.apply(0),
                        k -> recipe.reconstruction()
                                .steps(offset -> waves.apply(offset).parts().get(k)))
                .map(basis::join);
    }

    private static <T extends Tuple<T>> Sides<T> gather(T like, IntFunction<Sides<Real>> steps) {
        List<Sides<Real>> all = new ArrayList<>();
        for (Real part : like.parts()) {
            all.add(part.isZero() ? new Sides<>(part, part) : steps.apply(all.size()));
        }
        return new Sides<>(
                like.generate(k -> all.get(k).east()),
                like.generate(k -> all.get(k).west()));
    }
}
