package org.steplink.importer.part21;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Guesses the legacy encoding of strings that are not UTF-8. The detector knows many encodings but
 * needs sentences, and a STEP file often has a word or two, so its answer is weighed against how
 * well the usual code pages fit.
 */
final class EncodingGuess {
  private static final int MAX_SAMPLE_BYTES = 64 << 10;
  private static final int BYTES_OF_A_SENTENCE = 60;
  private static final double GOOD_FIT = 0.8;

  /** Windows writes these supersets of what the detector names. */
  private static final Map<String, String> SUPERSETS =
      Map.of("SHIFT_JIS", "windows-31j", "EUC-KR", "x-windows-949", "BIG5", "x-windows-950");

  private EncodingGuess() {}

  static Charset of(List<byte[]> strings) {
    byte[] sample = sample(strings);
    CodePage best = CodePage.WESTERN;
    double bestFit = 0;
    for (CodePage page : CodePage.values()) {
      double fit = page.fit(sample);
      if (fit > bestFit) {
        best = page;
        bestFit = fit;
      }
    }
    Optional<Charset> detected = detect(sample);
    return detected.isPresent() && outweighs(detected.get(), best, bestFit, sample)
        ? detected.get()
        : best.charset();
  }

  private static boolean outweighs(Charset detected, CodePage best, double bestFit, byte[] sample) {
    for (CodePage page : CodePage.values()) {
      if (page.charset().equals(detected)) {
        return best != CodePage.WESTERN && page.fit(sample) >= bestFit;
      }
    }
    if (bestFit < GOOD_FIT) {
      return detected.newEncoder().maxBytesPerChar() > 1 || isSentence(sample);
    }
    // Korean lies wholly among the common Chinese characters, and Greek among the Cyrillic ones.
    return best == CodePage.CHINESE
        ? detected.newEncoder().maxBytesPerChar() > 1
        : best != CodePage.WESTERN && isSentence(sample) && !detected.name().contains("Mac");
  }

  private static boolean isSentence(byte[] sample) {
    return CodePage.countOutsideAscii(new String(sample, ISO_8859_1)) >= BYTES_OF_A_SENTENCE;
  }

  private static byte[] sample(List<byte[]> strings) {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    for (byte[] string : strings) {
      if (sample.size() < MAX_SAMPLE_BYTES && !isValid(string, UTF_8)) {
        sample.writeBytes(string);
        sample.write(' ');
      }
    }
    return sample.toByteArray();
  }

  private static Optional<Charset> detect(byte[] sample) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(sample);
    detector.dataEnd();
    return Optional.ofNullable(detector.getDetectedCharset())
        .map(name -> SUPERSETS.getOrDefault(name, name))
        .filter(name -> !name.startsWith("UTF") && Charset.isSupported(name))
        .map(Charset::forName)
        .filter(charset -> charset.canEncode() && isValid(sample, charset));
  }

  static boolean isValid(byte[] bytes, Charset charset) {
    try {
      charset.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
