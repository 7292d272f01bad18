// Takes the node `other`, which may be null, and gives `named`: how a message refers to it.
WITH *, coalesce('#' + other.stepId + ' (' + coalesce(other.stepType, 'not in the file') + ')', 'unset')
  AS named
