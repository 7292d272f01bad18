// id: colour_rgb.wr1
// clause: ISO 10303-46, colour_rgb WR1
// severity: note
// reason: The red of a colour is a fraction of full intensity. Readers clip or reject anything
//   else.
// remedy: Write it as a fraction: divide a value from 0 to 255 by 255.
MATCH (subject:ColourRgb)
WHERE subject.red < 0 OR subject.red > 1
RETURN subject, 'its red is ' + subject.red + ', outside the range from 0 to 1' AS message
