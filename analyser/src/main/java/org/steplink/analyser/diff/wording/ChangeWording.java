package org.steplink.analyser.diff.wording;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.diff.What;
import org.steplink.analyser.diff.geometry.GeometryChange;
import org.steplink.analyser.diff.geometry.ModelGeometry;
import org.steplink.analyser.diff.geometry.Patch;
import org.steplink.analyser.diff.match.ClauseChange;
import org.steplink.analyser.diff.match.ComparedSubject;
import org.steplink.analyser.diff.match.Pair;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.measure.Measurement;
import org.steplink.analyser.measure.Verdict;
import org.steplink.analyser.pmi.Dimension;
import org.steplink.analyser.pmi.DimensionCaption;
import org.steplink.analyser.pmi.HoleFeature;
import org.steplink.analyser.pmi.Notation;

/** Writes the sentence of a change. */
public record ChangeWording(GeometryWording geometryWording) {
  public String added(ComparedSubject now) {
    return "new" + whereabouts(now, " on ", ", ") + misfit(now.side().measurement());
  }

  public String removed(ComparedSubject old, ModelGeometry after) {
    if (old.patches().isEmpty()) {
      return "gone" + whereabouts(old, "", "; it was ");
    }
    boolean orphaned = old.patches().stream().noneMatch(after::has);
    return (orphaned ? "gone, along with " : "gone from ") + geometryWording.listOld(old.patches());
  }

  public String changed(Pair pair, Set<What> what) {
    List<String> parts = new ArrayList<>();
    if (what.contains(What.LINK_BROKEN)) {
      parts.add(broken(pair));
    }
    parts.addAll(new StatementWording(geometryWording).of(pair));
    // A datum target's point has been named by its clause.
    boolean targetMoved =
        pair.clauseChanges(geometryWording.precision()).stream().anyMatch(ClauseChange::moved);
    List<GeometryChange.Edit> edits =
        pair.geometryChange().edits().stream()
            .filter(edit -> !(targetMoved && edit.before().piece().item().is("placement")))
            .toList();
    if (!edits.isEmpty()) {
      parts.add(geometryWording.edits(edits));
    }
    if (what.contains(What.LINK_REPAIRED)) {
      parts.add(repaired(pair));
    } else if (what.contains(What.RELINKED)) {
      parts.add(relinked(pair));
    } else if (what.contains(What.GEOMETRY) && !what.contains(What.LINK_BROKEN)) {
      reshaped(pair.geometryChange(), parts);
    }
    if (what.contains(What.STALE)) {
      parts.add(stale(pair));
      return String.join("; ", parts);
    }
    String misfit = misfit(pair.now().side().measurement());
    if (misfit.isEmpty() && pair.revaluedAlone()) {
      parts.add("its geometry did not change");
    }
    return String.join("; ", parts) + misfit;
  }

  private String broken(Pair pair) {
    GeometryChange geometryChange = pair.geometryChange();
    List<String> parts = new ArrayList<>();
    if (!geometryChange.vanished().isEmpty()) {
      parts.add(
          "lost " + geometryWording.listOld(geometryChange.vanished()) + ", gone from the model");
    }
    if (!geometryChange.dropped().isEmpty()) {
      parts.add(
          "no longer tied to "
              + geometryWording.listOld(geometryChange.dropped())
              + ", still in the model");
    }
    return parts.isEmpty() ? statuses(pair) : String.join("; ", parts);
  }

  private String relinked(Pair pair) {
    GeometryChange geometryChange = pair.geometryChange();
    List<Patch> lost =
        Stream.concat(geometryChange.dropped().stream(), geometryChange.vanished().stream())
            .toList();
    List<Patch> gained =
        Stream.concat(geometryChange.adopted().stream(), geometryChange.created().stream())
            .toList();
    if (pair.old().side().status() != pair.now().side().status()) {
      return statuses(pair) + (gained.isEmpty() ? "" : " to " + geometryWording.list(gained));
    }
    if (lost.isEmpty() || gained.isEmpty()) {
      return lost.isEmpty()
          ? "now also on " + geometryWording.list(gained)
          : "no longer on " + geometryWording.listOld(lost);
    }
    return geometryWording.move(lost, gained);
  }

  private String repaired(Pair pair) {
    Collection<Patch> patches = pair.now().patches();
    return statuses(pair) + (patches.isEmpty() ? "" : " to " + geometryWording.list(patches));
  }

  private void reshaped(GeometryChange geometryChange, List<String> parts) {
    if (!geometryChange.created().isEmpty()) {
      parts.add("now also on the new " + geometryWording.list(geometryChange.created()));
    }
    if (!geometryChange.vanished().isEmpty()) {
      parts.add(geometryWording.listOld(geometryChange.vanished()) + " left the model");
    }
  }

  private static String stale(Pair pair) {
    if (HoleFeature.of(pair.now().entity()).isPresent()) {
      return "its hole feature still says " + pair.now().facts().caption();
    }
    Dimension dimension = Dimension.of(pair.now().entity());
    Measurement measurement = pair.now().side().measurement();
    Quantity value = dimension.value();
    Double reading = measurement == null ? null : measurement.likeliest();
    String says = "its dimension still says " + DimensionCaption.nominal(pair.now().entity());
    boolean toldAlready = dimension.type().isDiameter() && !pair.geometryChange().edits().isEmpty();
    if (value == null || reading == null || toldAlready) {
      return says;
    }
    String measured = Notation.EXACT.write(new Quantity(reading, value.unit()));
    return "it now measures " + dimension.type().symbol() + measured + ", but " + says;
  }

  private static String misfit(@Nullable Measurement measurement) {
    return measurement != null && measurement.verdict() == Verdict.MISMATCH
        ? "; it " + measurement.sentence()
        : "";
  }

  private String whereabouts(ComparedSubject subject, String beforeGeometry, String beforeStatus) {
    LinkStatus status = subject.side().status();
    String geometry =
        subject.patches().isEmpty() ? "" : beforeGeometry + geometryWording.list(subject.patches());
    return geometry + (status == LinkStatus.LINKED ? "" : beforeStatus + status(status));
  }

  private static String statuses(Pair pair) {
    return "was "
        + status(pair.old().side().status())
        + ", now "
        + status(pair.now().side().status());
  }

  private static String status(LinkStatus status) {
    return switch (status) {
      case LINKED -> "linked";
      case WHOLE_PART -> "for the whole part";
      case PARTIAL -> "only partly linked";
      case BROKEN -> "broken";
      case UNLINKED -> "tied to nothing";
      case UNDECIDED -> "linked in a way that cannot be followed";
    };
  }
}
