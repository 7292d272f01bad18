// id: link.partial
// clause: ISO 10303-520 and AP242 PMI, associativity
// severity: warning
// reason: Some geometry is still reached, but a member or a declared way is dead. One hole of a
//   pattern may so drop out of inspection unnoticed.
// remedy: Attach the lost member again in the CAD system, or remove it from the group.
// when: partial
MATCH (subject:Subject {linkStatus: 'partial'})
INCLUDE dead-end-words
RETURN subject, why AS message
