package org.steplink.importer.part21;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  private static final int FUZZ_ROUNDS = Integer.getInteger("fuzzRounds", 5000);
  private static final byte[] SYNTAX = "'\"\\/*#=();,.$@<>&!-+E0 \n\r\0".getBytes(UTF_8);

  /** The files are several windows long, so tokens of each kind lie across a refill. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void whatIsWrittenIsReadBackHoweverItIsWrapped(int seed) throws IOException {
    Random random = new Random(seed);
    StepFile file = new RandomFiles(random).file(2000);
    String text = RandomFiles.written(file);
    assertSameContent(file, Part21Reader.parse(text, "written"));
    String wrapped =
        text.replace("\n", "").replaceAll(".{" + (1 + random.nextInt(80)) + "}", "$0\r\n");
    assertSameContent(file, Part21Reader.parse(wrapped, "wrapped"));
  }

  private static void assertSameContent(StepFile expected, StepFile actual) {
    assertEquals(expected.header(), actual.header());
    assertEquals(expected.anchors(), actual.anchors());
    assertEquals(expected.externalReferences(), actual.externalReferences());
    assertEquals(expected.instances().size(), actual.instances().size());
    for (int i = 0; i < expected.instances().size(); i++) {
      Instance read = actual.instances().get(i);
      assertEquals(
          expected.instances().get(i), new Instance(read.id(), 0, read.complex(), read.records()));
    }
    assertEquals(List.of(), actual.warnings());
  }

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aDamagedFileIsRefusedInPlainWordsOrReadToSomethingWritable() throws IOException {
    Random random = new Random(10303);
    int refused = 0;
    for (int round = 0; round < FUZZ_ROUNDS; round++) {
      byte[] bytes = RandomFiles.written(new RandomFiles(random).file(4)).getBytes(UTF_8);
      for (int faults = 1 + random.nextInt(3); faults > 0; faults--) {
        bytes = damage(bytes, random);
      }
      StepFile file;
      try {
        file = Exchange.read(bytes);
      } catch (SyntaxException e) {
        assertTrue(e.line() >= 1);
        assertFalse(String.valueOf(e.getMessage()).chars().anyMatch(Character::isISOControl));
        refused++;
        continue;
      }
      StepFile again = Part21Reader.parse(RandomFiles.written(file), "again");
      assertEquals(Exchange.written(file), Exchange.written(again));
    }
    assertTrue(refused > FUZZ_ROUNDS / 10 && refused < FUZZ_ROUNDS, "refused " + refused);
  }

  private static byte[] damage(byte[] bytes, Random random) {
    int at = random.nextInt(bytes.length);
    switch (random.nextInt(8)) {
      case 0 -> {
        return Arrays.copyOf(bytes, at + 1);
      }
      case 1, 2 -> {
        int from = random.nextInt(bytes.length);
        System.arraycopy(
            bytes,
            from,
            bytes,
            at,
            Math.min(random.nextInt(20), bytes.length - Math.max(from, at)));
      }
      case 3, 4 -> bytes[at] = (byte) random.nextInt(256);
      default -> bytes[at] = SYNTAX[random.nextInt(SYNTAX.length)];
    }
    return bytes;
  }
}
