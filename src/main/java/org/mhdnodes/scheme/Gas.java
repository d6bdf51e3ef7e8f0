package org.mhdnodes.scheme;

/** The ideal gas with a magnetic field, for one state. */
final class Gas {
    private Gas() {}

    static double square(double x, double y, double z) {
        return x * x + y * y + z * z;
    }

    /** The pressure, from the total energy and twice the kinetic and magnetic energies. */
    static double pressure(double gamma, double energy, double twiceKinetic, double twiceMagnetic) {
        return (energy - (twiceKinetic + twiceMagnetic) * 0.5) * (gamma - 1);
    }

    static double energy(double gamma, double pressure, double twiceKinetic, double twiceMagnetic) {
        return pressure / (gamma - 1) + (twiceKinetic + twiceMagnetic) * 0.5;
    }
}
