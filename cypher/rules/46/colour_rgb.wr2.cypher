// id: colour_rgb.wr2
// clause: ISO 10303-46, colour_rgb WR2
// severity: note
// reason: The green of a colour is a fraction of full intensity. Readers clip or reject anything
//   else.
// remedy: Write it as a fraction: divide a value from 0 to 255 by 255.
MATCH (subject:ColourRgb)
WHERE subject.green < 0 OR subject.green > 1
RETURN subject, 'its green is ' + subject.green + ', outside the range from 0 to 1' AS message
