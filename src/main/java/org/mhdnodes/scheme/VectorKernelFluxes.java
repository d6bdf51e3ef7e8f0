package org.mhdnodes.scheme;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.mhdnodes.scheme.VectorKernel.LANES;
import static org.mhdnodes.scheme.VectorKernel.SPECIES;

import jdk.incubator.vector.DoubleVector;

/** {@link PlainKernelFluxes} on vectors. */
final class VectorKernelFluxes extends Rows implements FluxPasses {
    private final double gamma;

    VectorKernelFluxes(Workspace work, double gamma) {
        super(work);
        this.gamma = gamma;
    }

    @Override
    public void speeds(Stencil cells) {
        int leftUn = cells.left() + cells.turn() + UN;
        int rightUn = cells.right() + cells.turn() + UN;
        for (int i = work.first; i < work.end; i += LANES) {
            // waveSpeeds, east
            DoubleVector bnEast = fromArray(SPECIES, d, EAST + BN + i);
            DoubleVector rhoEast = fromArray(SPECIES, d, EAST + RHO + i);
            DoubleVector rootEast = rhoEast.sqrt();
            DoubleVector sound = fromArray(SPECIES, d, EAST + P + i).mul(gamma).sqrt();
            DoubleVector btEast = fromArray(SPECIES, d, EAST + BT + i);
            DoubleVector b3East = fromArray(SPECIES, d, EAST + B3 + i);
            DoubleVector aside = btEast.mul(btEast).add(b3East.mul(b3East));
            DoubleVector along = sound.add(bnEast);
            DoubleVector against = sound.sub(bnEast);
            DoubleVector sum = along.mul(along).add(aside).sqrt();
            DoubleVector difference = against.mul(against).add(aside).sqrt();
            DoubleVector perRoot = broadcast(SPECIES, 1.0).div(rootEast);
            DoubleVector halfPerRoot = perRoot.mul(0.5);
            DoubleVector fastEast = sum.add(difference).mul(halfPerRoot);
            fastEast.intoArray(d, EAST_SPEEDS + FAST + i);
            bnEast.mul(perRoot).intoArray(d, EAST_SPEEDS + ALFVEN + i);
            sum.sub(difference).mul(halfPerRoot).intoArray(d, EAST_SPEEDS + SLOW + i);

            // waveSpeeds, west
            DoubleVector bnWest = fromArray(SPECIES, d, WEST + BN + i);
            DoubleVector rhoWest = fromArray(SPECIES, d, WEST + RHO + i);
            DoubleVector rootWest = rhoWest.sqrt();
            sound = fromArray(SPECIES, d, WEST + P + i).mul(gamma).sqrt();
            DoubleVector btWest = fromArray(SPECIES, d, WEST + BT + i);
            DoubleVector b3West = fromArray(SPECIES, d, WEST + B3 + i);
            aside = btWest.mul(btWest).add(b3West.mul(b3West));
            along = sound.add(bnWest);
            against = sound.sub(bnWest);
            sum = along.mul(along).add(aside).sqrt();
            difference = against.mul(against).add(aside).sqrt();
            perRoot = broadcast(SPECIES, 1.0).div(rootWest);
            halfPerRoot = perRoot.mul(0.5);
            DoubleVector fastWest = sum.add(difference).mul(halfPerRoot);
            fastWest.intoArray(d, WEST_SPEEDS + FAST + i);
            bnWest.mul(perRoot).intoArray(d, WEST_SPEEDS + ALFVEN + i);
            sum.sub(difference).mul(halfPerRoot).intoArray(d, WEST_SPEEDS + SLOW + i);

            // bound
            DoubleVector unEast = fromArray(SPECIES, d, EAST + UN + i);
            DoubleVector unWest = fromArray(SPECIES, d, WEST + UN + i);
            DoubleVector perRoots = broadcast(SPECIES, 1.0).div(rootEast.add(rootWest));
            DoubleVector dUn = unWest.sub(unEast);
            DoubleVector rise = dUn.abs().add(dUn).mul(perRoots.mul(0.5));
            DoubleVector fall = dUn.abs().sub(dUn).mul(perRoots.mul(0.5));
            DoubleVector highEast = unEast.add(rootWest.mul(rise)).add(fastEast);
            DoubleVector highWest = unWest.add(rootEast.mul(fall)).add(fastWest);
            DoubleVector lowEast = unEast.sub(rootWest.mul(fall)).sub(fastEast);
            DoubleVector lowWest = unWest.sub(rootEast.mul(rise)).sub(fastWest);
            DoubleVector dBn = bnWest.sub(bnEast);
            DoubleVector dBt = btWest.sub(btEast);
            DoubleVector dB3 = b3West.sub(b3East);
            DoubleVector twoBeta = dBn.mul(dBn)
                    .add(dBt.mul(dBt))
                    .add(dB3.mul(dB3))
                    .sqrt()
                    .mul(perRoots)
                    .mul(2.0);
            DoubleVector high =
                    highEast.add(highWest).add(highEast.sub(highWest).abs()).add(twoBeta);
            DoubleVector low =
                    lowEast.add(lowWest).sub(lowEast.sub(lowWest).abs()).sub(twoBeta);
            DoubleVector plus = high.add(high.abs());
            DoubleVector minus = low.sub(low.abs());
            DoubleVector perSpan = broadcast(SPECIES, 1.0).div(plus.sub(minus));
            plus.sub(minus).add(plus.add(minus).abs()).mul(0.125).intoArray(d, FASTEST + i);
            plus.add(minus).mul(-0.5).mul(perSpan).intoArray(d, ON_FLUX + i);
            plus.mul(minus).mul(0.25).mul(perSpan).intoArray(d, ON_STATE + i);
            fastEast.add(fastWest).mul(2 * EPSILON).intoArray(d, LEAST_SPEED + i);
            fastEast.add(fastWest)
                    .mul(EXPANSION / 2)
                    .sub(fromArray(SPECIES, d, rightUn + i).sub(fromArray(SPECIES, d, leftUn + i)))
                    .intoArray(d, CALM + i);
        }
    }

