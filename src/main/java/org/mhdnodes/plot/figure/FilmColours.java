package org.mhdnodes.plot.figure;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import org.mhdnodes.plot.Palette;
import org.mhdnodes.plot.axes.Theme;

/**
 * The 256 colours of a GIF: the map's shades, greys for text, and tints of the lines. They are the same in every frame,
 * since colours that were fitted to each frame would flicker.
 */
final class FilmColours {
    private static final int GREYS = 24;
    private static final int TINTS = 4;
    private static final int COUNT = 256;

    private final IndexColorModel model;

    /** One more than the nearest colour's index for each colour of 7 bits a channel, once it has been looked for. */
    private final short[] nearest = new short[1 << 21];

    FilmColours(Palette palette) {
        int[] colours = new int[COUNT];
        int count = 0;
        for (int grey = 0; grey < GREYS; grey++) {
            colours[count++] = tint(Color.BLACK, grey / (GREYS - 1.0));
        }
        for (Color line : Theme.LINES) {
            for (int tint = 0; tint < TINTS; tint++) {
                colours[count++] = tint(line, (double) tint / TINTS);
            }
        }
        IndexColorModel shades = palette.colours();
        colours[count++] = shades.getRGB(Palette.SHADES);
        for (int index = count; index < COUNT; index++) {
            colours[index] = shades.getRGB((index - count) * (Palette.SHADES - 1) / (COUNT - 1 - count));
        }
        model = new IndexColorModel(Byte.SIZE, COUNT, colours, 0, false, -1, DataBuffer.TYPE_BYTE);
    }

    private static int tint(Color colour, double white) {
        int tinted = 0;
        for (int channel : new int[] {colour.getRed(), colour.getGreen(), colour.getBlue()}) {
            tinted = (tinted << 8) | (int) Math.round(channel + white * (255 - channel));
        }
        return tinted;
    }

    /** @param image of the type INT_RGB */
    BufferedImage indexed(BufferedImage image) {
        BufferedImage indexed =
                new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, model);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        byte[] indices = ((DataBufferByte) indexed.getRaster().getDataBuffer()).getData();
        for (int pixel = 0; pixel < pixels.length; pixel++) {
            int rgb = pixels[pixel];
            int key = ((rgb & 0xfe0000) >> 3) | ((rgb & 0xfe00) >> 2) | ((rgb & 0xfe) >> 1);
            if (nearest[key] == 0) {
                nearest[key] =
                        (short) (1 + Byte.toUnsignedInt(((byte[]) model.getDataElements(0xff000000 | rgb, null))[0]));
            }
            indices[pixel] = (byte) (nearest[key] - 1);
        }
        return indexed;
    }
}
