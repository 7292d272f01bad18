// id: text_style_with_box_characteristics.wr1
// clause: ISO 10303-46, text_style_with_box_characteristics WR1
// severity: note
// reason: The box of a character has one height, one width, one slant and one rotation.
// remedy: Keep one value of each kind.
MATCH (subject:TextStyleWithBoxCharacteristics)
WITH subject, [] + subject.characteristicsType AS types, [] + subject.characteristics AS values
UNWIND range(1, coalesce(size(types), 0) - 1) AS i
WITH subject, types[i] AS type, values[i] AS later,
  head([j IN range(0, i - 1) WHERE types[j] = types[i] AND values[j] <> values[i] | values[j]]) AS earlier
WHERE earlier IS NOT NULL AND type <> ''
RETURN subject, 'it gives ' + type + ' twice, as ' + earlier + ' and ' + later AS message