    @Override
    public void fill(int left, int right) {
        for (int i = work.first; i < work.end; i += LANES) {
            DoubleVector rhoEast = fromArray(SPECIES, d, EAST + RHO + i);
            DoubleVector rhoWest = fromArray(SPECIES, d, WEST + RHO + i);
            DoubleVector onFaces = rhoEast.add(rhoWest).sub(rhoEast.sub(rhoWest).abs());
            DoubleVector rhoLeft = fromArray(SPECIES, d, left + i + RHO);
            DoubleVector rhoRight = fromArray(SPECIES, d, right + i + RHO);
            DoubleVector inCells =
                    rhoLeft.add(rhoRight).sub(rhoLeft.sub(rhoRight).abs());
            onFaces.sub(inCells.mul(LEAST_FILL)).intoArray(d, FILLED + i);
        }
    }

    @Override
    public void slopeFlux(Stencil cells) {
        int leftShear = cells.leftShear();
        int rightShear = cells.rightShear();
        double shearScale = cells.shearScale();
        for (int i = work.first; i < work.end; i += LANES) {
            DoubleVector aEast = fromArray(SPECIES, d, EAST + A + i);
            DoubleVector east = fromArray(SPECIES, d, EAST + UN + i)
                    .mul(aEast)
                    .sub(fromArray(SPECIES, d, EAST + BT + i)
                            .mul(fromArray(SPECIES, d, leftShear + i))
                            .mul(shearScale));
            DoubleVector aWest = fromArray(SPECIES, d, WEST + A + i);
            DoubleVector west = fromArray(SPECIES, d, WEST + UN + i)
                    .mul(aWest)
                    .sub(fromArray(SPECIES, d, WEST + BT + i)
                            .mul(fromArray(SPECIES, d, rightShear + i))
                            .mul(shearScale));
            DoubleVector upwinding = fromArray(SPECIES, d, ON_FLUX + i)
                    .mul(west.sub(east))
                    .add(fromArray(SPECIES, d, ON_STATE + i).mul(aWest.sub(aEast)));
            west.add(east).mul(0.5).add(upwinding).intoArray(d, FLUX + A + i);
        }
    }

