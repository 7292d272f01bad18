package org.steplink.importer.part21;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the legacy encoding of strings that are not UTF-8. */
final class EncodingGuess {
  private EncodingGuess() {}

  static Charset of(List<byte[]> strings) {
    UniversalDetector detector = new UniversalDetector();
    strings.forEach(detector::handleData);
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    return Charset.forName(name != null && Charset.isSupported(name) ? name : "windows-1252");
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
