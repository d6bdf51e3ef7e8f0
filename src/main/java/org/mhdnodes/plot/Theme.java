package org.mhdnodes.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Stroke;
import java.awt.font.FontRenderContext;
import org.mhdnodes.core.Refusal;

/** The fonts, colours and strokes that all pictures share. Sizes are in points of the figure, before it is scaled. */
final class Theme {
    static final Font TITLE = new Font(Font.SANS_SERIF, Font.PLAIN, 18);
    static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 16);
    static final Font TICKS = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
    static final Font NOTE = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

    static final Color INK = new Color(0x1a1a1a);
    static final Color GRID = new Color(0xe6e6e6);
    static final Stroke THIN = new BasicStroke(1);

    private Theme() {}

    /** A bare server may have no fonts, which Java reports in many obscure ways. */
    static void requireFonts() {
        try {
            width("x", TICKS);
        } catch (RuntimeException | LinkageError | InternalError fault) {
            throw new Refusal(
                    "Pictures need a font, but Java found none. On Debian or Ubuntu, install the packages"
                            + " fontconfig, fonts-dejavu-core and libharfbuzz0b.",
                    fault);
        }
    }

    static Stroke line(float width) {
        return new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }

    static int width(String text, Font font) {
        return (int) Math.ceil(font.getStringBounds(text, new FontRenderContext(null, true, true))
                .getWidth());
    }

    /** The text, cut short if it is wider than the room for it. */
    static String fit(String text, Font font, int room) {
        String shown = text;
        for (int kept = text.codePointCount(0, text.length()); kept > 1 && width(shown, font) > room; ) {
            shown = text.substring(0, text.offsetByCodePoints(0, --kept)) + "…";
        }
        return shown;
    }
}
