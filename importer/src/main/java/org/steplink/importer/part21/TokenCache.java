package org.steplink.importer.part21;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What recently seen tokens stand for, found by their bytes, so that a repeated name or string is
 * neither decoded nor stored again. A collision evicts, which bounds both time and memory.
 */
final class TokenCache<T> {
  private final byte[][] tokens;
  private final @Nullable T[] meanings;

  /** Takes an empty array whose length is a power of two. */
  TokenCache(@Nullable T[] slots) {
    this.tokens = new byte[slots.length][];
    this.meanings = slots;
  }

  @Nullable T get(byte[] bytes, int from, int to, int hash) {
    int slot = slot(hash);
    byte[] token = tokens[slot];
    if (token == null || token.length != to - from) {
      return null;
    }
    for (int i = 0; i < token.length; i++) {
      if (token[i] != bytes[from + i]) {
        return null;
      }
    }
    return meanings[slot];
  }

  void put(byte[] bytes, int from, int to, int hash, T meaning) {
    int slot = slot(hash);
    tokens[slot] = Arrays.copyOfRange(bytes, from, to);
    meanings[slot] = meaning;
  }

  private int slot(int hash) {
    return ((hash * 0x9e3779b9) >>> 16) & (tokens.length - 1);
  }
}
