package org.steplink.analyser.diff;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.steplink.analyser.check.LinkStatus;
import org.steplink.analyser.check.SubjectKind;
import org.steplink.analyser.diff.Assignment.Pair;
import org.steplink.analyser.geometry.Quantity;
import org.steplink.analyser.measure.Measurement;
import org.steplink.analyser.measure.Verdict;
import org.steplink.analyser.pmi.Dimension;
import org.steplink.analyser.pmi.SubjectFacts;
import org.steplink.analyser.pmi.Tolerance;

/** Writes the sentence of a change. */
record Narrator(Features features) {
  String added(Profile now) {
    return "new" + whereabouts(now, " on ", ", ") + misfit(now.side().measurement());
  }

  String removed(Profile old, Inventory after) {
    if (old.patches().isEmpty()) {
      return "gone" + whereabouts(old, "", "; it was ");
    }
    boolean orphaned = old.patches().stream().noneMatch(after::has);
    return (orphaned ? "gone, along with " : "gone from ") + features.listOld(old.patches());
  }

  String changed(Pair pair, Set<What> what) {
    List<String> parts = new ArrayList<>();
    if (what.contains(What.LINK_BROKEN)) {
      parts.add(broken(pair));
    }
    said(pair, what, parts);
    if (!pair.shift().edits().isEmpty()) {
      parts.add(features.edits(pair.shift().edits()));
    }
    if (what.contains(What.LINK_REPAIRED)) {
      parts.add(repaired(pair));
    } else if (what.contains(What.RELINKED)) {
      parts.add(relinked(pair));
    } else if (what.contains(What.GEOMETRY) && !what.contains(What.LINK_BROKEN)) {
      reshaped(pair.shift(), parts);
    }
    if (what.contains(What.STALE)) {
      parts.add(stale(pair));
      return String.join("; ", parts);
    }
    return String.join("; ", parts) + misfit(pair.now().side().measurement());
  }

  private static void said(Pair pair, Set<What> what, List<String> parts) {
    SubjectFacts old = pair.old().facts();
    SubjectFacts now = pair.now().facts();
    if (what.contains(What.VALUE)) {
      parts.add("value " + nominal(pair.old(), now) + " → " + nominal(pair.now(), old));
    }
    if (what.contains(What.TOLERANCE)) {
      parts.add(
          Sayings.sameSort(old, now) || old.kind() == SubjectKind.DIMENSION
              ? tolerance(old.tolerance(), now.tolerance())
              : old.caption() + " → " + now.caption());
    }
    if (what.contains(What.DATUMS)) {
      parts.add(
          (old.kind() == SubjectKind.DATUM ? "letter " : "datums ")
              + arrow(String.join(" | ", old.datums()), String.join(" | ", now.datums())));
    }
    if (what.contains(What.TEXT)) {
      parts.add(
          old.kind() == SubjectKind.DIMENSION
              ? "notes " + arrow(notes(old), notes(now))
              : "text " + Wording.change(old.text(), now.text()));
    }
  }

  /** With its unit only if the other side has another. */
  private static String nominal(Profile profile, SubjectFacts other) {
    Quantity value = profile.facts().value();
    Quantity otherValue = other.value();
    if (value == null) {
      return "none";
    }
    boolean converted =
        otherValue != null && value.isLength() && !otherValue.unit().equals(value.unit());
    return Dimension.of(profile.entity()).nominal()
        + (converted ? " " + value.unit().symbol() : "");
  }

  private static String notes(SubjectFacts facts) {
    return facts.text().replace("theoretical", "basic").replace("auxiliary", "reference");
  }

  private static String tolerance(Tolerance old, Tolerance now) {
    boolean comparable = !old.amounts().isEmpty() && !now.amounts().isEmpty();
    double growth = comparable ? now.width() - old.width() : 0;
    String verb = growth > 1e-6 ? "loosened " : growth < -1e-6 ? "tightened " : "";
    if (comparable && !old.amounts().get(0).unit().equals(now.amounts().get(0).unit())) {
      return "tolerance " + verb + arrow(withUnit(old), withUnit(now));
    }
    return "tolerance " + verb + arrow(old.text(), now.text());
  }

  private static String withUnit(Tolerance tolerance) {
    Quantity first = tolerance.amounts().get(0);
    return tolerance.text()
        + (first.bare().length() < first.toString().length()
            ? " (" + first.unit().symbol() + ")"
            : "");
  }

  private static String arrow(String old, String now) {
    return (old.isEmpty() ? "none" : old) + " → " + (now.isEmpty() ? "none" : now);
  }

  private String broken(Pair pair) {
    Shift shift = pair.shift();
    List<String> parts = new ArrayList<>();
    if (!shift.vanished().isEmpty()) {
      parts.add("lost " + features.listOld(shift.vanished()) + ", gone from the model");
    }
    if (!shift.dropped().isEmpty()) {
      parts.add("no longer tied to " + features.listOld(shift.dropped()) + ", still in the model");
    }
    return parts.isEmpty() ? statuses(pair) : String.join("; ", parts);
  }

  private String relinked(Pair pair) {
    Shift shift = pair.shift();
    List<Patch> lost = Stream.concat(shift.dropped().stream(), shift.vanished().stream()).toList();
    List<Patch> gained = Stream.concat(shift.adopted().stream(), shift.created().stream()).toList();
    if (pair.old().side().status() != pair.now().side().status()) {
      return statuses(pair) + (gained.isEmpty() ? "" : " to " + features.list(gained));
    }
    if (lost.isEmpty() || gained.isEmpty()) {
      return lost.isEmpty()
          ? "now also on " + features.list(gained)
          : "no longer on " + features.listOld(lost);
    }
    return "was on " + features.listOld(lost) + ", now on " + features.list(gained);
  }

  private String repaired(Pair pair) {
    Collection<Patch> patches = pair.now().patches();
    return statuses(pair) + (patches.isEmpty() ? "" : " to " + features.list(patches));
  }

  private void reshaped(Shift shift, List<String> parts) {
    if (!shift.created().isEmpty()) {
      parts.add("now also on the new " + features.list(shift.created()));
    }
    if (!shift.vanished().isEmpty()) {
      parts.add(features.listOld(shift.vanished()) + " left the model");
    }
  }

  private static String stale(Pair pair) {
    Dimension dimension = Dimension.of(pair.now().entity());
    Measurement measurement = pair.now().side().measurement();
    Quantity value = dimension.value();
    Double reading = measurement == null ? null : measurement.likeliest();
    String says = "its dimension still says " + dimension.nominal();
    boolean toldAlready = dimension.type().isDiameter() && !pair.shift().edits().isEmpty();
    if (value == null || reading == null || toldAlready) {
      return says;
    }
    String measured = new Quantity(reading, value.unit()).bare();
    return "it now measures " + dimension.type().symbol() + measured + ", but " + says;
  }

  private static String misfit(@Nullable Measurement measurement) {
    return measurement != null && measurement.verdict() == Verdict.MISMATCH
        ? "; it " + measurement.sentence()
        : "";
  }

  private String whereabouts(Profile profile, String beforeGeometry, String beforeStatus) {
    LinkStatus status = profile.side().status();
    String geometry =
        profile.patches().isEmpty() ? "" : beforeGeometry + features.list(profile.patches());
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
