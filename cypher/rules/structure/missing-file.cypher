// id: structure.missing-file
// clause: ISO 10303-21 and ISO 10303-41, external references
// severity: warning
// reason: The file refers to another that is not at hand. That part is not checked, and links into
//   it stay undecided.
// remedy: Put the file beside this one, or name its folder with --search-path. In a store, import it.
// when: absent-file
MATCH (model:StepModel)-[named:NAMES_FILE]->(proxy)
WHERE named.first AND named.condition = 'absent-file'
INCLUDE proxy-or-user
RETURN subject, 'it refers to ' + named.file + ', which ' + named.why AS message
