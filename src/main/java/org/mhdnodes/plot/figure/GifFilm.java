package org.mhdnodes.plot.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.Consumer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Heap;
import org.mhdnodes.plot.Palette;
import org.mhdnodes.plot.Picture;

/** Writes PNG frames as an animated GIF that loops. Each goes out at once, so that a film of any length fits in memory. */
public final class GifFilm implements Consumer<Picture>, AutoCloseable {
    private static final String FORMAT = "javax_imageio_gif_image_1.0";

    /** In hundredths of a second. A film lasts about this long, within the limits on one frame, and rests on its last. */
    private static final int LENGTH = 500;

    private static final int SHORTEST_FRAME = 4;
    private static final int LONGEST_FRAME = 50;
    private static final int LAST_FRAME = 150;

    private final FilmColours colours;
    private final ImageOutputStream out;
    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private @Nullable BufferedImage canvas;

    /** The stream is not closed. */
    public GifFilm(OutputStream stream, Palette palette) {
        this.colours = new FilmColours(palette);
        this.out = new MemoryCacheImageOutputStream(stream);
        writer.setOutput(out);
    }

    @Override
    public void accept(Picture frame) {
        try {
            BufferedImage image = colours.indexed(
                    onCanvas(ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(frame.bytes())))));
            if (frame.index() == 0) {
                writer.prepareWriteSequence(null);
            }
            writer.writeToSequence(new IIOImage(image, null, timing(image, frame)), null);
            if (frame.isLast()) {
                writer.endWriteSequence();
            }
            out.flush();
        } catch (IOException fault) {
            throw new UncheckedIOException("The film cannot be written: " + fault.getMessage(), fault);
        }
    }

    /** Frames differ in size where their labels do, but a film has the size of its first. */
    private BufferedImage onCanvas(BufferedImage frame) {
        if (canvas == null) {
            Heap.require(
                    3L * Integer.BYTES * frame.getWidth() * frame.getHeight(), "A film of width " + frame.getWidth());
            canvas = new BufferedImage(frame.getWidth(), frame.getHeight(), BufferedImage.TYPE_INT_RGB);
        }
        double fit = (double) canvas.getWidth() / frame.getWidth();
        double shrink = Math.min(1, Math.min(fit, (double) canvas.getHeight() / frame.getHeight()));
        Graphics2D g = canvas.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        g.setPaint(Color.WHITE);
        g.fillRect(0, 0, canvas.getWidth(), canvas.getHeight());
        g.scale(shrink, shrink);
        g.drawImage(frame, 0, 0, null);
        g.dispose();
        return canvas;
    }

    private IIOMetadata timing(BufferedImage image, Picture frame) throws IOException {
        int delay =
                frame.isLast() ? LAST_FRAME : Math.max(SHORTEST_FRAME, Math.min(LONGEST_FRAME, LENGTH / frame.count()));
        IIOMetadataNode root = new IIOMetadataNode(FORMAT);
        root.appendChild(node(
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod",
                        "none",
                        "userInputFlag",
                        "FALSE",
                        "transparentColorFlag",
                        "FALSE",
                        "transparentColorIndex",
                        "0",
                        "delayTime",
                        String.valueOf(delay))));
        if (frame.index() == 0) {
            IIOMetadataNode loop =
                    node("ApplicationExtension", Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
            loop.setUserObject(new byte[] {1, 0, 0}); // For ever.
            root.appendChild(node("ApplicationExtensions", Map.of())).appendChild(loop);
        }
        ImageWriteParam plain = writer.getDefaultWriteParam();
        plain.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), plain);
        metadata.mergeTree(FORMAT, root);
        return metadata;
    }

    private static IIOMetadataNode node(String name, Map<String, String> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach(node::setAttribute);
        return node;
    }

    @Override
    public void close() {
        writer.dispose();
    }
}
