package org.mhdnodes.numerics.method;

import static org.mhdnodes.numerics.kernel.Real.ONE;
import static org.mhdnodes.numerics.kernel.Real.ZERO;

import org.mhdnodes.numerics.kernel.Real;

/**
 * The paper's flux at a face, without its running integrals along the row, which cancel.
 *
 * @param fellBack 1 where a safeguard put the PCCU flux in place of that of the waves, wholly or in part
 */
public record CentralUpwindFlux(Conserved flux, Real fellBack) {
    public static CentralUpwindFlux at(Face face) {
        Line line = face.line();
        Sides<Primitive> gas = face.gas();
        Sides<Conserved> held = gas.map(Equations::conserved);
        Sides<Conserved> flux = gas.map(Equations::flux);
        Conserved jump = held.west().minus(held.east());
        Conserved fluxJump = flux.west().minus(flux.east()).minus(Equations.powell(gas.east(), gas.west()));
        Conserved mean = flux.east().mean(flux.west());
        Conserved ofAll = jump.zip(fluxJump, face.fan()::upwind);
        if (!line.cells().traits().recipe().characteristic()) {
            return new CentralUpwindFlux(mean.plus(ofAll), ZERO);
        }

        Primitive state = Equations.conservedMean(line.gas(), line.at(1, line.gas()));
        Primitive change = Equations.primitiveChange(state, jump);
        Primitive fluxChange = Equations.primitiveChange(state, fluxJump);
        Real pressure = line.mean(line.gas().p());
        if (line.cells().traits().isIsothermal()) {
            // With gamma = 1, the pressure itself is conserved in place of the energy.
            Sides<Real> carried = gas.map(side -> side.p().times(side.u().x()));
            state = state.withPressure(pressure);
            change = change.withPressure(gas.west().p().minus(gas.east().p()));
            fluxChange = fluxChange.withPressure(carried.west().minus(carried.east()));
        }
        Basis basis = line.cells().basis(state, pressure);
        Waves waveJump = basis.split(change);
        Waves waveFluxJump = basis.split(fluxChange);
        Sides<Waves> speeds =
                gas.map(side -> Equations.speeds(side).map(side.u().x()::plus));
        Real fast = Equations.fastSpeed(gas.east()).mean(Equations.fastSpeed(gas.west()));

        Real sharp = ONE.minus(face.limited()).times(ONE.minus(Safeguards.besideShock(line)));
        Real parting = sharp.times(Safeguards.parting(line, fast));
        Real whollyPccu = ONE.minus(sharp);
        Waves widened = basis.inExpansion().times(parting).map(whollyPccu::plus);
        Waves upwound = waveJump.generate(k -> {
            Real dU = waveJump.parts().get(k);
            Real dK = waveFluxJump.parts().get(k);
            Real own = Fan.ofWave(
                            speeds.east().parts().get(k), speeds.west().parts().get(k), fast)
                    .upwind(dU, dK);
            return own.plus(
                    face.fan().upwind(dU, dK).minus(own).times(widened.parts().get(k)));
        });
        Conserved ofWaves = Equations.conservedChange(state, basis.join(upwound));

        // Splitting into waves leaves round-off, which a cell that is being redone may be too empty to bear.
        Real sloped = line.cells().sloped();
        Real byWaves = sloped.times(line.at(1, sloped));
        Conserved upwinding = ofWaves.times(byWaves).plus(ofAll.times(ONE.minus(byWaves)));
        return new CentralUpwindFlux(mean.plus(upwinding), whollyPccu.plus(parting));
    }
}