    @Override
    public void jumps() {
        powell();
        fieldJumps();
        gasJumps();
    }

    private void powell() {
        for (int i = work.first; i < work.end; i += LANES) {
            DoubleVector unEast = fromArray(SPECIES, d, EAST + UN + i);
            DoubleVector unWest = fromArray(SPECIES, d, WEST + UN + i);
            DoubleVector sumUn = unEast.add(unWest);
            DoubleVector utEast = fromArray(SPECIES, d, EAST + UT + i);
            DoubleVector utWest = fromArray(SPECIES, d, WEST + UT + i);
            DoubleVector sumUt = utEast.add(utWest);
            DoubleVector bnEast = fromArray(SPECIES, d, EAST + BN + i);
            DoubleVector bnWest = fromArray(SPECIES, d, WEST + BN + i);
            DoubleVector sumBn = bnEast.add(bnWest);
            DoubleVector btEast = fromArray(SPECIES, d, EAST + BT + i);
            DoubleVector btWest = fromArray(SPECIES, d, WEST + BT + i);
            DoubleVector sumBt = btEast.add(btWest);
            DoubleVector rise = bnWest.sub(bnEast);
            DoubleVector weight = rise.mul(-0.5);
            DoubleVector sums = sumUn.mul(sumBn).add(sumUt.mul(sumBt));
            DoubleVector changes =
                    unWest.sub(unEast).mul(rise).add(utWest.sub(utEast).mul(btWest.sub(btEast)));
            if (!work.planar) {
                DoubleVector wEast = fromArray(SPECIES, d, EAST + W + i);
                DoubleVector wWest = fromArray(SPECIES, d, WEST + W + i);
                DoubleVector sumW = wEast.add(wWest);
                DoubleVector b3East = fromArray(SPECIES, d, EAST + B3 + i);
                DoubleVector b3West = fromArray(SPECIES, d, WEST + B3 + i);
                DoubleVector sumB3 = b3East.add(b3West);
                sums = sums.add(sumW.mul(sumB3));
                changes = changes.add(wWest.sub(wEast).mul(b3West.sub(b3East)));
                weight.mul(sumB3).intoArray(d, POWELL + MW + i);
                weight.mul(sumW).intoArray(d, POWELL + B3 + i);
            }
            weight.mul(sumBn).intoArray(d, POWELL + MN + i);
            weight.mul(sumBt).intoArray(d, POWELL + MT + i);
            weight.mul(sums.mul(0.5).add(changes.mul(1.0 / 6))).intoArray(d, POWELL + ENERGY + i);
            weight.mul(sumUn).intoArray(d, POWELL + BN + i);
            weight.mul(sumUt).intoArray(d, POWELL + BT + i);
        }
    }

    private void fieldJumps() {
        for (int i = work.first; i < work.end; i += LANES) {
            fromArray(SPECIES, d, WEST + BN + i)
                    .sub(fromArray(SPECIES, d, EAST + BN + i))
                    .intoArray(d, IN_STATE + BN + i);
            fromArray(SPECIES, d, POWELL + BN + i).neg().intoArray(d, IN_FLUX + BN + i);
            broadcast(SPECIES, 0.0).intoArray(d, FLUX + BN + i);
        }
        induction(UT, BT);
        if (!work.planar) {
            induction(W, B3);
        }
    }

