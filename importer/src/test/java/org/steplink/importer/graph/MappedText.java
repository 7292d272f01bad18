package org.steplink.importer.graph;

import java.util.List;
import org.steplink.importer.part21.Part21Reader;
import org.steplink.importer.schema.Dictionaries;

/** Maps a few lines of a DATA section. */
final class MappedText {
  static final String AP242 = "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF";

  private MappedText() {}

  static List<StoredNode> nodes(String schema, String data) {
    String text =
        """
        ISO-10303-21; HEADER; FILE_DESCRIPTION((''),'2;1'); FILE_NAME('','',(''),(''),'','','');
        FILE_SCHEMA(('%s')); ENDSEC; DATA; %s ENDSEC; END-ISO-10303-21;
        """
            .formatted(schema, data);
    return StoredNode.of(
        GraphMapper.map(Part21Reader.parse(text, "t.stp"), Dictionaries.bundled()));
  }
}
