package org.steplink.analyser.suggest;

import org.jspecify.annotations.Nullable;
import org.steplink.queries.graph.Entity;

/**
 * The place at which a link has lost geometry, and at which a repair would put it back.
 *
 * @param owner the aspect or subject that is short of the geometry
 * @param holder the instance whose reference is dead; the owner where there is no such reference
 * @param attribute that reference, or empty
 * @param dead the instance number that it names, or null if it names none
 * @param dropped the item that it names, if that is still in the file
 */
public record Gap(
    Kind kind,
    Entity owner,
    Entity holder,
    String attribute,
    @Nullable Long dead,
    @Nullable Entity dropped) {

  /** What is missing. */
  public enum Kind {
    /** An aspect has no geometry. */
    EMPTY,
    /** An aspect has less geometry than it should. */
    SHORT,
    /** A usage or a representation names no live item. */
    ITEM,
    /** The representation of an aspect is gone. */
    REPRESENTATION,
    /** A subject, group or association names no aspect. */
    ASPECT,
    /** An annotation lacks an association. */
    ASSOCIATION
  }

  /** A gap that no dead reference marks. */
  public static Gap at(Kind kind, Entity owner) {
    return new Gap(kind, owner, owner, "", null, null);
  }

  /** Whether nothing in the file's structure shows that geometry was ever here. */
  public boolean isSilent() {
    return kind == Kind.SHORT || kind == Kind.ASSOCIATION;
  }
}
