package org.steplink.analyser.impact;

import java.util.List;
import java.util.Locale;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.importer.PublicApi;
import org.steplink.importer.store.StoredModel;

/**
 * What depends on some instances of one model.
 *
 * @param starts the instances that were asked about
 * @param affected by relation, then by kind, then by instance number
 * @param views whatever shows the starts or the affected subjects, by kind, then by number
 * @param unjudged the subjects whose links do not say whether they depend on the starts
 * @param remarks what the reader should know beside the list
 * @param usedIn the assemblies that hold the starts' parts, the nearest first
 * @param elsewhere the affected subjects of other models
 */
@PublicApi
public record ImpactReport(
    StoredModel model,
    List<Step> starts,
    List<Affected> affected,
    List<View> views,
    List<Long> unjudged,
    List<String> remarks,
    List<Use> usedIn,
    List<OtherFile> elsewhere) {

  /** A report on one model alone. */
  public ImpactReport(
      StoredModel model, List<Step> starts, List<Affected> affected, List<View> views) {
    this(model, starts, affected, views, List.of(), List.of(), List.of(), List.of());
  }

  /**
   * An assembly that holds a part.
   *
   * @param path the assembly's file, with {@code @revision} if it has one
   */
  public record Use(String path, String assembly, String part, long occurrences) {
    /** "PIVOT has 2× PIN". */
    public String sentence() {
      return assembly + " has " + occurrences + "× " + part;
    }
  }

  /**
   * The affected subjects of an assembly above, or of a referenced file. Paths start at a proxy.
   */
  public record OtherFile(StoredModel model, List<Affected> affected) {}

  /**
   * An instance on a path.
   *
   * @param type its entity name; of a complex instance, the most telling one
   * @param description of a start, what it is in an engineer's words; else empty
   */
  public record Step(long id, String type, long line, String description) {
    public Step(long id, String type, long line) {
      this(id, type, line, "");
    }

    /** "hole ⌀20 at (40, 25, 0), #50", or else "#50 advanced_face". */
    public String title() {
      return description.isEmpty() ? "#" + id + " " + type : description + ", #" + id;
    }
  }

  /**
   * A dimension, tolerance, datum or annotation that depends on a start.
   *
   * @param name its name in the file
   * @param caption what it says, as a drawing shows it
   * @param via a shortest path from a start to the subject, both included
   * @param shownIn the numbers of the {@link View}s that show the subject or its callouts
   * @param product the name of its part, or empty
   * @param relation how closely it depends on the start
   */
  public record Affected(
      long id,
      long line,
      SubjectKind kind,
      String name,
      String caption,
      LinkStatus status,
      List<Step> via,
      List<Long> shownIn,
      String product,
      Relation relation) {

    /** A subject of no known part that depends directly. */
    public Affected(
        long id,
        long line,
        SubjectKind kind,
        String name,
        String caption,
        LinkStatus status,
        List<Step> via,
        List<Long> shownIn) {
      this(id, line, kind, name, caption, status, via, shownIn, "", Relation.DIRECT);
    }

    public List<Long> viaIds() {
      return via.stream().map(Step::id).toList();
    }
  }

  /** How a subject depends on a start, the closest first. */
  public enum Relation {
    /** It lies on the start, or on what is built on it. */
    DIRECT,
    /** It lies on an edge or corner that moves with the start. */
    BOUNDARY,
    /** It is measured from a datum that depends on the start. */
    INDIRECT;

    /** Its name in reports. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A sheet, a view or a draughting model. */
  public record View(long id, long line, ViewKind kind, String name) {}

  /** What a {@link View} is. A draughting model that has a 3D camera is a saved view. */
  public enum ViewKind {
    SHEET,
    VIEW,
    SAVED_VIEW,
    DRAUGHTING_MODEL;

    /** Its name in reports. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }
}