    private void induction(int flow, int field) {
        for (int i = work.first; i < work.end; i += LANES) {
            DoubleVector bEast = fromArray(SPECIES, d, field + i + EAST);
            DoubleVector bWest = fromArray(SPECIES, d, field + i + WEST);
            DoubleVector east = fromArray(SPECIES, d, EAST + UN + i)
                    .mul(bEast)
                    .sub(fromArray(SPECIES, d, flow + i + EAST).mul(fromArray(SPECIES, d, EAST + BN + i)));
            DoubleVector west = fromArray(SPECIES, d, WEST + UN + i)
                    .mul(bWest)
                    .sub(fromArray(SPECIES, d, flow + i + WEST).mul(fromArray(SPECIES, d, WEST + BN + i)));
            bWest.sub(bEast).intoArray(d, field + i + IN_STATE);
            west.sub(east).sub(fromArray(SPECIES, d, field + i + POWELL)).intoArray(d, field + i + IN_FLUX);
            west.add(east).mul(0.5).intoArray(d, field + i + FLUX);
        }
    }

    private void gasJumps() {
        double toHeat = 1 / (gamma - 1);
        for (int i = work.first; i < work.end; i += LANES) {
            DoubleVector rhoEast = fromArray(SPECIES, d, EAST + RHO + i);
            DoubleVector unEast = fromArray(SPECIES, d, EAST + UN + i);
            DoubleVector utEast = fromArray(SPECIES, d, EAST + UT + i);
            DoubleVector bnEast = fromArray(SPECIES, d, EAST + BN + i);
            DoubleVector btEast = fromArray(SPECIES, d, EAST + BT + i);
            DoubleVector mnEast = rhoEast.mul(unEast);
            DoubleVector mtEast = rhoEast.mul(utEast);
            DoubleVector fieldEast = bnEast.mul(bnEast).add(btEast.mul(btEast));
            DoubleVector flowEast = mnEast.mul(unEast).add(mtEast.mul(utEast));
            DoubleVector dotEast = unEast.mul(bnEast).add(utEast.mul(btEast));
            DoubleVector rhoWest = fromArray(SPECIES, d, WEST + RHO + i);
            DoubleVector unWest = fromArray(SPECIES, d, WEST + UN + i);
            DoubleVector utWest = fromArray(SPECIES, d, WEST + UT + i);
            DoubleVector bnWest = fromArray(SPECIES, d, WEST + BN + i);
            DoubleVector btWest = fromArray(SPECIES, d, WEST + BT + i);
            DoubleVector mnWest = rhoWest.mul(unWest);
            DoubleVector mtWest = rhoWest.mul(utWest);
            DoubleVector fieldWest = bnWest.mul(bnWest).add(btWest.mul(btWest));
            DoubleVector flowWest = mnWest.mul(unWest).add(mtWest.mul(utWest));
            DoubleVector dotWest = unWest.mul(bnWest).add(utWest.mul(btWest));
            if (!work.planar) {
                DoubleVector wEast = fromArray(SPECIES, d, EAST + W + i);
                DoubleVector b3East = fromArray(SPECIES, d, EAST + B3 + i);
                DoubleVector mwEast = rhoEast.mul(wEast);
                DoubleVector thirdEast = mnEast.mul(wEast).sub(bnEast.mul(b3East));
                fieldEast = fieldEast.add(b3East.mul(b3East));
                flowEast = flowEast.add(mwEast.mul(wEast));
                dotEast = dotEast.add(wEast.mul(b3East));
                DoubleVector wWest = fromArray(SPECIES, d, WEST + W + i);
                DoubleVector b3West = fromArray(SPECIES, d, WEST + B3 + i);
                DoubleVector mwWest = rhoWest.mul(wWest);
                DoubleVector thirdWest = mnWest.mul(wWest).sub(bnWest.mul(b3West));
                fieldWest = fieldWest.add(b3West.mul(b3West));
                flowWest = flowWest.add(mwWest.mul(wWest));
                dotWest = dotWest.add(wWest.mul(b3West));
                mwWest.sub(mwEast).intoArray(d, IN_STATE + MW + i);
                DoubleVector powell = fromArray(SPECIES, d, POWELL + MW + i);
                thirdWest.sub(thirdEast).sub(powell).intoArray(d, IN_FLUX + MW + i);
                thirdWest.add(thirdEast).mul(0.5).intoArray(d, FLUX + MW + i);
            }
            DoubleVector pEast = fromArray(SPECIES, d, EAST + P + i);
            DoubleVector magneticEast = fieldEast.mul(0.5);
            DoubleVector energyEast = pEast.mul(toHeat).add(flowEast.mul(0.5)).add(magneticEast);
            DoubleVector totalEast = pEast.add(magneticEast);
            DoubleVector normalEast = mnEast.mul(unEast).add(totalEast).sub(bnEast.mul(bnEast));
            DoubleVector tangentEast = mnEast.mul(utEast).sub(bnEast.mul(btEast));
            DoubleVector powerEast = energyEast.add(totalEast).mul(unEast).sub(dotEast.mul(bnEast));
            DoubleVector pWest = fromArray(SPECIES, d, WEST + P + i);
            DoubleVector magneticWest = fieldWest.mul(0.5);
            DoubleVector energyWest = pWest.mul(toHeat).add(flowWest.mul(0.5)).add(magneticWest);
            DoubleVector totalWest = pWest.add(magneticWest);
            DoubleVector normalWest = mnWest.mul(unWest).add(totalWest).sub(bnWest.mul(bnWest));
            DoubleVector tangentWest = mnWest.mul(utWest).sub(bnWest.mul(btWest));
            DoubleVector powerWest = energyWest.add(totalWest).mul(unWest).sub(dotWest.mul(bnWest));
            rhoWest.sub(rhoEast).intoArray(d, IN_STATE + MASS + i);
            mnWest.sub(mnEast).intoArray(d, IN_STATE + MN + i);
            mtWest.sub(mtEast).intoArray(d, IN_STATE + MT + i);
            energyWest.sub(energyEast).intoArray(d, IN_STATE + ENERGY + i);
            mnWest.sub(mnEast).intoArray(d, IN_FLUX + MASS + i);
            normalWest
                    .sub(normalEast)
                    .sub(fromArray(SPECIES, d, POWELL + MN + i))
                    .intoArray(d, IN_FLUX + MN + i);
            tangentWest
                    .sub(tangentEast)
                    .sub(fromArray(SPECIES, d, POWELL + MT + i))
                    .intoArray(d, IN_FLUX + MT + i);
            powerWest
                    .sub(powerEast)
                    .sub(fromArray(SPECIES, d, POWELL + ENERGY + i))
                    .intoArray(d, IN_FLUX + ENERGY + i);
            mnWest.add(mnEast).mul(0.5).intoArray(d, FLUX + MASS + i);
            normalWest.add(normalEast).mul(0.5).intoArray(d, FLUX + MN + i);
            tangentWest.add(tangentEast).mul(0.5).intoArray(d, FLUX + MT + i);
            powerWest.add(powerEast).mul(0.5).intoArray(d, FLUX + ENERGY + i);
        }
    }

    @Override
    public void centralUpwind(int slot) {
        for (int i = work.first; i < work.end; i += LANES) {
            int k = slot + i;
            DoubleVector ofFlux = fromArray(SPECIES, d, ON_FLUX + i).mul(fromArray(SPECIES, d, k + IN_FLUX));
            DoubleVector ofState = fromArray(SPECIES, d, ON_STATE + i).mul(fromArray(SPECIES, d, k + IN_STATE));
            fromArray(SPECIES, d, k + FLUX).add(ofFlux.add(ofState)).intoArray(d, k + FLUX);
        }
    }
}
