// id: colour_rgb.wr3
// clause: ISO 10303-46, colour_rgb WR3
// severity: note
// reason: The blue of a colour is a fraction of full intensity. Readers clip or reject anything
//   else.
// remedy: Write it as a fraction: divide a value from 0 to 255 by 255.
MATCH (subject:ColourRgb)
WHERE subject.blue < 0 OR subject.blue > 1
RETURN subject, 'its blue is ' + subject.blue + ', outside the range from 0 to 1' AS message
