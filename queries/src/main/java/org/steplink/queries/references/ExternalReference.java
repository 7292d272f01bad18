package org.steplink.queries.references;

/**
 * An instance that stands for something in another file.
 *
 * @param id its number
 * @param file the other file's name, as it is written
 * @param element the identifier of an element there, the id of a part, or empty
 */
public record ExternalReference(Kind kind, long id, String file, String element) {
  /** What the instance stands for. */
  public enum Kind {
    /** The file as a whole. */
    FILE,
    /** The definition of the part that the file holds. */
    PART,
    /** One instance of the file, such as an aspect or a face. */
    ELEMENT
  }
}
