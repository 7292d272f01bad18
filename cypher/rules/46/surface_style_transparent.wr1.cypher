// id: surface_style_transparent.wr1
// clause: ISO 10303-46, surface_style_transparent WR1
// severity: note
// reason: Transparency runs from 0, opaque, to 1, invisible.
// remedy: Write it as a fraction: divide a percentage by 100.
MATCH (subject:SurfaceStyleTransparent)
WHERE subject.transparency < 0 OR subject.transparency > 1
RETURN subject, 'its transparency is ' + subject.transparency + ', outside the range from 0 to 1' AS message
