# Included after project(), so that our own files take the way that they take on macOS.
set(APPLE TRUE)
