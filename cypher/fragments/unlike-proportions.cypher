// Reports each `subject` whose `box` has other proportions than its camera's `window`.
WITH subject, box, window, toFloatOrNull(box.size_in_x) AS x, toFloatOrNull(box.size_in_y) AS y,
  toFloatOrNull(window.size_in_x) AS windowX, toFloatOrNull(window.size_in_y) AS windowY
WHERE x > 0 AND y > 0 AND windowX > 0 AND windowY > 0 AND x / y <> windowX / windowY
RETURN subject, 'its box #' + box.stepId + ' is ' + x + ' by ' + y + ' and the view window #'
  + window.stepId + ' is ' + windowX + ' by ' + windowY + CASE
    WHEN abs(x / y * windowY / windowX - 1) < 1e-6 THEN ': the proportions differ, if only by rounding'
    ELSE ': the proportions differ'
  END AS message
