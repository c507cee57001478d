"""Studies of many runs: their results, and those results as tables, words and JSON."""
