package org.mhdnodes.nodes;

import java.math.BigDecimal;
import java.math.MathContext;
import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.property.ValueFormatModel;
import org.knime.core.data.property.ValueFormatModelFactory;
import org.knime.core.node.config.ConfigRO;
import org.mhdnodes.core.Internal;

/**
 * How KNIME's table view shows our numbers. Its own formats have a fixed number of decimals, and show an error of 1e-5
 * as 0. Saved tables name this class, so it must keep its name.
 */
@Internal
public record SignificantDigits() implements ValueFormatModel {
    private static final MathContext PLAIN = new MathContext(6);

    /** With more, a narrow column would cut off the exponent. */
    private static final MathContext WITH_EXPONENT = new MathContext(4);

    /** Pointing at a number shows all its digits. */
    @Override
    public String getHTML(DataValue value) {
        return value instanceof DoubleValue number
                ? "<span title=\"" + number.getDoubleValue() + "\">" + getPlaintext(value) + "</span>"
                : "";
    }

    @Override
    public String getPlaintext(DataValue value) {
        return value instanceof DoubleValue number ? text(number.getDoubleValue()) : "";
    }

    private static String text(double value) {
        double size = Math.abs(value);
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        if (size == 0 || (size >= 1e-3 && size < 1e6)) {
            return new BigDecimal(value, PLAIN).stripTrailingZeros().toPlainString();
        }
        BigDecimal rounded = new BigDecimal(value, WITH_EXPONENT).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "E" + exponent;
    }

    /** Lets KNIME load a saved table. It is named in plugin.xml. */
    public static final class Factory implements ValueFormatModelFactory<SignificantDigits> {
        @Override
        public String getDescription() {
            return "Significant digits";
        }

        @Override
        public SignificantDigits getFormatter(ConfigRO config) {
            return new SignificantDigits();
        }

        @Override
        public Class<SignificantDigits> getFormatterClass() {
            return SignificantDigits.class;
        }
    }
}
