package org.rsense.world.format;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.rsense.input.InputException;

/** A map's picture as Nav2 sees it: stored samples, with no gamma or colour profile applied. */
final class MapImage {
  /** Stands for the shade of a pixel that is not fully opaque. */
  static final double TRANSPARENT = -1;

  private static final long MOST_PIXELS = 100_000_000;

  private final BufferedImage image;

  private MapImage(BufferedImage image) {
    this.image = image;
  }

  static MapImage read(Path file) {
    try (InputStream bytes = new BufferedInputStream(Files.newInputStream(file));
        ImageInputStream in = new MemoryCacheImageInputStream(bytes)) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw new InputException(file, "this is not a PGM, PNG or BMP image; save it as one");
      }
      return new MapImage(decode(file, readers.next(), in));
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  int width() {
    return image.getWidth();
  }

  int height() {
    return image.getHeight();
  }

  /** The shades of a row, counted from the top: the mean of the colours, from 0 to 1. */
  double[] shades(int y) {
    ColorModel model = image.getColorModel();
    int bands = image.getRaster().getNumBands();
    int[] samples = image.getRaster().getPixels(0, y, width(), 1, (int[]) null);
    int colours = model.getNumColorComponents();
    // Bands may differ in depth: a 16-bit BMP has one more bit of green.
    double[] full = new double[bands];
    Arrays.setAll(full, band -> (1 << image.getSampleModel().getSampleSize(band)) - 1);
    double[] shades = new double[width()];
    for (int x = 0; x < shades.length; x++) {
      if (model instanceof IndexColorModel palette) {
        int index = samples[x];
        double sum = palette.getRed(index) + palette.getGreen(index) + palette.getBlue(index);
        shades[x] = palette.getAlpha(index) < 255 ? TRANSPARENT : sum / 3 / 255;
      } else {
        double sum = 0;
        for (int colour = 0; colour < colours; colour++) {
          sum += samples[x * bands + colour] * (full[0] / full[colour]);
        }
        boolean opaque = bands == colours || samples[x * bands + colours] == full[colours];
        shades[x] = opaque ? sum / colours / full[0] : TRANSPARENT;
      }
    }
    return shades;
  }

  private static BufferedImage decode(Path file, ImageReader reader, ImageInputStream in) {
    try {
      reader.setInput(in, true, true);
      if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
        throw new InputException(
            file,
            "it has "
                + reader.getWidth(0)
                + " x "
                + reader.getHeight(0)
                + " pixels, above the limit of 100 million; crop it or lower its resolution");
      }
      return reader.read(0);
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // Decoders meet damaged data with all kinds of unchecked exceptions.
      throw new InputException(
          file,
          "the image is damaged, cut short or of an unusual depth; save the map again, with shades from 0 to 255");
    } finally {
      reader.dispose();
    }
  }
}
